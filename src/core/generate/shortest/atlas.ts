import { distinct, range } from '../../collections';
import type { BuildingBlocks } from '../../identify/building-blocks';
import type { StateCover } from '../../identify/cover';
import { nextState, type Input, type Mealy, type State } from '../../machine/mealy';
import { separatingLength } from '../../machine/refinement';

const UNREACHABLE = 0xffff;

/** Counts elementary steps, so that a search ends at the same point on any computer. */
export interface Work {
  spent: number;
}

/** Two tables of pairs of states, which the search looks up all the time. */
export class Atlas {
  readonly cover: StateCover;
  private readonly distances: Uint16Array;
  private readonly separating: Uint16Array;

  constructor(
    readonly mealy: Mealy,
    { cover, refinement }: BuildingBlocks,
    readonly work: Work,
  ) {
    const { stateCount, inputCount, next } = mealy;
    const successors = range(stateCount).map((state) =>
      distinct(next.subarray(state * inputCount, (state + 1) * inputCount)),
    );
    this.cover = cover;
    this.distances = new Uint16Array(stateCount ** 2).fill(UNREACHABLE);
    this.separating = this.distances.map((_, pair) =>
      separatingLength(refinement, Math.floor(pair / stateCount), pair % stateCount),
    );
    for (const source of range(stateCount))
      fillDistances(this.distances.subarray(source * stateCount), source, successors);
  }

  distance(from: State, to: State): number {
    return this.distances[from * this.mealy.stateCount + to];
  }

  /** The cheaper of walking there, and a reset with the access sequence. */
  returnCost(from: State, to: State): number {
    return Math.min(this.distance(from, to), this.cover.depth[to] + 1);
  }

  separatingLength(one: State, other: State): number {
    return this.separating[one * this.mealy.stateCount + other];
  }

  /** The target must be reachable. Inputs are tried from `firstInput` on, so that ties can fall either way. */
  path(from: State, to: State, firstInput = 0): Input[] {
    const { mealy } = this;
    const path = [];
    for (let input = firstInput; from !== to; input = (input + 1) % mealy.inputCount) {
      if (this.distance(nextState(mealy, from, input), to) >= this.distance(from, to)) continue;
      path.push(input);
      from = nextState(mealy, from, input);
    }
    return path;
  }
}

function fillDistances(row: Uint16Array, source: State, successors: readonly State[][]): void {
  const queue = [source];
  row[source] = 0;
  for (const state of queue) {
    for (const target of successors[state]) {
      if (row[target] !== UNREACHABLE) continue;
      row[target] = row[state] + 1;
      queue.push(target);
    }
  }
}
