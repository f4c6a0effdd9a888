// J. Zhu and S. T. Chanson, Fault Coverage Evaluation of Protocol Test Sequences, 1993.
import type { Meter } from '../../budget';
import { NONE, range } from '../../collections';
import { blankTable, cellOf, copyOf, type Mealy, type State } from '../../machine/mealy';
import type { Recorder } from '../../recorder';
import { cellInto } from '../../suite/paths';
import { ROOT, type Tree, type TreeNode } from '../../suite/tree';
import type { Problem } from '../problem';
import { ClassGraph } from '../prove/class-graph';
import { Separation } from '../prove/separation';

/** States are numbered as the search has them: those of the fixed nodes first. */
export type SolutionFact =
  | { readonly kind: 'start' | 'end' }
  | { readonly kind: 'fixed'; readonly node: TreeNode; readonly state: State }
  | { readonly kind: 'domain'; readonly node: TreeNode; readonly states: readonly State[] }
  | { readonly kind: 'forced'; readonly node: TreeNode; readonly state: State }
  | {
      /** `backtrack` returns to an earlier choice. `left` holds the states still to be tried. */
      readonly kind: 'choice' | 'backtrack';
      readonly node: TreeNode;
      readonly state: State;
      readonly left: readonly State[];
    }
  | {
      readonly kind: 'dead-end';
      readonly node: TreeNode;
      readonly cause: 'output' | 'domain' | 'no-state';
      /** The node that defined the transition in the way, or NONE. */
      readonly clash: TreeNode;
    }
  | { readonly kind: 'solution'; readonly number: number; readonly conforms: boolean };

const MOST_PAIRS_REMEMBERED = 1_000_000;

interface Choice {
  readonly index: number;
  readonly left: State[];
  readonly defined: number;
  readonly statesInUse: number;
}

/** Gives every node a state in all the ways that make a deterministic machine, up to renaming. */
export class SolutionSearch {
  /** Nodes that are pairwise unequal. The i-th is fixed to state i. */
  readonly fixed: TreeNode[] = [];
  backtracks = 0;
  forced = 0;
  private readonly tree: Tree;
  private readonly order: TreeNode[] = [ROOT];
  private readonly separation: Separation;
  /** For each node, the fixed states that it may have. Any other state is open to it, too. */
  private readonly domains: State[][] = [];
  private readonly stateAt: Int32Array;
  private readonly table: Mealy;
  /** The cells that have a transition, in order, each with the node that gave it. */
  private readonly defined: [cell: number, node: TreeNode][] = [];
  private readonly choices: Choice[] = [];
  private readonly unequal = new Map<number, boolean>();
  private statesInUse = 0;

  constructor(
    private readonly problem: Problem,
    private readonly meter: Meter,
    private readonly recorder?: Recorder<SolutionFact>,
  ) {
    const graph = new ClassGraph(problem.specification.mealy, problem.tree);
    this.tree = problem.tree;
    this.separation = new Separation(graph, meter);
    this.stateAt = new Int32Array(this.tree.size);
    this.table = blankTable(problem.maxStates, graph.mealy.inputCount, 0);
    for (const node of this.order) this.order.push(...graph.edgesOf(node));
  }

  /** Each is partial where no test goes. */
  *solutions(): Generator<Mealy> {
    this.prepare();
    for (let index = 1; index !== NONE;) {
      this.meter.spend(1);
      if (index === this.order.length) yield copyOf(this.table, this.statesInUse);
      index = index < this.order.length && this.visit(index) ? index + 1 : this.backtrack();
    }
  }

  /** The paper's PREP. */
  private prepare(): void {
    const { fixed, recorder } = this;
    for (const node of this.order) {
      if (this.mayEqual(node, fixed).length > 0) continue;
      recorder?.detail?.add({ kind: 'fixed', node, state: fixed.length });
      this.domains[node] = [fixed.push(node) - 1];
    }
    this.statesInUse = fixed.length;
    const unfixed = range(this.table.stateCount).slice(fixed.length);
    for (const node of this.order) {
      if (fixed.includes(node)) continue;
      const states = (this.domains[node] = this.mayEqual(node, fixed).map((n) => fixed.indexOf(n)));
      if (states.length === fixed.length) continue;
      recorder?.detail?.add({ kind: 'domain', node, states: [...states, ...unfixed] });
    }
  }

