import { bucketsOf } from '../../core/collections';
import { ROOT, type TreeNode } from '../../core/suite/tree';

/** Each leaf has a row of its own, and a node spans the rows of the leaves below it. */
export interface TreeLayout {
  readonly nodeCount: number;
  readonly collapsed: ReadonlySet<TreeNode>;
  readonly firstRow: Int32Array;
  readonly rowCount: Int32Array;
  /** The inputs on the longest way down from each node. */
  readonly height: Int32Array;
}

/** `parent` and `input` are cut to the nodes that exist at the step. Children go in alphabet order. */
export function layOutTree(
  parent: Int32Array,
  input: Int32Array,
  collapsed: ReadonlySet<TreeNode>,
): TreeLayout {
  const nodeCount = parent.length;
  const rowCount = new Int32Array(nodeCount);
  const height = new Int32Array(nodeCount);
  for (let node = nodeCount - 1; node >= ROOT; node--) {
    if (rowCount[node] === 0 || (collapsed.size > 0 && collapsed.has(node))) {
      rowCount[node] = 1;
      height[node] = 0;
    }
    if (node === ROOT) break;
    rowCount[parent[node]] += rowCount[node];
    height[parent[node]] = Math.max(height[parent[node]], height[node] + 1);
  }
  return { nodeCount, collapsed, firstRow: firstRows(parent, input, rowCount), rowCount, height };
}

function firstRows(parent: Int32Array, input: Int32Array, rowCount: Int32Array): Int32Array {
  const inputs = input.subarray(1);
  const inputCount = inputs.reduce((most, value) => Math.max(most, value + 1), 0);
  const firstRow = new Int32Array(parent.length);
  const rowsTaken = new Int32Array(parent.length);
  for (const index of bucketsOf(inputs, inputCount).order) {
    const node = index + 1;
    firstRow[node] = rowsTaken[parent[node]];
    rowsTaken[parent[node]] += rowCount[node];
  }
  for (let node = 1; node < parent.length; node++) firstRow[node] += firstRow[parent[node]];
  return firstRow;
}
