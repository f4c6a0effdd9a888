import { enlarged, NONE } from '../collections';
import { cellOf, nextState, type Input, type State, type Transition } from '../machine/mealy';
import type { Kind } from '../machine/model';
import { ROOT, type TestTree, type TreeNode } from './tree';

/** Nodes proved to reach one state in every implementation that passes. Named by one of them. */
export type NodeClass = Kind<'node'>;

/**
 * The test tree with its convergent nodes folded together (Soucha and Bogdanov, 2018). Whatever is
 * applied after one member of a class counts for all of them.
 *
 * The anchors are the classes of the state cover. A verified transition joins two anchors; all
 * other classes form trees that hang from the anchors by the transitions that are still pending.
 */
export class ConvergentGraph {
  private readonly anchorSuccessor: Int32Array;
  // The columns below are indexed by class. Successors of other classes than anchors are linked.
  private firstSuccessor: Int32Array = new Int32Array(0);
  private nextSuccessor: Int32Array = new Int32Array(0);
  private shallowestMember: Int32Array = new Int32Array(0);
  // Each class queues the members that were leaves; those extended since are dropped on sight.
  private firstLeaf: Int32Array = new Int32Array(0);
  private lastLeaf: Int32Array = new Int32Array(0);
  private nextLeaf: Int32Array = new Int32Array(0);

  /** `anchors` holds the cover's node for each state. Grow the tree through `write` from now on. */
  constructor(
    readonly tree: TestTree,
    readonly anchors: Int32Array,
  ) {
    this.anchorSuccessor = new Int32Array(tree.mealy.next.length).fill(NONE);
    this.keepUpWithTree();
    for (let node = ROOT; node < tree.size; node++) {
      this.found(node);
      if (node !== ROOT) this.link(tree.parent[node], node);
      this.queueLeaf(node, node);
    }
  }

  stateOf(nodeClass: NodeClass): State {
    return this.tree.state[nodeClass];
  }

  isAnchor(nodeClass: NodeClass): boolean {
    return this.anchors[this.tree.state[nodeClass]] === nodeClass;
  }

  successor(nodeClass: NodeClass, input: Input): NodeClass {
    if (this.isAnchor(nodeClass)) {
      return this.anchorSuccessor[cellOf(this.tree.mealy, this.stateOf(nodeClass), input)];
    }
    let successor = this.firstSuccessor[nodeClass];
    while (successor !== NONE && this.tree.input[successor] !== input) {
      successor = this.nextSuccessor[successor];
    }
    return successor;
  }

  /** Whether nothing follows a class yet. */
  isBare(nodeClass: NodeClass): boolean {
    return !this.isAnchor(nodeClass) && this.firstSuccessor[nodeClass] === NONE;
  }

  shallowest(nodeClass: NodeClass): TreeNode {
    return this.shallowestMember[nodeClass];
  }

  /** A member at which a test ends, or NONE. */
  leaf(nodeClass: NodeClass): TreeNode {
    let member = this.firstLeaf[nodeClass];
    while (member !== NONE && !this.tree.isLeaf(member)) member = this.nextLeaf[member];
    this.firstLeaf[nodeClass] = member;
    return member;
  }

  /** Adds `inputs` to the tree after a member of a class, and returns the last node. */
  write(nodeClass: NodeClass, member: TreeNode, inputs: readonly Input[]): TreeNode {
    const firstNew = this.tree.size;
    let node = member;
    for (const input of inputs) {
      node = this.tree.extend(node, input);
      const successor = this.successor(nodeClass, input);
      nodeClass = node < firstNew ? successor : this.enrol(node, nodeClass, successor);
    }
    if (node >= firstNew) this.queueLeaf(nodeClass, node);
    return node;
  }

