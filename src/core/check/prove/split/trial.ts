import type { Meter } from '../../../budget';
import { NONE, range } from '../../../collections';
import type { Input, State } from '../../../machine/mealy';
import { cellInto } from '../../../suite/paths';
import { ROOT, type TreeNode } from '../../../suite/tree';
import type { ClassGraph } from '../class-graph';
import type { Visits } from './visits';

/** One case of rule Split: if there is an extra state, it imitates `state`. */
export interface SplitCase {
  readonly graph: ClassGraph;
  readonly visits: Visits;
  readonly meter: Meter;
  readonly state: State;
  /** By cell: the slots into that state that may still lead to the extra one. */
  readonly isOpen: Uint8Array;
}

/** Stands for the extra state among the rivals, which are anchors otherwise. */
export const EXTRA = NONE;

/** A rival's run is at its state's anchor; or there or in the extra state; or anywhere. */
const [EXACT, DOUBTFUL, LOST] = [0, 1, 2];

/** The runs of rivals down to one node, as four numbers each: rival, state, mode, and class or NONE. */
type Runs = number[];
const RUN_SIZE = 4;

/**
 * Supposes that a slot is the first to lead to the extra state, and tries to show that this state
 * then behaves as the one that it imitates. What it has shown stays true as other slots close.
 */
export class SlotTrial {
  /** For each input: where else than specified it might take the extra state. None means resolved. */
  readonly rivals: (readonly State[] | undefined)[];
  /** For each input, how many runs and tests were lost on it while it was unresolved. */
  readonly losses: Int32Array;
  private readonly isSeen: Uint8Array;
  private readonly isResolved: Uint8Array;
  private readonly struck = new Set<State>();
  private unresolved: number;
  private gains = 0;

  constructor(
    private readonly within: SplitCase,
    private readonly slot: number,
  ) {
    const { graph } = within;
    this.unresolved = graph.mealy.inputCount;
    this.rivals = range(this.unresolved).map(() => undefined);
    this.losses = new Int32Array(this.unresolved);
    this.isResolved = new Uint8Array(this.unresolved);
    this.isSeen = this.isResolved.map((_, input) =>
      Number(graph.edge(this.successorOf(slot), input) !== NONE),
    );
  }

  /** Uses every visit that counts, until nothing changes. Says whether the slot is closed. */
  settle(): boolean {
    const {
      graph: { tree },
      visits,
      meter,
    } = this.within;
    for (let before = NONE; before < this.gains && this.unresolved > 0;) {
      before = this.gains;
      for (const visit of visits.enteredBy(this.slot)) {
        meter.spend(2);
        for (let exit = tree.firstChild[visit]; exit !== NONE; exit = tree.nextSibling[exit]) {
          if (!this.isResolved[tree.input[exit]] && this.counts(visit)) this.observe(exit);
        }
        if (this.unresolved === 0) return true;
      }
    }
    return this.unresolved === 0;
  }

  rivalsFor(input: Input): readonly State[] {
    const {
      graph: { mealy },
      state,
    } = this.within;
    const target = mealy.next[state * mealy.inputCount + input];
    if (this.rivals[input]) return this.rivals[input];
    const rivals: State[] = target === state ? [] : [EXTRA];
    for (let rival = 0; rival < mealy.stateCount; rival++) if (rival !== target) rivals.push(rival);
    return rivals;
  }

  /** Notes that an input has been seen at the extra state, and which rivals it has left. */
  narrow(input: Input, rivals: readonly State[]): void {
    const isResolved = rivals.length === 0;
    if (isResolved || !this.isSeen[input]) this.gains++;
    this.unresolved -= Number(isResolved);
    [this.rivals[input], this.isSeen[input], this.isResolved[input]] = [
      rivals,
      1,
      Number(isResolved),
    ];
  }

  /** Whether the implementation is sure to be in the extra state at a node that the slot enters. */
  private counts(visit: TreeNode): boolean {
    const {
      graph: { tree },
      visits: { lastExit },
    } = this.within;
    if (lastExit[visit] === visit && this.isDoubtful(tree.parent[visit])) return false;
    for (let exit = lastExit[visit]; exit !== NONE; exit = lastExit[tree.parent[exit]]) {
      this.within.meter.spend(1);
      if (this.isResolved[tree.input[exit]] || !this.isDoubtful(tree.parent[exit])) continue;
      this.losses[tree.input[exit]]++;
      return false;
    }
    return true;
  }

