/**
 * Finds the machines within a number of changed transitions that fit all observations. A run that
 * a machine answers wrongly is a conflict: one of the transitions on its path must change. We
 * branch on the first that does, so that no set of faults is met twice.
 */
import type { Meter } from '../budget';
import { cheapest, range } from '../collections';
import type { Observations } from '../execute/observations';
import { entryAt, plant, type Fault } from '../machine/faults';
import { cellOf, copyOf, type Mealy, type Output } from '../machine/mealy';
import { reachableStates } from '../machine/minimise';
import type { TreeNode } from '../suite/tree';
import { Replay } from './replay';

/** A machine, told by how it differs from the specification. Sorted by cell. */
export type Hypothesis = readonly Fault[];

export interface FittingTask {
  /** The machine that faults are counted from. */
  readonly base: Mealy;
  readonly observations: Observations;
  readonly meter: Meter;
  /** How many outputs there are to choose from, for a transition that no run takes. */
  readonly outputCount: number;
}

/** Every fitting set of at most `most` faults of which no part would do, and some larger ones. */
export function explanations(evidence: FittingTask, most: number): Generator<Hypothesis, void> {
  return new FaultSearch(evidence, false).run(most);
}

/** Also those with faults that no run has exposed. Faults that cannot be reached are left out. */
export function allFitting(evidence: FittingTask, most: number): Generator<Hypothesis, void> {
  return new FaultSearch(evidence, true).run(most);
}

/** The open cells on the way to a wrong answer, each with the node of its first use. */
interface Conflict {
  readonly uses: ReadonlyMap<number, TreeNode>;
}

class FaultSearch {
  private readonly machine: Mealy;
  private readonly replay: Replay;
  /** Cells that are decided in this branch, as faulty or as right. The others are open. */
  private readonly isDecided: Uint8Array;
  private readonly faults: Fault[] = [];

  constructor(
    private readonly evidence: FittingTask,
    private readonly withUnexposed: boolean,
  ) {
    this.machine = copyOf(evidence.base);
    this.replay = new Replay(this.machine, evidence.observations, evidence.meter);
    this.isDecided = new Uint8Array(this.machine.next.length);
  }

  *run(most: number): Generator<Hypothesis, void> {
    const conflicts = this.replay.failures().map((failure) => this.conflictAt(failure));
    yield* this.extend(conflicts, most);
  }

  /** `spare` is how many more transitions may change. */
  private *extend(conflicts: readonly Conflict[], spare: number): Generator<Hypothesis, void> {
    if (conflicts.length > 0 && spare > 0) yield* this.resolve(conflicts, spare);
    else if (conflicts.length === 0 && this.withUnexposed) yield* this.addUnexposed(spare);
    else if (conflicts.length === 0) yield this.hypothesis;
  }

  /** The machine fits as it is, and may still fit with further changes. */
  private *addUnexposed(spare: number): Generator<Hypothesis, void> {
    const reachable = this.reachableCells();
    if (this.faults.every(({ cell }) => reachable.has(cell))) yield this.hypothesis;
    const open = [...reachable].filter((cell) => !this.isDecided[cell]);
    if (spare > 0) yield* this.branch(open, [], spare);
  }

  private *resolve(conflicts: readonly Conflict[], spare: number): Generator<Hypothesis, void> {
    const smallest = cheapest(conflicts, (conflict) => this.openCells(conflict).length);
    yield* this.branch(this.openCells(smallest), conflicts, spare, smallest);
  }

  /** Takes each cell in turn as the first of these that is faulty. */
  private *branch(
    cells: readonly number[],
    conflicts: readonly Conflict[],
    spare: number,
    along?: Conflict,
  ): Generator<Hypothesis, void> {
    const firstUses = this.replay.firstUses(cells);
    for (const cell of cells) {
      this.isDecided[cell] = 1;
      const untouched = conflicts.filter(({ uses }) => !uses.has(cell));
      this.evidence.meter.spend(conflicts.length);
      const bound = this.boundFor(untouched, spare - 1);
      if (!bound) continue;
      const uses = firstUses.get(cell) ?? [];
      for (const output of this.outputsFor(along?.uses.get(cell) ?? this.certainUse(uses, spare))) {
        for (const fault of this.faultsIn(cell, output)) {
          yield* this.tryFault(fault, uses, untouched, bound);
        }
      }
    }
    for (const cell of cells) this.isDecided[cell] = 0;
  }

