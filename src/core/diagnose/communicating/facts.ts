import type { Run } from '../../execute/observations';
import type { Fault } from '../../machine/faults';
import type { Output, Word } from '../../machine/mealy';
import type { NumberedRun, Sample } from '../facts';

export interface Struck {
  readonly fault: Fault;
  readonly predicted: readonly Output[];
}

export type CommunicatingFact =
  | { readonly kind: 'all-pass'; readonly tests: number }
  /** The run ends at its symptom. `local` holds the transitions behind each input. */
  | {
      readonly kind: 'local-symptom';
      readonly run: NumberedRun;
      readonly expected: readonly Output[];
      readonly local: readonly (readonly number[])[];
    }
  | {
      readonly kind: 'local-candidates';
      readonly conflictSet: readonly number[];
      readonly left: Sample<Fault>;
    }
  | { readonly kind: 'skipped'; readonly number: number; readonly test: Word }
  | {
      readonly kind: 'pruned';
      readonly by: 'earlier' | 'later' | 'replay';
      readonly run: NumberedRun;
      readonly struck: Sample<Struck>;
      readonly left: Sample<Fault>;
    }
  | { readonly kind: 'alike'; readonly between: readonly [Fault, Fault] }
  | {
      readonly kind: 'cross-verified';
      readonly run: Run;
      readonly between: readonly Struck[];
      readonly left: number;
    }
  | {
      readonly kind: 'local-suite';
      readonly fault?: Fault;
      readonly bound: number;
      readonly tests: number;
      readonly failure?: NumberedRun;
      readonly expected: readonly Output[];
    };