  /** Those of `others` that no test shows to be unequal to the node; of its own state first. */
  private mayEqual(node: TreeNode, others: readonly TreeNode[]): TreeNode[] {
    const { state } = this.tree;
    this.meter.spend(others.length);
    const alike = others.filter((other) => state[other] === state[node]);
    return [...alike, ...this.separation.unseparated(node, others)];
  }

  private visit(index: number): boolean {
    const node = this.order[index];
    const cell = this.cellOf(node);
    const state = this.table.next[cell];
    if (state === NONE) return this.choose(index);
    if (this.table.output[cell] !== this.outputAt(node)) return this.deadEnd(node, 'output');
    if (!this.allows(node, state)) return this.deadEnd(node, 'domain');
    this.stateAt[node] = state;
    this.forced++;
    this.recorder?.detail?.add({ kind: 'forced', node, state });
    return true;
  }

  private allows(node: TreeNode, state: State): boolean {
    if (state < this.fixed.length) return this.domains[node].includes(state);
    return this.fixed[this.domains[node][0]] !== node;
  }

  private choose(index: number): boolean {
    const node = this.order[index];
    // Of the states that are neither used nor reserved, one stands for all.
    const unfixed = range(Math.min(this.statesInUse + 1, this.table.stateCount))
      .slice(this.fixed.length)
      .filter((state) => this.allows(node, state) && this.mayJoin(node, state));
    const left = [...this.domains[node], ...unfixed];
    if (left.length === 0) return this.deadEnd(node, 'no-state');
    const choice = { index, left, defined: this.defined.length, statesInUse: this.statesInUse };
    this.take(choice, 'choice');
    return true;
  }

  /** A node cannot share a state with an unequal node that a transition was made for. */
  private mayJoin(node: TreeNode, state: State): boolean {
    return this.defined.every(([, at]) => this.stateAt[at] !== state || !this.areUnequal(node, at));
  }

  private areUnequal(node: TreeNode, other: TreeNode): boolean {
    const pair = node * this.tree.size + other;
    let known = this.unequal.get(pair);
    if (known === undefined) {
      if (this.unequal.size === MOST_PAIRS_REMEMBERED) this.unequal.clear();
      this.unequal.set(pair, (known = this.mayEqual(node, [other]).length === 0));
    }
    return known;
  }

  private take(choice: Choice, kind: 'choice' | 'backtrack'): void {
    const node = this.order[choice.index];
    const cell = this.cellOf(node);
    const [state, ...left] = choice.left;
    if (left.length > 0) this.choices.push({ ...choice, left });
    this.table.next[cell] = this.stateAt[node] = state;
    this.table.output[cell] = this.outputAt(node);
    this.defined.push([cell, node]);
    this.statesInUse = Math.max(choice.statesInUse, state + 1);
    this.recorder?.detail?.add({ kind, node, state, left });
  }

  /** The index at which to go on, or NONE if no choice is left. */
  private backtrack(): number {
    const choice = this.choices.pop();
    if (!choice) return NONE;
    this.backtracks++;
    for (const [cell] of this.defined.splice(choice.defined)) {
      this.table.next[cell] = this.table.output[cell] = NONE;
    }
    this.take(choice, 'backtrack');
    return choice.index + 1;
  }

  private deadEnd(node: TreeNode, cause: 'output' | 'domain' | 'no-state'): false {
    const clash = (): TreeNode =>
      this.defined.find(([cell]) => cell === this.cellOf(node))?.[1] ?? NONE;
    this.recorder?.detail?.add({ kind: 'dead-end', node, cause, clash: clash() });
    return false;
  }

  private cellOf(node: TreeNode): number {
    return cellOf(this.table, this.stateAt[this.tree.parent[node]], this.tree.input[node]);
  }

  private outputAt(node: TreeNode): number {
    const { mealy } = this.problem.specification;
    return mealy.output[cellInto(mealy, this.tree, node)];
  }
}
