import { enlarged, NONE } from '../collections';
import type { Input, Mealy, Output, Word } from '../machine/mealy';
import { childOf } from '../suite/paths';
import { ROOT, TestTree, type TreeNode } from '../suite/tree';

/** Inputs after a reset, and what the implementation answered. */
export interface Run {
  readonly inputs: Word;
  readonly outputs: readonly Output[];
}

/** All that an implementation has answered, as a prefix tree. */
export class Observations {
  readonly tree: TestTree;
  /** The answer to each node's last input. */
  output: Int32Array = Int32Array.of(NONE);

  constructor(mealy: Mealy) {
    this.tree = new TestTree(mealy);
  }

  /** Gives the node after the input. If that was there before, it keeps its output. */
  add(parent: TreeNode, input: Input, output: Output): TreeNode {
    const { size } = this.tree;
    const node = this.tree.extend(parent, input);
    if (node < size) return node;
    if (node === this.output.length) this.output = enlarged(this.output, this.tree.parent.length);
    this.output[node] = output;
    return node;
  }

  /** The answers to as much of a word as has been tried. */
  recall(word: Word): Output[] {
    const outputs: Output[] = [];
    let node = ROOT;
    for (const input of word) {
      node = childOf(this.tree, node, input);
      if (node === NONE) break;
      outputs.push(this.output[node]);
    }
    return outputs;
  }

  knows(word: Word): boolean {
    return this.recall(word).length === word.length;
  }
}
