import type { Meter } from '../../budget';
import type { MethodOptions, OptionDeclaration } from '../../generate/options';
import type { Refusal } from '../../generate/refusal';
import type { Word } from '../../machine/mealy';
import type { PropertyName } from '../../machine/properties';
import type { NamedNfsm } from '../../nfsm/nfsm';
import type { TreeSize } from '../../recorder';
import type { Experiment } from '../experiment';
import type { Explorer } from './explorer';
import type { Identifier } from './facts';

export interface AdaptiveTask {
  readonly machine: NamedNfsm;
  readonly maxStates: number;
  readonly options: MethodOptions;
  /** The user's sequences for telling states apart. */
  readonly separators: readonly Word[];
  readonly meter: Meter;
}

/** What a preset test for the same purpose takes. */
export interface Baseline {
  /** Absent if it is too large to build. */
  readonly size?: TreeSize;
  readonly leastLength?: number;
}

export interface Passed {
  /** `beyond-bound`: nothing failed, but the answers show more states than the bound allows. */
  readonly verdict: 'conforms' | 'covered' | 'passed' | 'beyond-bound';
  readonly identifiers?: readonly Identifier[];
  /** Runs of a stored test that met an allowed answer for which it has no branch. */
  readonly endedEarly?: number;
}

export interface AdaptiveTest {
  readonly baseline?: Baseline;
  explore(explorer: Explorer): Experiment<Passed>;
}

/** A method that picks each input by the answers so far. The implementation must be deterministic. */
export interface AdaptiveMethod {
  readonly id: string;
  readonly name: string;
  readonly citation: string;
  readonly options: readonly OptionDeclaration[];
  readonly preconditions: readonly PropertyName[];
  /** `given`: the user says how many states an implementation may have. `own`: as many as the machine. */
  readonly bound: 'given' | 'own' | 'none';
  /** Without a reset there is no initial state, so no state is left out as unreachable. */
  readonly isWithoutReset?: boolean;
  readonly takesChoices?: boolean;
  /** All that can be settled before the implementation is touched. */
  prepare(task: AdaptiveTask): AdaptiveTest | Refusal;
}
