import { highest } from '../collections';
import type { Suite } from '../generate/generate';
import { testsIn } from '../suite/paths';

export interface Measures {
  readonly tests: number;
  readonly inputs: number;
  readonly length: number;
  readonly longest: number;
  /** The edges of the tree over the inputs: how few inputs only repeat what another test did (Soucha and Bogdanov). */
  readonly efficiency: number;
  readonly milliseconds: number;
}

export function measuresOf(suite: Suite, milliseconds: number): Measures {
  const {
    tree,
    size: { tests, inputs },
  } = suite;

  return {
    tests,
    inputs,
    length: tests + inputs,
    longest: highest(testsIn(suite), (end) => tree.depth[end]),
    efficiency: inputs === 0 ? 1 : (tree.size - 1) / inputs,
    milliseconds,
  };
}
