import { NONE } from '../../collections';
import { outputOf, type Word } from '../../machine/mealy';
import type { ConvergentGraph, NodeClass } from '../../suite/convergent-graph';

/**
 * The rivals of a class: those of `others` with another state from which the suite does not yet
 * separate it. One walk below the class carries all of them along. The walk ends because it is
 * only asked about classes below which the graph is a tree.
 */
export function unseparated(
  graph: ConvergentGraph,
  subject: NodeClass,
  others: readonly NodeClass[],
): NodeClass[] {
  const candidates = others.filter((other) => graph.stateOf(other) !== graph.stateOf(subject));
  if (candidates.length === 0) return candidates;
  const walk: Walk = {
    graph,
    standing: candidates.slice(),
    left: candidates.length,
    pairs: [],
    fronts: [subject, 0, 2 * candidates.length],
  };
  candidates.forEach((candidate, index) => walk.pairs.push(index, candidate));
  for (let front = 0; front < walk.fronts.length && walk.left > 0; front += 3) {
    for (const at of graph.successors(walk.fronts[front]))
      if (walk.left > 0) advance(walk, front, at);
  }
  return walk.left === 0 ? [] : walk.standing.filter((rival) => rival !== NONE);
}

interface Walk {
  readonly graph: ConvergentGraph;
  /** The candidates, with NONE for each that has been separated. */
  readonly standing: NodeClass[];
  left: number;
  /** Two numbers each: a candidate's index, and the class that it has got to. */
  readonly pairs: number[];
  /** Three numbers each: a class below the subject, and where the pairs that have followed it there begin and end. */
  readonly fronts: number[];
}

function advance(walk: Walk, front: number, at: NodeClass): void {
  const { graph, standing, pairs, fronts } = walk;
  const { mealy } = graph.tree;
  const input = graph.tree.input[at];
  const output = outputOf(mealy, graph.stateOf(fronts[front]), input);
  const start = pairs.length;
  for (let pair = fronts[front + 1]; pair < fronts[front + 2]; pair += 2) {
    const cursor = standing[pairs[pair]] === NONE ? NONE : graph.successor(pairs[pair + 1], input);
    if (cursor === NONE) continue;
    if (outputOf(mealy, graph.stateOf(pairs[pair + 1]), input) !== output) {
      standing[pairs[pair]] = NONE;
      walk.left--;
    } else if (graph.stateOf(cursor) !== graph.stateOf(at)) {
      pairs.push(pairs[pair], cursor);
    }
  }
  if (pairs.length > start) fronts.push(at, start, pairs.length);
}

/** A shortest sequence by which the suite separates two classes, if it does. */
export function separatingWitness(
  graph: ConvergentGraph,
  subject: NodeClass,
  rival: NodeClass,
): Word | undefined {
  const { mealy } = graph.tree;
  const queue = [{ first: subject, second: rival, word: [] as Word }];
  for (const { first, second, word } of queue) {
    const [state, otherState] = [graph.stateOf(first), graph.stateOf(second)];
    for (let input = 0; input < mealy.inputCount && state !== otherState; input++) {
      const next = { first: graph.successor(first, input), second: graph.successor(second, input) };
      if (next.first === NONE || next.second === NONE) continue;
      const longer = [...word, input];
      if (outputOf(mealy, state, input) !== outputOf(mealy, otherState, input)) return longer;
      queue.push({ ...next, word: longer });
    }
  }
  return undefined;
}
