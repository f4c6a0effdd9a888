import { cheapest, NONE } from '../collections';
import type { Word } from '../machine/mealy';
import type { ConvergentGraph, NodeClass } from './convergent-graph';
import type { TreeNode } from './tree';

/** A place in the tree from which a sequence that is needed after a class can be finished. */
export interface Place {
  readonly node: TreeNode;
  readonly nodeClass: NodeClass;
  /** How many inputs of the sequence the suite already has on the way to this class. */
  readonly done: number;
  /** Verified transitions that lead from here to where those inputs end. */
  readonly way?: Word;
  /** Whether a test ends here. If not, the sequence needs a new test, with a reset. */
  readonly extendsTest: boolean;
  /** By how much the suite's length would grow. */
  readonly cost: number;
}

/**
 * Follows `word` from a class as far as the graph has it. Each class on the way offers the end of
 * a test, if it has one, or else a new test. There are no places if all of `word` is there.
 */
export function placesFor(graph: ConvergentGraph, start: NodeClass, word: Word): Place[] {
  if (classAfter(graph, start, word) !== NONE) return [];
  const places: Place[] = [];
  for (let done = 0, at = start; at !== NONE; at = graph.successor(at, word[done++])) {
    const leaf = graph.leaf(at);
    const extendsTest = leaf !== NONE;
    const node = extendsTest ? leaf : graph.shallowest(at);
    const cost = costOfLeaving(graph, at) + word.length - done;
    places.push({ node, nodeClass: at, done, extendsTest, cost });
  }
  return places;
}

export function cheapestPlace(places: readonly Place[]): Place {
  return cheapest(places, ({ cost }) => cost);
}

/** The cost of the cheapest place for the first `length` inputs of `word`, without listing any. */
export function placementCost(
  graph: ConvergentGraph,
  start: NodeClass,
  word: Word,
  length: number,
): number {
  let done = 0;
  for (let at = start; at !== NONE; at = graph.successor(at, word[done++])) {
    if (done === length) return 0;
  }
  let cost = Infinity;
  done = 0;
  for (let at = start; at !== NONE; at = graph.successor(at, word[done++])) {
    cost = Math.min(cost, costOfLeaving(graph, at) + length - done);
  }
  return cost;
}

/** What it costs to get to a class before going on from it: nothing if a test ends there. */
export function costOfLeaving(graph: ConvergentGraph, nodeClass: NodeClass): number {
  return graph.leaf(nodeClass) === NONE ? graph.tree.depth[graph.shallowest(nodeClass)] + 1 : 0;
}

export function classAfter(
  graph: ConvergentGraph,
  start: NodeClass,
  word: Word,
  length = word.length,
): NodeClass {
  let at = start;
  for (let done = 0; done < length && at !== NONE; done++) {
    at = graph.successor(at, word[done]);
  }
  return at;
}
