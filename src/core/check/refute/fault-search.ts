import type { Meter } from '../../budget';
import { NONE, range } from '../../collections';
import { cellOf, type Mealy, type State } from '../../machine/mealy';
import type { Candidate } from './candidate';

interface Choice {
  readonly cell: number;
  readonly mark: number;
  /** The targets not yet tried, the next one last. */
  readonly targets: State[];
}

/**
 * Looks for a faulty machine that passes by choosing its fault first, so that the many correct
 * machines with extra states are never listed. A shortest way from an anchor to a wrong output
 * runs through distinct extra states, and then gives that output or enters a state that stands for
 * another. For each such way, it only remains to ask whether any machine that has it passes.
 */
export class FaultSearch {
  /** How often each cell had no target left. Such cells are decided first from then on. */
  private readonly failures: Int32Array;

  /** `workPerFault` gives up on one way and goes on to the next; the search is then not exact. */
  constructor(
    private readonly candidate: Candidate,
    private readonly meter: Meter,
    private readonly workPerFault?: number,
  ) {
    this.failures = new Int32Array(candidate.table.next.length);
  }

  /** Machines whose way to the fault begins with a cell of the specification. */
  *through(cell: number, extraStates: number): Generator<Mealy> {
    yield* this.extend(cell, cell, [], extraStates);
  }

  /** `model` is the specification's cell that `cell` has to match; `imitated` is by extra state. */
  private *extend(cell: number, model: number, imitated: State[], extra: number): Generator<Mealy> {
    const { candidate } = this;
    const { mealy } = candidate.graph;
    const { mark } = candidate;
    const expected = mealy.next[model];
    if (expected === NONE) return;
    if (candidate.table.output[cell] !== mealy.output[model]) {
      yield* this.solve({ cell, output: mealy.output[model] });
    }
    for (let target = 0; target < mealy.stateCount + imitated.length; target++) {
      const standsFor = target < mealy.stateCount ? target : imitated[target - mealy.stateCount];
      if (standsFor !== expected && candidate.assign(cell, target)) yield* this.solve();
      candidate.undoTo(mark);
    }
    const fresh = candidate.statesInUse;
    if (imitated.length < extra && candidate.assign(cell, fresh)) {
      for (const input of range(mealy.inputCount)) {
        const [onward, onwardModel] = [cellOf(mealy, fresh, input), cellOf(mealy, expected, input)];
        yield* this.extend(onward, onwardModel, [...imitated, expected], extra);
      }
    }
    candidate.undoTo(mark);
  }

  /** One completion of the candidate that passes, or none. */
  private solve(forbidden?: Candidate['forbidden']): Mealy[] {
    const { candidate, meter, workPerFault } = this;
    const { mark } = candidate;
    candidate.forbidden = forbidden;
    const complete = (): boolean => this.complete();
    const passes = workPerFault ? meter.attempt(complete, workPerFault) : complete();
    const found = passes ? [candidate.machine] : [];
    candidate.forbidden = undefined;
    candidate.undoTo(mark);
    return found;
  }

  private complete(): boolean {
    const choices: Choice[] = [];
    for (let cell = this.nextCell(); cell !== NONE; cell = this.nextCell()) {
      choices.push({ cell, mark: this.candidate.mark, targets: this.targetsFor(cell) });
      while (!this.advance(choices[choices.length - 1])) {
        choices.pop();
        if (choices.length === 0) return false;
      }
    }
    return true;
  }

  private advance({ cell, mark, targets }: Choice): boolean {
    for (let target = targets.pop(); target !== undefined; target = targets.pop()) {
      this.candidate.undoTo(mark);
      if (this.candidate.assign(cell, target)) return true;
    }
    this.failures[cell]++;
    return false;
  }

  /** Among equals the last, so that the extra states, where the fault lies, are decided first. */
  private nextCell(): number {
    const { table, waiting, statesInUse } = this.candidate;
    const cells = statesInUse * table.inputCount;
    let best = NONE;
    for (let cell = cells - 1; cell >= 0; cell--) {
      if (table.next[cell] !== NONE || waiting[cell].length === 0) continue;
      if (best === NONE || this.failures[cell] > this.failures[best]) best = cell;
    }
    this.meter.spend(1 + (cells >> 3));
    return best;
  }

  /** The specification's own target comes first, which keeps the machine close to it. */
  private targetsFor(cell: number): State[] {
    const { graph, waiting, statesInUse, table } = this.candidate;
    const own = graph.tree.state[waiting[cell][0]];
    const targets = range(Math.min(statesInUse + 1, table.stateCount));
    return [...targets.filter((target) => target !== own), own];
  }
}
