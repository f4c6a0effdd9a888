import { NONE } from '../../collections';
import {
  nextState,
  outputOf,
  separatingPrefix,
  stateAfter,
  type Input,
  type Word,
} from '../../machine/mealy';
import { separatingLength } from '../../machine/refinement';
import { shortestSeparating } from '../../machine/separating';
import { inputsOn, type Trail } from '../../machine/words';
import type { NodeClass } from '../../suite/convergent-graph';
import { costOfLeaving } from '../../suite/placement';
import type { GraphConstruction } from './hang';

/** Two classes that one sequence leads to from the pair that is to be separated. */
interface Pair extends Trail {
  readonly first: NodeClass;
  readonly second: NodeClass;
}

/**
 * The separating sequence for two classes that is estimated to add least to the suite: a prefix
 * that they already have, then a shortest separating sequence (Algorithms 6 and 7 of the SPYH paper).
 */
export function cheapSeparation(
  construction: GraphConstruction,
  first: NodeClass,
  second: NodeClass,
): Word {
  const { mealy, blocks, graph } = construction;
  const prefix = bestPrefix(construction, { first, second, input: NONE });
  const [state, otherState] = [graph.stateOf(first), graph.stateOf(second)];
  // The paper appends a separating sequence even here, where the states reached may coincide.
  if (separatingPrefix(mealy, state, otherState, prefix) > 0) return prefix;
  const [end, otherEnd] = [stateAfter(mealy, state, prefix), stateAfter(mealy, otherState, prefix)];
  return [...prefix, ...shortestSeparating(mealy, blocks.refinement, end, otherEnd)];
}

function bestPrefix(construction: GraphConstruction, start: Pair): Word {
  const { mealy, graph } = construction;
  let best = { cost: Infinity, pair: start, last: [] as Word };
  const pairs = [start];
  for (const pair of pairs) {
    // On a tie the longer prefix wins: it is less likely to make a test branch.
    const cost = estimateHere(construction, pair);
    if (cost <= best.cost) best = { cost, pair, last: [] };
    for (let input = 0; input < mealy.inputCount; input++) {
      const first = graph.successor(pair.first, input);
      const second = graph.successor(pair.second, input);
      if (first !== NONE && second !== NONE) {
        const merged = graph.stateOf(first) === graph.stateOf(second);
        if (!merged) pairs.push({ first, second, input, before: pair });
      } else if (first !== NONE || second !== NONE) {
        const [having, lacking] =
          first === NONE ? [pair.second, pair.first] : [pair.first, pair.second];
        const cost = estimateOneSided(construction, having, lacking, input);
        if (cost < best.cost) best = { cost, pair, last: [input] };
      }
    }
  }
  return [...inputsOn(best.pair), ...best.last];
}

function estimateHere({ blocks, graph }: GraphConstruction, { first, second }: Pair): number {
  const length = separatingLength(blocks.refinement, graph.stateOf(first), graph.stateOf(second));
  return 2 * length + costOfLeaving(graph, first) + costOfLeaving(graph, second);
}

/** The estimate for going on with an input that only one of the two classes has. */
function estimateOneSided(
  { mealy, blocks, graph }: GraphConstruction,
  having: NodeClass,
  lacking: NodeClass,
  input: Input,
): number {
  const [state, otherState] = [graph.stateOf(having), graph.stateOf(lacking)];
  const catchingUp = 1 + costOfLeaving(graph, lacking);
  if (outputOf(mealy, state, input) !== outputOf(mealy, otherState, input)) return catchingUp;

  const [next, otherNext] = [nextState(mealy, state, input), nextState(mealy, otherState, input)];
  // The paper's 2n for an input that merges the states is too small: such an input could win.
  if (next === otherNext) return Infinity;
  const goingOn = Math.min(
    costOfLeaving(graph, having) + 1,
    costOfLeaving(graph, graph.successor(having, input)),
  );
  return catchingUp + goingOn + 2 * separatingLength(blocks.refinement, next, otherNext);
}
