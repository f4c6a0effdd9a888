import { NONE } from '../../core/collections';
import type { State } from '../../core/machine/mealy';
import { nextInPreorder, outputInto } from '../../core/suite/paths';
import type { Specification } from '../../core/suite/specification';
import { ROOT, type Tree, type TreeNode } from '../../core/suite/tree';
import {
  nodeSize,
  PictureLimitError,
  textSize,
  transitionLabel,
  type Picture,
  type PictureEdge,
  type Size,
} from './picture';

export interface TreePictureOptions {
  /** Draws the tree as it was when it had this many nodes. */
  readonly nodeCount?: number;
  readonly fillOf?: (state: State) => string;
}

const PRINTABLE_TREE = { nodes: 1500, tests: 200, depth: 60 };
const NODE_SIZE = 24;
const ROW_GAP = 14;
/** The room in which an edge turns into its row, and the room around its label. */
const [TURN, LABEL_ROOM] = [18, 22];

/** Left to right, with a row for each test. Throws a PictureLimitError. */
export function treePicture(
  tree: Tree,
  { mealy, names }: Pick<Specification, 'mealy' | 'names'>,
  { nodeCount = tree.size, fillOf }: TreePictureOptions = {},
): Picture {
  checkPrintable('nodes', nodeCount);
  const rows = rowsOf(tree, nodeCount);
  const stateOf = (node: TreeNode): string => names.states[tree.state[node]];
  const labelOf = (node: TreeNode): string => {
    const output = outputInto(mealy, tree, node);
    return transitionLabel(names.inputs[tree.input[node]], names.outputs[output]);
  };
  const sizes = rows.map((_, node) => nodeSize(stateOf(node), NODE_SIZE));
  const labelSizes = rows.map((_, node) => textSize(node === ROOT ? '' : labelOf(node)));
  const columns = columnsOf(tree, sizes, labelSizes);
  const pitch = Math.max(...[...sizes, ...labelSizes].map(({ height }) => height)) + ROW_GAP;

  const nodes = rows.map((row, node) => ({
    ...sizes[node],
    centre: { x: columns[tree.depth[node]].centre, y: row * pitch },
    label: stateOf(node),
    fill: fillOf?.(tree.state[node]),
    isInitial: node === ROOT,
  }));
  const edges = nodes.slice(1).map(({ centre: { y } }, index): PictureEdge => {
    const [to, from] = [index + 1, tree.parent[index + 1]];
    const { turn, label } = columns[tree.depth[to]];
    const top = nodes[from].centre.y;
    const corners = [top, top + TURN, y - TURN, y].map((level) => ({ x: turn, y: level }));
    const labelAt = { x: label, y: y - labelSizes[to].height / 2 - 2 };
    const straight = { x: turn + TURN, y };
    return {
      from,
      to,
      label: labelOf(to),
      labelAt,
      points: top === y ? [] : [...corners, straight],
    };
  });
  return { nodes, edges };
}

/** A node shares the row of its first child. */
function rowsOf(tree: Tree, nodeCount: number): number[] {
  const rows = Array<number>(nodeCount).fill(0);
  let [row, previous] = [0, ROOT];
  for (let node = nextInPreorder(tree, ROOT); node !== NONE; node = nextInPreorder(tree, node)) {
    if (node >= nodeCount) continue;
    if (tree.parent[node] !== previous) checkPrintable('tests', ++row + 1);
    checkPrintable('depth', tree.depth[node]);
    rows[node] = row;
    previous = node;
  }
  return rows;
}

/** For each depth, the x of the edges' turn, of their labels and of the nodes. */
function columnsOf(
  tree: Tree,
  sizes: readonly Size[],
  labelSizes: readonly Size[],
): Record<'turn' | 'label' | 'centre', number>[] {
  const widest = (all: readonly Size[], depth: number): number =>
    Math.max(...all.filter((_, node) => tree.depth[node] === depth).map(({ width }) => width));
  const deepest = Math.max(...tree.depth.subarray(0, sizes.length));
  const columns = [];
  for (let depth = 0, left = 0; depth <= deepest; depth++) {
    const [turn, room] = [left + TURN, widest(labelSizes, depth) + LABEL_ROOM];
    left = turn + room + widest(sizes, depth);
    columns.push({ turn, label: turn + room / 2 - 2, centre: (turn + room + left) / 2 });
  }
  return columns;
}

function checkPrintable(what: keyof typeof PRINTABLE_TREE, count: number): void {
  if (count <= PRINTABLE_TREE[what]) return;
  const unit = what === 'depth' ? 'inputs in a test' : what;
  throw new PictureLimitError(
    `the tree is too large to print: the limit is ${PRINTABLE_TREE[what].toLocaleString('en')} ${unit}; ` +
      'draw an earlier step or a suite with fewer extra states, or export the suite as text',
  );
}