  private isDoubtful(visit: TreeNode): boolean {
    const {
      graph: { mealy, tree },
      visits,
      isOpen,
    } = this.within;
    for (; visit !== ROOT; visit = tree.parent[visit]) {
      if (isOpen[cellInto(mealy, tree, visit)]) return true;
      if (visits.lastExit[visit] !== visit) break;
    }
    return false;
  }

  /** Runs what follows a node from each rival, and strikes those that would have answered otherwise. */
  private observe(exit: TreeNode): void {
    const {
      graph: { tree },
      state,
    } = this.within;
    const rivals = this.rivalsFor(tree.input[exit]);
    const runs: Runs = [];
    for (const rival of rivals) {
      if (rival === EXTRA) runs.push(rival, state, DOUBTFUL, this.successorOf(this.slot));
      else runs.push(rival, rival, EXACT, NONE);
    }
    this.gains += 1 - this.isSeen[tree.input[exit]];
    this.isSeen[tree.input[exit]] = 1;
    this.struck.clear();
    const stack: [TreeNode, Runs][] = [[exit, runs]];
    for (let top = stack.pop(); top && this.struck.size < rivals.length; top = stack.pop()) {
      for (let child = tree.firstChild[top[0]]; child !== NONE; child = tree.nextSibling[child]) {
        const further = this.advance(top[1], child);
        if (further.length > 0) stack.push([child, further]);
      }
    }
    this.narrow(
      tree.input[exit],
      this.struck.size === rivals.length ? [] : rivals.filter((rival) => !this.struck.has(rival)),
    );
  }

  private advance(runs: Runs, node: TreeNode): Runs {
    const { graph, meter } = this.within;
    const { mealy, tree } = graph;
    const input = tree.input[node];
    const observed = mealy.output[cellInto(mealy, tree, node)];
    const further: Runs = [];
    meter.spend(runs.length / RUN_SIZE);
    for (let run = 0; run < runs.length; run += RUN_SIZE) {
      const cell = runs[run + 1] * mealy.inputCount + input;
      const mode = runs[run + 2];
      const edge = runs[run + 3] === NONE ? NONE : graph.edge(runs[run + 3], input);
      if (mealy.output[cell] !== observed) {
        if (edge !== NONE || mode === EXACT || (mode === DOUBTFUL && this.isSeen[input]))
          this.struck.add(runs[run]);
      } else if (mealy.next[cell] !== tree.state[node]) {
        this.goOn(
          further,
          runs[run],
          cell,
          this.modeAfter(mode, cell),
          mode === EXACT ? graph.edgeAt(cell) : edge,
        );
      }
    }
    return further;
  }

  private modeAfter(mode: number, cell: number): number {
    const {
      graph: { mealy },
      state,
      isOpen,
    } = this.within;
    if (mode === EXACT) return isOpen[cell] ? DOUBTFUL : EXACT;
    const input = cell % mealy.inputCount;
    if (mode === DOUBTFUL && !this.isResolved[input]) this.losses[input]++;
    if (mode === LOST || !this.isResolved[input]) return LOST;
    return mealy.next[cell] === state ? DOUBTFUL : EXACT;
  }

  /** An exact run needs no class, and a lost one ends without one. */
  private goOn(runs: Runs, rival: State, cell: number, mode: number, edge: TreeNode): void {
    const { graph } = this.within;
    const nodeClass = mode === EXACT || edge === NONE ? NONE : graph.classOf(edge);
    const target = graph.mealy.next[cell];
    if (mode === EXACT || (nodeClass !== NONE && graph.isAnchor(nodeClass)))
      runs.push(rival, target, EXACT, NONE);
    else if (mode === DOUBTFUL || nodeClass !== NONE) runs.push(rival, target, mode, nodeClass);
  }

  private successorOf(slot: number): TreeNode {
    const { graph } = this.within;
    return graph.classOf(graph.edgeAt(slot));
  }
}
