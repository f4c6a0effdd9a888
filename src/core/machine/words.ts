import { distinctBy, highest, sum } from '../collections';
import type { Input, Word } from './mealy';

/** For each state, the sequences that together tell it from all the others. */
export type Identifiers = readonly (readonly Word[])[];

export function isPrefix(prefix: Word, word: Word): boolean {
  return prefix.length <= word.length && prefix.every((input, index) => input === word[index]);
}

/** A place that a search has come to, linked to the one before. The first has no input. */
export interface Trail {
  readonly before?: Trail;
  readonly input: Input;
}

export function inputsOn(end: Trail): Input[] {
  const inputs = [];
  for (let at = end; at.before; at = at.before) inputs.push(at.input);
  return inputs.reverse();
}

/**
 * Sorts, and drops each word that another one continues. A machine with one state has nothing to
 * separate, yet its transitions must be tested: so no words at all become the empty word.
 */
export function maximalWords(words: readonly Word[]): Word[] {
  const sorted = [[], ...words].sort(compareWords);
  return sorted.filter((word, i) => i === sorted.length - 1 || !isPrefix(word, sorted[i + 1]));
}

export function compareWords(first: readonly number[], second: readonly number[]): number {
  const shared = Math.min(first.length, second.length);
  for (let index = 0; index < shared; index++) {
    if (first[index] !== second[index]) return first[index] - second[index];
  }
  return first.length - second.length;
}

export function longestOf(identifiers: Identifiers): number {
  return highest(identifiers.flat(), ({ length }) => length);
}

/** Sorted words share the nodes of their common beginning with the word before. */
export function nodesOf(words: readonly Word[]): number {
  return sum(words.entries(), ([index, word]) => {
    const shared = word.findIndex((input, position) => input !== words[index - 1]?.[position]);
    return word.length - (shared < 0 ? word.length : shared);
  });
}

export function distinctWords<Sequence extends readonly number[]>(
  words: readonly Sequence[],
): Sequence[] {
  return distinctBy(words, (word) => word.join());
}

/** The first place at which a sequence departs from the expected one; NONE if it does not. */
export function firstDifference<Item>(actual: readonly Item[], expected: readonly Item[]): number {
  return actual.findIndex((symbol, index) => symbol !== expected[index]);
}
