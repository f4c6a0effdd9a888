import { bucket, bucketsOf, NONE, type Buckets } from '../../../collections';
import type { Mealy } from '../../../machine/mealy';
import { cellInto } from '../../../suite/paths';
import { ROOT, type Tree, type TreeNode } from '../../../suite/tree';

/** Where the tests take each transition, and how each node's test last left the same state. */
export class Visits {
  /** The node after the last earlier visit to this node's state; the node itself after a self-loop; or NONE. */
  readonly lastExit: Int32Array;
  private readonly byCell: Buckets;

  constructor(mealy: Mealy, tree: Tree) {
    const cells = tree.parent.map((_, node) =>
      node === ROOT ? mealy.next.length : cellInto(mealy, tree, node),
    );
    this.byCell = bucketsOf(cells, mealy.next.length + 1);
    this.lastExit = lastExits(mealy, tree);
  }

  enteredBy(cell: number): Int32Array {
    return bucket(this.byCell, cell);
  }
}

function lastExits(
  { stateCount }: Mealy,
  { size, parent, state, firstChild, nextSibling }: Tree,
): Int32Array {
  const lastExit = new Int32Array(size).fill(NONE);
  const exitOnPath = new Int32Array(stateCount).fill(NONE);
  for (let node: TreeNode = firstChild[ROOT]; node !== NONE;) {
    exitOnPath[state[parent[node]]] = node;
    lastExit[node] = exitOnPath[state[node]];
    let next = firstChild[node];
    for (; next === NONE && node !== ROOT; node = parent[node]) {
      exitOnPath[state[parent[node]]] = lastExit[parent[node]];
      next = nextSibling[node];
    }
    node = next;
  }
  return lastExit;
}