  /** Records that a transition is verified: what hung from it folds into its target's anchor. */
  fold({ state, input }: Transition): void {
    const { mealy } = this.tree;
    const target = this.anchors[nextState(mealy, state, input)];
    const pending = [[this.successor(this.anchors[state], input), target]];
    // The edge is redirected first, so that a fold which runs through it finds the anchor.
    this.anchorSuccessor[cellOf(mealy, state, input)] = target;
    for (const [absorbed, survivor] of pending) {
      this.moveMembers(absorbed, survivor);
      for (const successor of this.linkedSuccessors(absorbed)) {
        const counterpart = this.successor(survivor, this.tree.input[successor]);
        if (counterpart === NONE) this.link(survivor, successor);
        else pending.push([successor, counterpart]);
      }
    }
  }

  /** The input to each is that of its node. For an anchor, that holds only until the first fold. */
  successors(nodeClass: NodeClass): NodeClass[] {
    if (!this.isAnchor(nodeClass)) return this.linkedSuccessors(nodeClass);
    const { inputCount } = this.tree.mealy;
    const first = this.stateOf(nodeClass) * inputCount;
    return [...this.anchorSuccessor.subarray(first, first + inputCount)].filter(
      (one) => one !== NONE,
    );
  }

  private linkedSuccessors(nodeClass: NodeClass): NodeClass[] {
    const successors = [];
    for (let at = this.firstSuccessor[nodeClass]; at !== NONE; at = this.nextSuccessor[at]) {
      successors.push(at);
    }
    return successors;
  }

  /** Puts a new node into its parent's successor class, or founds that class. */
  private enrol(node: TreeNode, parentClass: NodeClass, successor: NodeClass): NodeClass {
    this.keepUpWithTree();
    if (successor !== NONE) {
      this.offerShallowest(successor, node);
      return successor;
    }
    this.found(node);
    this.link(parentClass, node);
    return node;
  }

  private found(node: TreeNode): void {
    this.firstSuccessor[node] = NONE;
    this.firstLeaf[node] = NONE;
    this.shallowestMember[node] = node;
  }

  private link(nodeClass: NodeClass, successor: NodeClass): void {
    if (this.isAnchor(nodeClass)) {
      const cell = cellOf(this.tree.mealy, this.stateOf(nodeClass), this.tree.input[successor]);
      this.anchorSuccessor[cell] = successor;
    } else {
      this.nextSuccessor[successor] = this.firstSuccessor[nodeClass];
      this.firstSuccessor[nodeClass] = successor;
    }
  }

  private moveMembers(absorbed: NodeClass, survivor: NodeClass): void {
    this.offerShallowest(survivor, this.shallowest(absorbed));
    const first = this.leaf(absorbed);
    if (first !== NONE) this.queueLeaves(survivor, first, this.lastLeaf[absorbed]);
  }

  private offerShallowest(nodeClass: NodeClass, member: TreeNode): void {
    const { depth } = this.tree;
    if (depth[member] < depth[this.shallowest(nodeClass)]) {
      this.shallowestMember[nodeClass] = member;
    }
  }

  private queueLeaf(nodeClass: NodeClass, leaf: TreeNode): void {
    this.nextLeaf[leaf] = NONE;
    this.queueLeaves(nodeClass, leaf, leaf);
  }

  private queueLeaves(nodeClass: NodeClass, first: TreeNode, last: TreeNode): void {
    if (this.firstLeaf[nodeClass] === NONE) this.firstLeaf[nodeClass] = first;
    else this.nextLeaf[this.lastLeaf[nodeClass]] = first;
    this.lastLeaf[nodeClass] = last;
  }

  private keepUpWithTree(): void {
    const capacity = this.tree.parent.length;
    if (this.firstLeaf.length === capacity) return;
    this.firstSuccessor = enlarged(this.firstSuccessor, capacity);
    this.nextSuccessor = enlarged(this.nextSuccessor, capacity);
    this.shallowestMember = enlarged(this.shallowestMember, capacity);
    this.firstLeaf = enlarged(this.firstLeaf, capacity);
    this.lastLeaf = enlarged(this.lastLeaf, capacity);
    this.nextLeaf = enlarged(this.nextLeaf, capacity);
  }
}
