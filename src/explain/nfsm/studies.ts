/** What the analyses of nondeterministic machines find, as plain data. */
import type { Names } from '../../core/machine/compile';
import type { Word } from '../../core/machine/mealy';
import type { DistinguishingTest, mergingIn } from '../../core/nfsm/distinguishing-test';
import type { Conversion } from '../../core/nfsm/observable-machine';
import type { DeterministicCover } from '../../core/nfsm/reach';
import type { ExperimentTree } from '../../core/nfsm/unfold';

export interface ConversionStudy extends Conversion {
  readonly names: Names;
  /** Whether a comparison has shown that the result has the same traces. */
  readonly isChecked: boolean;
  readonly isDeterministic: boolean;
}

/** From one state. */
export interface ReachStudy {
  readonly cover: DeterministicCover;
  /** For each target, the most inputs of an adaptive transfer. */
  readonly ranks: readonly number[];
  /** The transfer to the target in question. */
  readonly tree?: ExperimentTree;
}

/** For a sequence, null is "there is none", and undefined "none was found". */
export interface IdentificationStudy {
  readonly test:
    | Exclude<DistinguishingTest, { kind: 'found' }>
    | { readonly kind: 'found'; readonly height?: number; readonly tree: ExperimentTree };
  readonly merging: ReturnType<typeof mergingIn>;
  readonly separating?: Word | null;
  readonly identifiers: readonly (Word | null | undefined)[];
}
