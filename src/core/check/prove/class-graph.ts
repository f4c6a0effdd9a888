import { NONE } from '../../collections';
import { cellOf, type Input, type Mealy, type State } from '../../machine/mealy';
import type { NodeClass } from '../../suite/convergent-graph';
import { cellInto } from '../../suite/paths';
import { ROOT, type Tree, type TreeNode } from '../../suite/tree';

/**
 * A finished test tree whose convergent nodes are being merged. Unlike the generators'
 * `ConvergentGraph`, any class may merge into its anchor, and the anchors may lie anywhere.
 *
 * An edge is named by the tree node that it leads to. Every class but an anchor has at most one
 * edge into it, so every cycle passes through an anchor.
 */
export class ClassGraph {
  readonly firstEdge: Int32Array;
  readonly nextEdge: Int32Array;
  /** The transitions that have come to join two anchors, in that order; the cover's are first. */
  readonly verified = new Set<number>();
  /** If rule Split has proved the rest: those, in its order. */
  closed?: readonly number[];
  /** How many transitions the cover itself verifies. */
  readonly given: number;
  private readonly leader: Int32Array;
  /** For a leader: how many transitions outside the cover were verified once it had its anchor. */
  private readonly provedAt: Int32Array;
  private readonly anchorEdge: Int32Array;

  /** `anchors` holds a node for each state, or nothing: the graph is then just the tree. */
  constructor(
    readonly mealy: Mealy,
    readonly tree: Tree,
    readonly anchors: readonly TreeNode[] = [],
  ) {
    this.firstEdge = tree.firstChild.slice();
    this.nextEdge = tree.nextSibling.slice();
    this.leader = new Int32Array(tree.size).fill(NONE);
    this.provedAt = new Int32Array(tree.size).fill(NONE);
    this.anchorEdge = new Int32Array(mealy.next.length).fill(NONE);
    for (const anchor of anchors) this.provedAt[anchor] = 0;
    for (const anchor of anchors) {
      for (const edge of this.edgesOf(anchor)) this.indexAnchorEdge(edge);
    }
    this.given = this.verified.size;
  }

  classOf(node: TreeNode): NodeClass {
    const leader = this.leaderOf(node);
    return this.provedAt[leader] === NONE ? leader : this.anchors[this.tree.state[leader]];
  }

  isAnchor(nodeClass: NodeClass): boolean {
    return this.provedAt[nodeClass] !== NONE;
  }

  provedAfter(node: TreeNode): number {
    return this.provedAt[this.leaderOf(node)];
  }

  edge(nodeClass: NodeClass, input: Input): TreeNode {
    if (this.isAnchor(nodeClass)) {
      return this.anchorEdge[cellOf(this.mealy, this.tree.state[nodeClass], input)];
    }
    let edge = this.firstEdge[nodeClass];
    while (edge !== NONE && this.tree.input[edge] !== input) edge = this.nextEdge[edge];
    return edge;
  }

  /** The edge that takes a transition from the anchor of its source, or NONE. */
  edgeAt(cell: number): TreeNode {
    return this.anchorEdge[cell];
  }

  edgesOf(nodeClass: NodeClass): TreeNode[] {
    const edges = [];
    for (let at = this.firstEdge[nodeClass]; at !== NONE; at = this.nextEdge[at]) edges.push(at);
    return edges;
  }

  /** The classes whose state is known from the start, each with that state. */
  get origins(): [NodeClass, State][] {
    if (this.anchors.length === 0) return [[ROOT, this.mealy.initial]];
    return this.anchors.map((anchor, state) => [anchor, state]);
  }

  /** Merges a class into the anchor of its state, and so their successors on equal inputs. */
  merge(nodeClass: NodeClass): void {
    const proved: NodeClass[] = [];
    const pairs = [[nodeClass, this.anchors[this.tree.state[nodeClass]]]];
    for (const [first, second] of pairs) {
      let [absorbed, survivor] = [this.classOf(first), this.classOf(second)];
      if (absorbed === survivor) continue;
      if (this.isAnchor(absorbed)) [absorbed, survivor] = [survivor, absorbed];
      if (this.isAnchor(survivor)) {
        this.provedAt[absorbed] = 0;
        proved.push(absorbed);
        this.noteIfVerified(absorbed);
      } else {
        this.leader[absorbed] = survivor;
      }
      for (const edge of this.edgesOf(absorbed)) {
        const counterpart = this.edge(survivor, this.tree.input[edge]);
        if (counterpart === NONE) this.adopt(survivor, edge);
        else pairs.push([edge, counterpart]);
      }
    }
    for (const leader of proved) this.provedAt[leader] = this.verified.size - this.given;
  }

  private leaderOf(node: TreeNode): TreeNode {
    const { leader } = this;
    while (leader[node] !== NONE) {
      const above = leader[node];
      if (leader[above] !== NONE) leader[node] = leader[above];
      node = above;
    }
    return node;
  }

  private adopt(nodeClass: NodeClass, edge: TreeNode): void {
    this.nextEdge[edge] = this.firstEdge[nodeClass];
    this.firstEdge[nodeClass] = edge;
    if (this.isAnchor(nodeClass)) this.indexAnchorEdge(edge);
  }

  private indexAnchorEdge(edge: TreeNode): void {
    this.anchorEdge[cellInto(this.mealy, this.tree, edge)] = edge;
    this.noteIfVerified(edge);
  }

  private noteIfVerified(edge: TreeNode): void {
    if (edge === ROOT || this.provedAfter(edge) === NONE) return;
    if (this.provedAfter(this.tree.parent[edge]) === NONE) return;
    this.verified.add(cellInto(this.mealy, this.tree, edge));
  }
}
