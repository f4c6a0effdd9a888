import type { Meter } from '../budget';
import { NONE } from '../collections';
import { cellOf, type Mealy, type State, type Word } from './mealy';
import { refine } from './refinement';
import { shortestSeparating } from './separating';
import { inputsOn, type Trail } from './words';

/**
 * A shortest test on which two machines answer differently, or null if they are equivalent.
 * Both must number their inputs and outputs alike.
 */
export function shortestDifferingTest(first: Mealy, second: Mealy): Word | null {
  const both = sideBySide(first, second);
  const test = shortestSeparating(
    both,
    refine(both),
    first.initial,
    first.stateCount + second.initial,
  );
  return test.length > 0 ? test : null;
}

/** One machine that holds the states of both, so that no product has to be built. */
function sideBySide(first: Mealy, second: Mealy): Mealy {
  return {
    ...first,
    stateCount: first.stateCount + second.stateCount,
    next: Int32Array.from([...first.next, ...second.next.map((state) => state + first.stateCount)]),
    output: Int32Array.from([...first.output, ...second.output]),
  };
}

/** The states that two machines are in after the same inputs. */
export interface PairVisit extends Trail {
  readonly first: State;
  readonly second: State;
}

export interface PairSearch {
  readonly pairs: readonly PairVisit[];
  /** A shortest test that the second machine answers otherwise, or not at all. Absent if none is. */
  readonly test?: Word;
}

/**
 * Gill's breadth-first search over pairs of states. It stops at the first difference, and takes
 * partial machines: only the inputs that the first one defines are tried.
 */
export function searchPairs(one: Mealy, other: Mealy, meter?: Meter): PairSearch {
  const pairs: PairVisit[] = [{ first: one.initial, second: other.initial, input: NONE }];
  const seen = new Set([one.initial * other.stateCount + other.initial]);
  meter?.spend(one.stateCount);
  for (const before of pairs) {
    meter?.spend(2 * one.inputCount);
    for (let input = 0; input < one.inputCount; input++) {
      const cell = cellOf(one, before.first, input);
      const otherCell = cellOf(other, before.second, input);
      if (one.next[cell] === NONE) continue;
      if (one.output[cell] !== other.output[otherCell])
        return { pairs, test: inputsOn({ before, input }) };
      const key = one.next[cell] * other.stateCount + other.next[otherCell];
      if (seen.has(key)) continue;
      seen.add(key);
      pairs.push({ first: one.next[cell], second: other.next[otherCell], input, before });
    }
  }
  return { pairs };
}

/** A shortest test of a specification that a machine fails, if there is one. Either may be partial. */
export function failingTest(specification: Mealy, machine: Mealy): Word | undefined {
  return searchPairs(specification, machine).test;
}
