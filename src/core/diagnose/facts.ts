/** What a diagnosis reports on its way, for `explain` to word. */
import type { Run } from '../execute/observations';
import type { PairVisit } from '../machine/compare';
import type { Word } from '../machine/mealy';
import type { CommunicatingFact } from './communicating/facts';
import type { DdFact } from './dd/facts';
import type { Hypothesis } from './fitting';
import type { MultipleFact } from './multiple/facts';
import type { NondeterministicFact } from './nondeterministic/facts';
import type { ProbeFact } from './probe/facts';
import type { WindowFact } from './window/facts';

/** The first few of a list. */
export interface Sample<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

const SAMPLE_SIZE = 24;

export function sampleOf<Item>(items: readonly Item[]): Sample<Item> {
  return { items: items.slice(0, SAMPLE_SIZE), total: items.length };
}

export interface NumberedRun extends Run {
  /** Counted from 1. */
  readonly number: number;
}

export type CommonFact =
  /** The runs that a diagnosis starts from. Where they are many, the sample holds failing ones. */
  | {
      readonly kind: 'runs';
      readonly runs: Sample<NumberedRun>;
      readonly failing: number;
      readonly symptoms: number;
    }
  | { readonly kind: 'none-fits'; readonly faults: number }
  | {
      readonly kind: 'fitting';
      /** `rivals` may have faults that no run has exposed. */
      readonly role: 'fewest' | 'rivals';
      readonly faults: number;
      readonly hypotheses: Sample<Hypothesis>;
      readonly isCutShort: boolean;
    }
  | {
      readonly kind: 'pairs';
      readonly between: readonly [Hypothesis, Hypothesis];
      readonly pairs: Sample<PairVisit>;
      readonly test: Word;
    }
  | {
      readonly kind: 'split';
      readonly run: Run;
      /** One for each group that there was before. */
      readonly before: Sample<Hypothesis>;
      readonly left: number;
    }
  | {
      readonly kind: 'suite';
      readonly hypothesis: Hypothesis;
      /** The states of the minimised machine, and the bound that the suite is complete for. */
      readonly states: number;
      readonly bound: number;
      readonly tests: number;
      readonly failure?: NumberedRun;
    }
  | { readonly kind: 'no-rivals'; readonly faults: number; readonly by: 'suite' | 'search' };

export type DiagnosisFact =
  | CommonFact
  | MultipleFact
  | ProbeFact
  | WindowFact
  | DdFact
  | NondeterministicFact
  | CommunicatingFact;

/** What is under suspicion at some moment. */
export interface Suspicion {
  readonly cells: readonly number[];
  /** How many differently behaving machines are in question, where they are known. */
  readonly machines?: number;
}

export interface JournalEntry {
  readonly event: DiagnosisFact;
  readonly suspicion: Suspicion;
}
