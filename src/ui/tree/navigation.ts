import { NONE } from '../../core/collections';
import type { Word } from '../../core/machine/mealy';
import { childOf } from '../../core/suite/paths';
import { ROOT, type Tree, type TreeNode } from '../../core/suite/tree';

/** The nodes along a word, as far as they exist among the first `nodeCount`. */
export function nodesAlong(tree: Tree, nodeCount: number, word: Word): TreeNode[] {
  const nodes: TreeNode[] = [];
  for (const input of word) {
    const child = childOf(tree, nodes.at(-1) ?? ROOT, input);
    if (child === NONE || child >= nodeCount) break;
    nodes.push(child);
  }
  return nodes;
}

export function childrenOf(tree: Tree, nodeCount: number, node: TreeNode): TreeNode[] {
  const children = [];
  for (let child = tree.firstChild[node]; child !== NONE; child = tree.nextSibling[child]) {
    if (child < nodeCount) children.push(child);
  }
  return children;
}

/** Where an arrow key leads: left to the parent, right to a child, up and down to the next branch. */
export function neighbour(tree: Tree, nodeCount: number, node: TreeNode, key: string): TreeNode {
  if (key === 'ArrowLeft') return node === ROOT ? ROOT : tree.parent[node];
  if (key === 'ArrowRight') return childrenOf(tree, nodeCount, node)[0] ?? node;
  for (let at = node; at !== ROOT; at = tree.parent[at]) {
    const siblings = childrenOf(tree, nodeCount, tree.parent[at]);
    const index = siblings.indexOf(at) + (key === 'ArrowUp' ? -1 : 1);
    if (index >= 0 && index < siblings.length) return siblings[index];
  }
  return node;
}
