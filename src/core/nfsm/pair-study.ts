import type { Meter } from '../budget';
import { NONE, range } from '../collections';
import type { Output, Word } from '../machine/mealy';
import { dDistinguishingSet, responsesWithCopies } from './d-distinguishing';
import type { Nfsm } from './nfsm';
import { RDistinguishing, separatingSequence, type StatePair } from './pairs';
import { unfold, type ExperimentTree } from './unfold';

const WORK_FOR_A_SEARCH = 10_000_000;
const MOST_COPIES = 2;

/** The evidence for one pair of a nondeterministic machine. Null is "there is none", and undefined "none was found". */
export interface PairStudy {
  readonly separating?: Word | null;
  /** If they are r-distinguishable. */
  readonly test?: {
    readonly tree: ExperimentTree;
    readonly words: readonly Word[];
    readonly round: number;
  };
  readonly dSet?: readonly Word[];
  /** For k further copies of states from 0 on: what each state can answer to the first sequence of `dSet`. */
  readonly withCopies: readonly (readonly (readonly (readonly Output[])[])[])[];
}

export function pairStudy(nfsm: Nfsm, pair: StatePair, meter: Meter): PairStudy {
  const apart = new RDistinguishing(nfsm, meter);
  const briefly = <Result>(task: () => Result): Result | undefined =>
    meter.attempt(task, WORK_FOR_A_SEARCH);
  const round = apart.entry(...pair)?.round;
  if (round !== undefined) {
    const tree = unfold(nfsm, pair, (left) =>
      left.length < 2 ? NONE : (apart.entry(left[0].at, left[1].at)?.input ?? NONE),
    );
    return {
      separating: briefly(() => separatingSequence(nfsm, [pair], meter)),
      test: { tree, round, words: apart.words(...pair) },
      withCopies: [],
    };
  }
  const dSet = briefly(() => dDistinguishingSet(nfsm, pair, 0, meter)) ?? undefined;
  const answers = (word: Word): PairStudy['withCopies'] =>
    range(MOST_COPIES + 1).map((copies) =>
      pair.map((state) => responsesWithCopies(nfsm, state, word, copies, meter)),
    );
  return { separating: null, dSet, withCopies: (dSet && briefly(() => answers(dSet[0]))) ?? [] };
}
