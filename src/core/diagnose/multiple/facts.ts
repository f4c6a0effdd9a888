import type { Fault } from '../../machine/faults';
import type { NumberedRun, Sample } from '../facts';
import type { Hypothesis } from '../fitting';
import type { Claim } from './claims';

export type MultipleFact =
  /** The run follows the specification's path for its first `followed` inputs. */
  | {
      readonly kind: 'hypothesis';
      readonly run: NumberedRun;
      readonly followed: number;
      /** Absent if the hypothesis contradicts itself. */
      readonly faulty?: readonly Claim[];
    }
  | {
      readonly kind: 'merge';
      readonly run: NumberedRun;
      readonly branches: Sample<MergeBranch>;
      readonly survivors: number;
    }
  | { readonly kind: 'tentative'; readonly candidates: Sample<readonly Claim[]> }
  | {
      readonly kind: 'mutants';
      readonly candidate: readonly Claim[];
      readonly tried: number;
      readonly fitting: number;
      /** Each with the number of the first run that refutes it, if any does. */
      readonly mutants: readonly { readonly faults: Hypothesis; readonly refutedBy?: number }[];
    }
  | {
      readonly kind: 'diagnoses';
      readonly groups: Sample<readonly Hypothesis[]>;
      readonly total: number;
    }
  | {
      readonly kind: 'direct-reach';
      readonly faults: Sample<{ readonly fault: Fault; readonly isReached: boolean }>;
    };

/** The faults chosen for earlier runs, with one hypothesis for this run. */
export interface MergeBranch {
  readonly chosen: readonly Claim[];
  readonly followed: number;
  readonly cut?: { readonly earlier: Claim; readonly now: Claim } | 'bound';
}
