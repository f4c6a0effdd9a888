import type { Experiment } from '../execute/experiment';
import type { MethodOptions, OptionDeclaration } from '../generate/options';
import type { Refusal } from '../generate/refusal';
import type { Choices } from '../identify/choices';
import type { Names } from '../machine/compile';
import type { Mealy, Word } from '../machine/mealy';
import type { PropertyName } from '../machine/properties';
import type { System } from '../system/system';
import type { Investigation } from './investigation';
import type { Alternatives } from './nondeterministic/alternatives';

/** What a diagnosis is asked. Faults are sought in the machine as it is drawn, not a minimised one. */
export interface Inquiry {
  readonly mealy: Mealy;
  readonly names: Names;
  /** For a strategy that takes them. The tables then have a column for each alternative. */
  readonly alternatives?: Alternatives;
  /** For a strategy that needs it. The tables are then its product, and the names its own. */
  readonly system?: System;
  readonly tests?: readonly Word[];
  /** The inputs of recorded runs. */
  readonly recorded?: readonly Word[];
  /** How many transitions may be faulty, if the user has said. */
  readonly maxFaults?: number;
  readonly extra: number;
  /** The longest suite that is run to make up for states that a fault cuts off. */
  readonly longestConfirmation: number;
  readonly options: MethodOptions;
  readonly choices?: Choices;
  /** How much likelier than usual some transitions are to be faulty, by cell. */
  readonly weights: ReadonlyMap<number, number>;
  readonly seed: number;
  /** The implementation, if it is a machine on the same states. It serves the commentary alone. */
  readonly known?: Mealy;
}

export const DEFAULT_MAX_FAULTS = 2;
/** Some ten seconds of searching. Waiting for the implementation takes none of it. */
export const DEFAULT_WORK = 1_000_000_000;

/** What a verdict rests on, beside a reliable reset and a deterministic implementation. */
export type Assumption =
  | { readonly kind: 'max-faults'; readonly faults: number }
  /** No more faults than were found; with `orOneMore`, unless it is these and a further one. */
  | { readonly kind: 'fewest'; readonly faults: number; readonly orOneMore: boolean }
  /** Output and transfer faults count apart here, also in one transition. Any may be infinite. */
  | {
      readonly kind: 'fault-counts';
      readonly faults: number;
      readonly output: number;
      readonly target: number;
    }
  | {
      readonly kind:
        | 'direct-reach'
        | 'trusted-verification'
        | 'identified'
        | 'all-answers-seen'
        | 'reduction'
        | 'one-local-fault';
    };

/** The suspects that are left stand in the investigation. */
export interface Conclusion {
  readonly assumptions: readonly Assumption[];
}

/** All that the menus and the command line need to know about a strategy. */
export interface Strategy {
  readonly id: string;
  readonly name: string;
  readonly citation: string;
  readonly options: readonly OptionDeclaration[];
  readonly preconditions: readonly PropertyName[];
  readonly takesChoices?: boolean;
  /** Whether the machine and the implementation may be nondeterministic. */
  readonly takesAlternatives?: boolean;
  /** Whether it seeks faults in the components of a system, and not in their product. */
  readonly needsSystem?: boolean;
  /** For a strategy that cannot deal with more. */
  readonly mostFaults?: number;
  /** What this machine lacks for the strategy, as far as it takes a search to tell. */
  refusal?(inquiry: Inquiry): Refusal | undefined;
  /** What its own list of suspects rests on, should the answers run out before the end. */
  readonly listAssumptions?: (inquiry: Inquiry) => Assumption[];
  investigate(investigation: Investigation): Experiment<Conclusion>;
}

/** The papers' strategies run a complete suite for their diagnosis only if asked to. */
export const CONFIRM_OPTION: OptionDeclaration = { id: 'confirm', values: ['no', 'yes'] };
