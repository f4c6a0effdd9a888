import type { Mealy, Word } from './mealy';
import { refine } from './refinement';
import { shortestSeparating } from './separating';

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
