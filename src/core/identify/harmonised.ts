import { range, NONE } from '../collections';
import type { Input, Mealy, State, Word } from '../machine/mealy';
import { responseTo } from '../machine/mealy';
import type { Refinement } from '../machine/refinement';
import { shortestSeparating } from '../machine/separating';
import { maximalWords, type Identifiers, isPrefix, firstDifference } from '../machine/words';
import { statesIn, type Block, type Splitter } from './splitter';

/** A sequence that shares its beginning with others, so that deep splits copy nothing. */
interface Continued {
  readonly before?: Continued;
  readonly word: Word;
}

/**
 * Harmonised identifiers: those of any two states have a common prefix that separates the two.
 * Each block of states goes on with the input that suits it, as in an adaptive experiment. States
 * that get merged on the way start again from a reset, with one more sequence each.
 */
export function harmonisedIdentifiers(stateCount: number, splitter: Splitter): Identifiers {
  const identifiers: Word[][] = range(stateCount).map(() => []);
  const open: { block: Block; sequence?: Continued }[] = [
    { block: splitter.start(range(stateCount)) },
  ];
  for (let item = open.pop(); item; item = open.pop()) {
    const { block, sequence } = item;
    if (block.length > 1) {
      const longer = { before: sequence, word: splitter.choose([block]) };
      for (const part of splitter.apply(block, longer.word)) {
        open.push({ block: part, sequence: longer });
      }
      continue;
    }
    const states = statesIn(block);
    const word = spell(sequence);
    for (const state of states) identifiers[state].push(word);
    if (states.length > 1) open.push({ block: splitter.start(states) });
  }
  return identifiers.map(maximalWords);
}

function spell(sequence: Continued | undefined): Input[] {
  const words = [];
  for (let at = sequence; at; at = at.before) words.push(at.word);
  return words.reverse().flat();
}

/** The textbook identifiers: a shortest separating sequence for each pair, in both sets. */
export function pairwiseIdentifiers(mealy: Mealy, refinement: Refinement): Identifiers {
  const states: State[] = range(mealy.stateCount);
  return states.map((state) =>
    maximalWords(states.map((other) => shortestSeparating(mealy, refinement, state, other))),
  );
}

/** The user's identifiers, where a pair that they leave without a common separator gets a shortest one. */
export function harmonise(
  mealy: Mealy,
  refinement: Refinement,
  chosen: ReadonlyMap<State, readonly Word[]>,
): Identifiers {
  const identifiers = range(mealy.stateCount).map((state) => maximalWords(chosen.get(state) ?? []));
  identifiers.forEach((own, state) => {
    for (const rival of range(state)) {
      const separators = own.map((word) => separatingPrefix(mealy, state, rival, word));
      const isShared = (prefix?: Word): boolean =>
        prefix !== undefined && identifiers[rival].some((word) => isPrefix(prefix, word));
      if (separators.some(isShared)) continue;
      const word = shortestSeparating(mealy, refinement, state, rival);
      own.push(word);
      identifiers[rival].push(word);
    }
  });
  return identifiers.map(maximalWords);
}

function separatingPrefix(mealy: Mealy, state: State, rival: State, word: Word): Word | undefined {
  const place = firstDifference(responseTo(mealy, state, word), responseTo(mealy, rival, word));
  return place === NONE ? undefined : word.slice(0, place + 1);
}
