import { NONE } from '../collections';
import { cellOf, outputOf, type Input, type Mealy, type Output, type Word } from '../machine/mealy';
import { ROOT, type Tree, type TreeNode } from './tree';

/** The inputs that lead to a node. */
export function wordOf(tree: Tree, node: TreeNode): Input[] {
  return pathTo(tree, node).map((step) => tree.input[step]);
}

/** The nodes on the way to a node, without the root. */
export function pathTo(tree: Tree, node: TreeNode): TreeNode[] {
  const path: TreeNode[] = [];
  for (let at = node; at !== ROOT; at = tree.parent[at]) path.push(at);
  return path.reverse();
}

/** What is written on the edge into a node. */
export function outputInto(mealy: Mealy, tree: Tree, node: TreeNode): Output {
  return tree.output?.[node] ?? outputOf(mealy, tree.state[tree.parent[node]], tree.input[node]);
}

export function childOf(tree: Tree, node: TreeNode, input: Input): TreeNode {
  let child = tree.firstChild[node];
  while (child !== NONE && tree.input[child] !== input) child = tree.nextSibling[child];
  return child;
}

/** The node that a word leads to; NONE if the tree lacks it. */
export function nodeAfter(tree: Tree, node: TreeNode, word: Word): TreeNode {
  for (let index = 0; index < word.length && node !== NONE; index++) {
    node = childOf(tree, node, word[index]);
  }
  return node;
}

/** The node after this one when the tree is read depth first; NONE at the end. */
export function nextInPreorder(tree: Tree, node: TreeNode): TreeNode {
  if (tree.firstChild[node] !== NONE) return tree.firstChild[node];
  let at = node;
  while (at !== ROOT && tree.nextSibling[at] === NONE) at = tree.parent[at];
  return tree.nextSibling[at];
}

/** The last node of each test, in alphabet order. */
export function* leavesOf(tree: Tree): Generator<TreeNode> {
  for (let node = nextInPreorder(tree, ROOT); node !== NONE; node = nextInPreorder(tree, node)) {
    if (tree.firstChild[node] === NONE) yield node;
  }
}

/** The inputs of each test, in alphabet order. */
export function* wordsIn(tree: Tree): Generator<Word> {
  for (const leaf of leavesOf(tree)) yield wordOf(tree, leaf);
}

/** The last node of each test of a suite, in the suite's own order if it has one. */
export function testsIn({ tree, order }: { tree: Tree; order?: Int32Array }): Iterable<TreeNode> {
  return order ?? leavesOf(tree);
}

/** The specification's transition that leads to a node other than the root. */
export function cellInto(mealy: Mealy, tree: Tree, node: TreeNode): number {
  return cellOf(mealy, tree.state[tree.parent[node]], tree.input[node]);
}
