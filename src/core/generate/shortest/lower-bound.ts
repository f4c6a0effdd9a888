import { highest, range, sum } from '../../collections';
import { sourceOf } from '../../machine/mealy';
import { separatingLength } from '../../machine/refinement';
import type { Task } from '../method';

/**
 * No complete suite is shorter. Each transition must be followed somewhere by every sequence of k
 * inputs, or a chain of k extra states could hide a fault there. A test enters a sink only once, so
 * each of those that enter one needs its own reset, way there, and inputs to show that it is the sink.
 */
export function lowerBound({ mealy, extra, blocks: { cover, refinement } }: Task): number {
  const { next, inputCount, stateCount } = mealy;

  const states = range(stateCount);
  const sinks = states.filter((state) =>
    range(inputCount).every((input) => next[state * inputCount + input] === state),
  );
  const hardest = new Map(
    sinks.map((sink) => [
      sink,
      highest(states, (other) => separatingLength(refinement, sink, other)),
    ]),
  );

  const outside = range(next.length).filter((cell) => !hardest.has(sourceOf(mealy, cell)));
  const entering = outside.filter((cell) => hardest.has(next[cell]));
  const deepening = outside.filter(
    (cell) =>
      !hardest.has(next[cell]) && cover.depth[next[cell]] > cover.depth[sourceOf(mealy, cell)],
  );
  const inputsInSinks = sum(entering, (cell) => extra + (hardest.get(next[cell]) ?? 0));
  const perSequence =
    outside.length -
    deepening.length +
    Math.max(
      deepening.length,
      sum(entering, (cell) => cover.depth[sourceOf(mealy, cell)]),
    ) +
    Math.max(sinks.length * inputCount, inputsInSinks);
  const sequences = inputCount ** extra;
  return perSequence * sequences + Math.max(1, entering.length * sequences);
}
