import type { Meter } from '../../budget';
import { NONE } from '../../collections';
import { blankTable, copyOf, type Mealy, type Output, type State } from '../../machine/mealy';
import type { NodeClass } from '../../suite/convergent-graph';
import { cellInto } from '../../suite/paths';
import type { TreeNode } from '../../suite/tree';
import type { ClassGraph } from '../prove/class-graph';
import type { Separation } from '../prove/separation';

const CHANGES = { output: 0, target: 1, waiting: 2, state: 3 };
const CHANGE_KINDS = 4;

/**
 * An implementation that is being made up, one transition at a time, with the tests run through it
 * as far as it is defined. Its first states are numbered as the specification's. All can be undone.
 */
export class Candidate {
  readonly table: Mealy;
  statesInUse: number;
  /** For each cell with no target yet, the edges at which tests are held up by it. */
  readonly waiting: TreeNode[][];
  /** An output that one cell must not have. */
  forbidden?: { readonly cell: number; readonly output: Output };
  /** For each extra state, the first class that was put there, or NONE. */
  private readonly founder: Int32Array;
  private readonly trail: number[] = [];

  /** With `separation`, a class is not even tried at a state from which the tests separate it. */
  constructor(
    readonly graph: ClassGraph,
    maxStates: number,
    private readonly meter: Meter,
    private readonly separation?: Separation,
  ) {
    const { stateCount, inputCount, initial } = graph.mealy;
    this.table = blankTable(maxStates, inputCount, initial);
    this.statesInUse = stateCount;
    this.waiting = Array.from(this.table.next, () => []);
    this.founder = new Int32Array(maxStates).fill(NONE);
  }

  get mark(): number {
    return this.trail.length;
  }

  get machine(): Mealy {
    const machine = copyOf(this.table, this.statesInUse);
    // A target that no test took has no output, and is left as a gap.
    const next = machine.next.map((target, cell) =>
      machine.output[cell] === NONE ? NONE : target,
    );
    return { ...machine, next };
  }

  undoTo(mark: number): void {
    for (const change of this.trail.splice(mark)) {
      const [kind, cell] = [change % CHANGE_KINDS, Math.floor(change / CHANGE_KINDS)];
      if (kind === CHANGES.output) this.table.output[cell] = NONE;
      else if (kind === CHANGES.target) this.table.next[cell] = NONE;
      else if (kind === CHANGES.waiting) this.waiting[cell].pop();
      else this.founder[--this.statesInUse] = NONE;
    }
  }

  /** Gives a cell its target, and runs on the tests that waited for it. False if one then fails. */
  assign(cell: number, target: State): boolean {
    if (target === this.statesInUse) {
      this.statesInUse++;
      this.note(CHANGES.state, 0);
      const [first] = this.waiting[cell];
      if (first !== undefined) this.founder[target] = this.graph.classOf(first);
    }
    this.table.next[cell] = target;
    this.note(CHANGES.target, cell);
    this.meter.spend(1);
    return this.waiting[cell].every((edge) => {
      const queue: number[] = [];
      return this.arrive(edge, target, queue) && this.run(queue);
    });
  }

  /** Runs the tests below some classes, given as a flat list of class and state. */
  run(queue: number[]): boolean {
    const { firstEdge, nextEdge, tree, mealy } = this.graph;
    const { next, output, inputCount } = this.table;
    for (let index = 0; index < queue.length; index += 2) {
      for (let edge = firstEdge[queue[index]]; edge !== NONE; edge = nextEdge[edge]) {
        this.meter.spend(1);
        const cell = queue[index + 1] * inputCount + tree.input[edge];
        const expected = mealy.output[cellInto(mealy, tree, edge)];
        if (output[cell] !== expected && !this.setOutput(cell, expected)) return false;
        if (next[cell] === NONE) {
          this.waiting[cell].push(edge);
          this.note(CHANGES.waiting, cell);
        } else if (!this.arrive(edge, next[cell], queue)) {
          return false;
        }
      }
    }
    return true;
  }

  private arrive(edge: TreeNode, state: State, queue: number[]): boolean {
    const nodeClass = this.graph.classOf(edge);
    const isOwn = state === this.graph.tree.state[edge];
    if (this.graph.isAnchor(nodeClass)) return isOwn;
    queue.push(nodeClass, state);
    return isOwn || this.mayBeAt(nodeClass, state);
  }

  private mayBeAt(nodeClass: NodeClass, state: State): boolean {
    const { separation, graph } = this;
    if (!separation) return true;
    if (state < graph.anchors.length) {
      return separation.lastRivals(nodeClass).includes(graph.anchors[state]);
    }
    const founder = this.founder[state];
    if (founder === NONE || graph.tree.state[founder] === graph.tree.state[nodeClass]) return true;
    return separation.unseparated(nodeClass, [founder]).length > 0;
  }

  private setOutput(cell: number, output: Output): boolean {
    if (this.table.output[cell] !== NONE) return false;
    if (this.forbidden?.cell === cell && this.forbidden.output === output) return false;
    this.table.output[cell] = output;
    this.note(CHANGES.output, cell);
    return true;
  }

  private note(kind: number, cell: number): void {
    this.trail.push(cell * CHANGE_KINDS + kind);
  }
}
