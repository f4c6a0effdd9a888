import { sum } from '../../collections';
import { distinctWords, maximalWords, nodesOf, type Identifiers } from '../../machine/words';
import type { SizeEstimate, Task } from '../method';

/** The size of so many tests, each of a preamble and `after` more inputs, if none overlap. */
export function estimateTests(
  { blocks: { cover } }: Task,
  tests: number,
  after: number,
): SizeEstimate {
  const depth = sum(cover.depth, (inputs) => inputs) / cover.depth.length;
  return { nodes: Math.round(tests * after), length: Math.round(tests * (1 + depth + after)) };
}

export function meanLength(identifiers: Identifiers): number {
  const words = identifiers.flat();
  return sum(words, ({ length }) => length) / words.length;
}

export function sumOfEstimates(...parts: SizeEstimate[]): SizeEstimate {
  return { nodes: sum(parts, ({ nodes }) => nodes), length: sum(parts, ({ length }) => length) };
}

export function estimateIdentification(task: Task, identifiers: Identifiers): SizeEstimate {
  const { stateCount } = task.mealy;
  const words = distinctWords(identifiers.flat());
  const { length } = estimateTests(task, stateCount * words.length, meanLength([words]));
  return { nodes: stateCount * nodesOf(maximalWords(words)), length };
}