  private *tryFault(
    fault: Fault,
    uses: readonly TreeNode[],
    untouched: readonly Conflict[],
    bound: HittingBound,
  ): Generator<Hypothesis, void> {
    plant(this.machine, fault);
    this.faults.push(fault);
    const fresh = this.conflictsBelow(uses, fault.cell, bound);
    if (fresh) yield* this.extend([...untouched, ...fresh], bound.spare);
    this.faults.pop();
    plant(this.machine, entryAt(this.evidence.base, fault.cell));
  }

  /** Only the runs through a changed cell can go otherwise. Undefined if they ask too much. */
  private conflictsBelow(
    uses: readonly TreeNode[],
    cell: number,
    first: HittingBound,
  ): Conflict[] | undefined {
    const conflicts: Conflict[] = [];
    let bound: HittingBound | undefined = first;
    const isBearable = (failure: TreeNode): boolean => {
      if (first.spare === 0) return false;
      const conflict = this.conflictAt(failure);
      conflicts.push(conflict);
      bound = bound && tightened(bound, this.openCells(conflict));
      return bound !== undefined;
    };
    return uses.every((use) => this.replay.from(use, cell, isBearable)) ? conflicts : undefined;
  }

  private boundFor(conflicts: readonly Conflict[], spare: number): HittingBound | undefined {
    let bound: HittingBound | undefined = { spare, disjoint: [] };
    for (let index = 0; bound && index < conflicts.length; index++) {
      bound = tightened(bound, this.openCells(conflicts[index]));
    }
    return bound;
  }

  /** A use of the cell that no further fault can lead round. It shows the cell's true output. */
  private certainUse(uses: readonly TreeNode[], spare: number): TreeNode | undefined {
    return uses.find((use) => spare === 1 || this.conflictAt(use).uses.size === 0);
  }

  private outputsFor(use: TreeNode | undefined): Output[] {
    const { observations, outputCount } = this.evidence;
    return use === undefined ? range(outputCount) : [observations.output[use]];
  }

  private faultsIn(cell: number, output: Output): Fault[] {
    const { base, meter } = this.evidence;
    meter.spend(base.stateCount);
    return range(base.stateCount)
      .filter((target) => target !== base.next[cell] || output !== base.output[cell])
      .map((target) => ({ cell, output, target }));
  }

  private conflictAt(failure: TreeNode): Conflict {
    return { uses: this.replay.usesOnWayTo(failure, (cell) => !this.isDecided[cell]) };
  }

  private openCells({ uses }: Conflict): number[] {
    this.evidence.meter.spend(uses.size);
    return [...uses.keys()].filter((cell) => !this.isDecided[cell]);
  }

  private reachableCells(): Set<number> {
    const { machine } = this;
    this.evidence.meter.spend(4 * machine.next.length);
    const cells = new Set<number>();
    for (const state of reachableStates(machine)) {
      for (let input = 0; input < machine.inputCount; input++)
        cells.add(cellOf(machine, state, input));
    }
    return cells;
  }

  private get hypothesis(): Hypothesis {
    return this.faults.toSorted((a, b) => a.cell - b.cell);
  }
}

/** Shows cheaply that `spare` cells cannot meet every conflict. */
interface HittingBound {
  readonly spare: number;
  /** Conflicts that share no cell need a fault each. With one to spare, this is what all share. */
  readonly disjoint: readonly (readonly number[])[];
}

function tightened(bound: HittingBound, conflict: readonly number[]): HittingBound | undefined {
  const { spare, disjoint } = bound;
  const met = disjoint.find((cells) => cells.some((cell) => conflict.includes(cell)));
  if (!met) {
    const isTooMany = conflict.length === 0 || disjoint.length === spare;
    return isTooMany ? undefined : { spare, disjoint: [...disjoint, conflict] };
  }
  return spare === 1 ? { spare, disjoint: [met.filter((cell) => conflict.includes(cell))] } : bound;
}

export function keyOf(hypothesis: Hypothesis): string {
  return hypothesis.map(({ cell, output, target }) => `${cell} ${output} ${target}`).join();
}

/** Whether the larger hypothesis has all faults of the smaller one, and more. */
export function extendsHypothesis(larger: Hypothesis, smaller: Hypothesis): boolean {
  const has = ({ cell, output, target }: Fault): boolean =>
    larger.some((one) => one.cell === cell && one.output === output && one.target === target);
  return larger.length > smaller.length && smaller.every(has);
}
