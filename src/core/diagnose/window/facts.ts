import type { Input, Output, State, Word } from '../../machine/mealy';
import type { Leg } from '../../suite/script';
import type { NumberedRun, Sample } from '../facts';
import { type Trial } from '../symptoms';

export interface UioCheck {
  readonly uio: Word;
  readonly passes: boolean;
  /** Whether it runs through a transition that is judged faulty, so that it does not count. */
  readonly crossesFault: boolean;
}

export type SuspectVerdict = 'cleared' | 'output-fault' | 'transfer-fault' | 'out-of-reach';

export interface SuspectRow {
  readonly cell: number;
  readonly checks: readonly UioCheck[];
  readonly judgement: SuspectVerdict;
}

export type WindowFact =
  /** The run is cut after its symptom. The legs are known if the test is our own. */
  | { readonly kind: 'symptom'; readonly run: NumberedRun; readonly legs?: readonly Leg[] }
  | {
      readonly kind: 'window';
      readonly run: NumberedRun;
      /** The place of its first input. */
      readonly from: number;
      readonly weakness: number;
      readonly longestUio: number;
      readonly longestLink: number;
    }
  | {
      readonly kind: 'transfer';
      readonly state: State;
      readonly route?: Word;
      readonly trials: readonly Trial[];
    }
  | { readonly kind: 'shortened'; readonly trial: Trial; readonly transfer: number }
  | {
      readonly kind: 'cycle-cut';
      readonly state: State;
      readonly cycle: Word;
      readonly trial: Trial;
    }
  | { readonly kind: 'suspect-grid'; readonly rows: Sample<SuspectRow> }
  | {
      readonly kind: 'end-states';
      readonly cell: number;
      /** For each input after the transition: its answer, and the states that give it (VDIS). */
      readonly rows: readonly {
        readonly input: Input;
        readonly output: Output;
        readonly states: readonly State[];
      }[];
      readonly intersection: readonly State[];
    }
  | {
      readonly kind: 'end-state';
      readonly cell: number;
      readonly kept: readonly State[];
      /** A test that ruled out one of the others. */
      readonly deciding?: Trial;
    }
  | {
      readonly kind: 'window-cost';
      readonly isInconclusive: boolean;
      /** Inputs spent, beside the paper's order of growth with our figures put in. */
      readonly isolation: readonly [spent: number, bound: number];
      readonly identification: readonly [spent: number, bound: number];
    }
  | {
      readonly kind: 'uio-strength';
      readonly uios: Sample<{
        readonly state: State;
        readonly uio: Word;
        /** The states of the implementation that answer it as this state should. */
        readonly fitting: readonly State[];
        /** How often, up to the symptom, it was answered rightly from a wrong state. */
        readonly maskings: number;
      }>;
      readonly weak: number;
    };
