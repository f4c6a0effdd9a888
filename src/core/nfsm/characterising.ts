/** The set W of Hierons's methods: fixed sequences that are applied in every state. */
import type { Meter } from '../budget';
import { cheapest } from '../collections';
import type { Word } from '../machine/mealy';
import { distinctWords, maximalWords } from '../machine/words';
import { dDistinguishes, dDistinguishingSet } from './d-distinguishing';
import type { Nfsm } from './nfsm';
import {
  pairsOf,
  RDistinguishing,
  disjointPrefix,
  separatingSequence,
  type StatePair,
} from './pairs';

const WORK_FOR_A_PAIR = 300_000;
const MOST_CANDIDATES = 200;

export function isSeparatedBy(nfsm: Nfsm, pair: StatePair, words: readonly Word[]): boolean {
  return words.some((word) => disjointPrefix(nfsm, pair, word) > 0);
}

/** Few sequences that separate every pair for which one is found. */
export function separatingSet(nfsm: Nfsm, meter: Meter): Word[] {
  const apart = new RDistinguishing(nfsm, meter);
  const found = pairsOf(nfsm.stateCount)
    .filter((pair) => apart.holds(...pair))
    .flatMap((pair) => {
      const word = meter.attempt(() => separatingSequence(nfsm, [pair], meter), WORK_FOR_A_PAIR);
      return word ? { pair, word } : [];
    });
  const words: Word[] = [];
  for (let left = found; left.length > 0;) {
    const candidates = distinctWords(left.map(({ word }) => word)).slice(0, MOST_CANDIDATES);
    const after = (word: Word): typeof left =>
      left.filter(({ pair }) => !isSeparatedBy(nfsm, pair, [word]));
    meter.spend(60 * candidates.length * left.length);
    const best = cheapest(candidates, (word) => after(word).length);
    words.push(best);
    left = after(best);
  }
  return maximalWords(words);
}

/** Adds sequences for the pairs that are only d-distinguishable, with so many further copies. */
export function withDSets(
  nfsm: Nfsm,
  separating: readonly Word[],
  copies: number,
  meter: Meter,
): Word[] {
  let words = maximalWords(separating);
  for (const pair of pairsOf(nfsm.stateCount).filter(
    (one) => !isSeparatedBy(nfsm, one, separating),
  )) {
    const search = (): Word[] | null =>
      dDistinguishes(nfsm, pair, words, copies, meter)
        ? []
        : dDistinguishingSet(nfsm, pair, copies, meter);
    words = maximalWords([...words, ...(meter.attempt(search, WORK_FOR_A_PAIR) ?? [])]);
  }
  return words;
}
