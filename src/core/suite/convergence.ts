import { NONE } from '../collections';
import { cellOf, type Mealy, type Transition } from '../machine/mealy';
import { ROOT, type Tree } from './tree';

/**
 * For each node, how many of the transitions had been verified when it was proved to be its state.
 * A node is proved once every transition on its path is; those of the cover need no proof.
 */
export function provedAfter(mealy: Mealy, tree: Tree, verified: readonly Transition[]): Int32Array {
  const rank = new Int32Array(mealy.next.length);
  verified.forEach(({ state, input }, index) => (rank[cellOf(mealy, state, input)] = index + 1));
  const after = new Int32Array(tree.size);
  for (let node = 1; node < tree.size; node++) {
    const parent = tree.parent[node];
    after[node] = Math.max(
      after[parent],
      rank[cellOf(mealy, tree.state[parent], tree.input[node])],
    );
  }
  return after;
}

/**
 * The convergent graph as it was at some step: for each of the first `nodeCount` nodes, the oldest
 * node of its class.
 */
export function classesAt(
  mealy: Mealy,
  tree: Tree,
  nodeCount: number,
  isProved: (node: number) => boolean,
): Int32Array {
  const anchors = new Int32Array(mealy.stateCount).fill(NONE);
  const successors = new Map<number, number>();
  const classOf = new Int32Array(nodeCount);
  for (let node = ROOT; node < nodeCount; node++) {
    if (isProved(node)) {
      if (anchors[tree.state[node]] === NONE) anchors[tree.state[node]] = node;
      classOf[node] = anchors[tree.state[node]];
    } else {
      const edge = classOf[tree.parent[node]] * mealy.inputCount + tree.input[node];
      classOf[node] = successors.get(edge) ?? node;
      successors.set(edge, classOf[node]);
    }
  }
  return classOf;
}
