import type { Meter } from '../budget';
import { NONE } from '../collections';
import type { Observations } from '../execute/observations';
import { cellOf, type Mealy, type State } from '../machine/mealy';
import { pathTo } from '../suite/paths';
import { ROOT, type TreeNode } from '../suite/tree';

/** Runs a machine, which may change between calls, against what was observed. */
export class Replay {
  /** Pairs of a node and the cell that leads to it. It is kept, to spare the allocation. */
  private readonly pending: number[] = [];

  constructor(
    private readonly machine: Mealy,
    private readonly observations: Observations,
    private readonly meter: Meter,
  ) {}

  /** The nodes at which the machine first answers wrongly, shallowest first. */
  failures(most = Infinity): TreeNode[] {
    const { depth } = this.observations.tree;
    const failures: TreeNode[] = [];
    this.pending.length = 0;
    this.pushChildren(ROOT, this.machine.initial);
    this.drain((failure) => failures.push(failure) < most);
    return failures.sort((a, b) => depth[a] - depth[b] || a - b);
  }

  /** Goes on from a node that is entered through `cell`. False once `onFailure` returns false. */
  from(node: TreeNode, cell: number, onFailure: (failure: TreeNode) => boolean): boolean {
    this.pending.length = 0;
    this.pending.push(node, cell);
    return this.drain(onFailure);
  }

  /** For each of these cells, the nodes that take it first on their path, up to any failure. */
  firstUses(cells: readonly number[]): Map<number, TreeNode[]> {
    const { machine, pending } = this;
    const uses = new Map(cells.map((cell): [number, TreeNode[]] => [cell, []]));
    const isSought = new Uint8Array(machine.next.length);
    for (const cell of cells) isSought[cell] = 1;
    this.meter.spend(this.observations.tree.size);
    pending.length = 0;
    this.pushChildren(ROOT, machine.initial);
    while (pending.length > 0) {
      const cell = pending.pop() ?? NONE;
      const node = pending.pop() ?? NONE;
      // NONE in place of a node marks the way out of the subtree below a first use.
      if (node === NONE) isSought[cell] = 1;
      else if (isSought[cell]) {
        isSought[cell] = 0;
        uses.get(cell)?.push(node);
        pending.push(NONE, cell);
      }
      if (node !== NONE && this.agreesAt(node, cell)) this.pushChildren(node, machine.next[cell]);
    }
    return uses;
  }

  /** The wanted cells on the machine's way to a node, in order, each with its first use. */
  usesOnWayTo(end: TreeNode, isWanted: (cell: number) => boolean): Map<number, TreeNode> {
    const { machine } = this;
    const { tree } = this.observations;
    const uses = new Map<number, TreeNode>();
    let state = machine.initial;
    this.meter.spend(4 * tree.depth[end]);
    for (const node of pathTo(tree, end)) {
      const cell = cellOf(machine, state, tree.input[node]);
      if (isWanted(cell) && !uses.has(cell)) uses.set(cell, node);
      state = machine.next[cell];
    }
    return uses;
  }

  private drain(onFailure: (failure: TreeNode) => boolean): boolean {
    const { machine, pending } = this;
    let [visited, goesOn] = [0, true];
    for (; goesOn && pending.length > 0; visited++) {
      const cell = pending.pop() ?? NONE;
      const node = pending.pop() ?? NONE;
      if (this.agreesAt(node, cell)) this.pushChildren(node, machine.next[cell]);
      else goesOn = onFailure(node);
    }
    this.meter.spend(visited);
    return goesOn;
  }

  private agreesAt(node: TreeNode, cell: number): boolean {
    return this.machine.output[cell] === this.observations.output[node];
  }

  private pushChildren(node: TreeNode, state: State): void {
    const { firstChild, nextSibling, input } = this.observations.tree;
    for (let child = firstChild[node]; child !== NONE; child = nextSibling[child]) {
      this.pending.push(child, cellOf(this.machine, state, input[child]));
    }
  }
}
