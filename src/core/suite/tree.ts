import { enlarged, NONE } from '../collections';
import { LIMITS } from '../limits';
import { nextState, type Input, type Mealy, type State, type Word } from '../machine/mealy';
import type { Kind } from '../machine/model';
import type { TreeSize } from '../recorder';

/** A node stands for the inputs on the path to it. The leaves are the tests. */
export type TreeNode = Kind<'node'>;

export const ROOT: TreeNode = 0;

/**
 * The prefix tree of a suite. Nodes are numbered as they were added, so a parent precedes its
 * children and the tree at any earlier moment is a prefix of these arrays.
 */
export interface Tree {
  readonly size: number;
  readonly parent: Int32Array;
  /** The last input of the node's sequence. */
  readonly input: Int32Array;
  /** The state that the specification is in after the node's sequence. */
  readonly state: Int32Array;
  readonly depth: Int32Array;
  /** Children are linked in alphabet order. */
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  /** The answer to the last input, in a tree of what was observed. */
  readonly output?: Int32Array;
}

export class TreeLimitError extends Error {}

/** The task's result; undefined if a tree outgrows its limit. */
export function withinTreeLimit<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof TreeLimitError) return undefined;
    throw error;
  }
}

const INITIAL_CAPACITY = 256;

/** A test tree that is being built. Nodes are only ever added. */
export class TestTree implements Tree {
  size = 1;
  parent: Int32Array = Int32Array.of(NONE);
  input: Int32Array = Int32Array.of(NONE);
  state: Int32Array;
  depth: Int32Array = Int32Array.of(0);
  firstChild: Int32Array = Int32Array.of(NONE);
  nextSibling: Int32Array = Int32Array.of(NONE);
  private tests = 0;
  private inputs = 0;

  constructor(
    readonly mealy: Mealy,
    private readonly nodeLimit: number = LIMITS.treeNodes,
    /** Room for this many is made at once, which spares copying. */
    private readonly expectedNodes = 0,
  ) {
    this.state = Int32Array.of(mealy.initial);
  }

  get measures(): TreeSize {
    return { nodes: this.size, tests: this.tests, inputs: this.inputs };
  }

  isLeaf(node: TreeNode): boolean {
    return this.firstChild[node] === NONE;
  }

  /** The child of `node` on `input`, which is added if it is not there. */
  extend(node: TreeNode, input: Input): TreeNode {
    let before = NONE;
    let after = this.firstChild[node];
    while (after !== NONE && this.input[after] < input) {
      before = after;
      after = this.nextSibling[after];
    }
    if (after !== NONE && this.input[after] === input) return after;

    const child = this.addNode(node, input, nextState(this.mealy, this.state[node], input));
    this.nextSibling[child] = after;
    if (before === NONE) this.firstChild[node] = child;
    else this.nextSibling[before] = child;
    return child;
  }

  /** Adds `word` after `node` and returns the node at its end. */
  append(node: TreeNode, word: Word): TreeNode {
    for (const input of word) node = this.extend(node, input);
    return node;
  }

  addTests(tests: Iterable<Word>): this {
    for (const test of tests) this.append(ROOT, test);
    return this;
  }

  /** The tree as plain data, which shares its arrays with this one. */
  finish(): Tree {
    const { size } = this;
    return {
      size,
      parent: this.parent.subarray(0, size),
      input: this.input.subarray(0, size),
      state: this.state.subarray(0, size),
      depth: this.depth.subarray(0, size),
      firstChild: this.firstChild.subarray(0, size),
      nextSibling: this.nextSibling.subarray(0, size),
    };
  }

  private addNode(parent: TreeNode, input: Input, state: State): TreeNode {
    if (this.size === this.parent.length) this.grow();
    const node = this.size++;
    const startsTest = parent === ROOT || !this.isLeaf(parent);
    this.parent[node] = parent;
    this.input[node] = input;
    this.state[node] = state;
    this.depth[node] = this.depth[parent] + 1;
    this.firstChild[node] = NONE;
    this.tests += startsTest ? 1 : 0;
    this.inputs += startsTest ? this.depth[node] : 1;
    return node;
  }

  private grow(): void {
    if (this.size >= this.nodeLimit) throw new TreeLimitError();
    const capacity = Math.min(
      Math.max(2 * this.size, this.expectedNodes, INITIAL_CAPACITY),
      this.nodeLimit,
    );
    this.parent = enlarged(this.parent, capacity);
    this.input = enlarged(this.input, capacity);
    this.state = enlarged(this.state, capacity);
    this.depth = enlarged(this.depth, capacity);
    this.firstChild = enlarged(this.firstChild, capacity);
    this.nextSibling = enlarged(this.nextSibling, capacity);
  }
}

/** Adds a tree, or its kept nodes, to another. Gives the new number of each old node, or NONE. */
export function copyInto(copy: TestTree, tree: Tree, kept?: Uint8Array): Int32Array {
  const image = new Int32Array(tree.size).fill(NONE);
  image[ROOT] = ROOT;
  for (let node = 1; node < tree.size; node++) {
    if (!kept || kept[node]) image[node] = copy.extend(image[tree.parent[node]], tree.input[node]);
  }
  return image;
}
