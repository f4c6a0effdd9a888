import { groupBy, range } from '../../../core/collections';
import type { Suite } from '../../../core/generate/generate';
import { nextState, type State, type Transition } from '../../../core/machine/mealy';
import { classesAt } from '../../../core/suite/convergence';
import type { TreeNode } from '../../../core/suite/tree';
import { longest } from '../../shared/prose/labels';

/** A class, named by its oldest node. Anchors are in column 0, each above the next. */
export interface PicturedClass {
  readonly node: TreeNode;
  readonly column: number;
  readonly row: number;
  readonly members: number;
  readonly parent?: TreeNode;
  /** Classes that hang from this one and are left out. */
  readonly omitted: number;
}

export interface Picture {
  readonly classOf: Int32Array;
  readonly classCount: number;
  readonly classes: ReadonlyMap<TreeNode, PicturedClass>;
  readonly rowCount: number;
}

/** A larger machine is pictured by the two ends of the transition in hand. */
const MOST_STATES = 5;
const MOST_CLASSES = 12;
/** Longer inputs leave room for fewer columns. */
const SHORT_INPUT = 6;

function picturedStates(suite: Suite, current: Transition): State[] {
  const { mealy } = suite.specification;
  if (mealy.stateCount <= MOST_STATES) return range(mealy.stateCount);
  return [...new Set([current.state, nextState(mealy, current.state, current.input)])];
}

/** The convergent graph of the first `nodeCount` nodes, laid out in rows and columns. */
export function pictureOf(
  suite: Suite,
  nodeCount: number,
  isProved: (node: TreeNode) => boolean,
  current: Transition,
): Picture {
  const { tree } = suite;
  const classOf = classesAt(suite.specification.mealy, tree, nodeCount, isProved);
  const members = groupBy(range(nodeCount), (node) => classOf[node]);
  const heads = [...members.keys()];
  const hanging = groupBy(
    heads.filter((head) => !isProved(head)),
    (head) => classOf[tree.parent[head]],
  );
  const states = picturedStates(suite, current);
  const anchors = heads.filter((head) => isProved(head) && states.includes(tree.state[head]));
  const isInHand = (head: TreeNode): boolean =>
    tree.state[tree.parent[head]] === current.state && tree.input[head] === current.input;
  const shown = chooseShown(anchors, hanging, isInHand);

  const classes = new Map<TreeNode, PicturedClass>();
  const mostColumns = longest(suite.specification.names.inputs) > SHORT_INPUT ? 2 : 4;
  let rowCount = 0;
  const place = (node: TreeNode, column: number, parent?: TreeNode): void => {
    const all = hanging.get(node) ?? [];
    const children = all
      .filter((child) => shown.has(child) && column < mostColumns)
      .sort((a, b) => tree.input[a] - tree.input[b]);
    const firstRow = rowCount;
    for (const child of children) place(child, column + 1, node);
    if (children.length === 0) rowCount++;
    const [row, omitted] = [(firstRow + rowCount - 1) / 2, all.length - children.length];
    classes.set(node, {
      node,
      column,
      row,
      parent,
      omitted,
      members: members.get(node)?.length ?? 0,
    });
  };
  for (const anchor of anchors) place(anchor, 0);
  return { classOf, classCount: heads.length, classes, rowCount };
}

const MOST_BRANCHES = 3;

/** Breadth first, and the branch of the transition in hand before the others. */
function chooseShown(
  anchors: readonly TreeNode[],
  hanging: ReadonlyMap<TreeNode, TreeNode[]>,
  isInHand: (head: TreeNode) => boolean,
): Set<TreeNode> {
  const branchesOf = (head: TreeNode): TreeNode[] =>
    (hanging.get(head) ?? []).slice(-MOST_BRANCHES);
  const inHand = anchors.flatMap((anchor) => hanging.get(anchor) ?? []).filter(isInHand);
  const shown = new Set<TreeNode>();
  for (const queue of [inHand, anchors.flatMap(branchesOf)]) {
    for (const head of queue) {
      if (shown.size >= MOST_CLASSES) break;
      shown.add(head);
      queue.push(...branchesOf(head));
    }
  }
  return shown;
}
