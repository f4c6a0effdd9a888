import { bucket, bucketsOf, cheapest, groupBy, NONE, range } from '../collections';
import type { Mealy, State } from './mealy';

/**
 * Moore's partition refinement, with its history. After round r, two states share a block exactly
 * if no sequence of r inputs separates them. When a block splits, its largest part keeps the
 * block's number, so a state changes block at most log n times (Hopcroft's argument).
 */
export interface Refinement {
  /** The final block of each state: equal for equivalent states, and only for them. */
  readonly blockOf: Int32Array;
  /** For each block, the block that it split from. A parent has the smaller number. */
  readonly parent: readonly number[];
  /** For each block, the round in which it split off. */
  readonly round: readonly number[];
}

export function refine(mealy: Mealy): Refinement {
  const { stateCount, inputCount } = mealy;
  const partition = new Partition(stateCount);
  const incoming = bucketsOf(mealy.next, stateCount);
  const row = (table: Int32Array, state: State): Int32Array =>
    table.subarray(state * inputCount, (state + 1) * inputCount);
  const outputs = (state: State): string => row(mealy.output, state).join();
  const targetBlocks = (state: State): string =>
    row(mealy.next, state)
      .map((target) => partition.blockOf[target])
      .join();

  let moved = partition.split(range(stateCount), outputs, 1);
  for (let round = 2; moved.length > 0; round++) {
    // Only a state whose successor has just changed block can part from its own.
    const affected = new Set<State>();
    for (const state of moved) {
      for (const cell of bucket(incoming, state)) affected.add(Math.floor(cell / inputCount));
    }
    moved = partition.split(affected, targetBlocks, round);
  }
  return { blockOf: partition.blockOf, parent: partition.parent, round: partition.round };
}

/** The length of a shortest sequence that separates two states; 0 if they are equivalent. */
export function separatingLength(refinement: Refinement, first: State, second: State): number {
  let older = refinement.blockOf[first];
  let younger = refinement.blockOf[second];
  let length = 0;
  while (older !== younger) {
    const block = Math.max(older, younger);
    older = Math.min(older, younger);
    length = refinement.round[block];
    younger = refinement.parent[block];
  }
  return length;
}

class Partition {
  readonly blockOf: Int32Array;
  readonly parent = [NONE];
  readonly round = [0];
  private readonly members: Set<State>[];

  constructor(stateCount: number) {
    this.blockOf = new Int32Array(stateCount);
    this.members = [new Set(range(stateCount))];
  }

  /** Parts the affected states from the rest, and by signature. Returns those that moved. */
  split(affected: Iterable<State>, signature: (state: State) => string, round: number): State[] {
    // All signatures are taken before any state moves, so that rounds do not run together.
    const splits = [...groupBy(affected, (state) => this.blockOf[state])].map(
      ([block, states]) => ({ block, parts: [...groupBy(states, signature).values()] }),
    );
    return splits.flatMap(({ block, parts }) => this.splitBlock(block, parts, round));
  }

  private splitBlock(block: number, parts: State[][], round: number): State[] {
    const rest = this.members[block];
    for (const state of parts.flat()) rest.delete(state);
    const largest = cheapest(parts, (part) => -part.length);
    let leaving = parts;
    if (largest.length > rest.size) {
      leaving = [...parts, [...rest]].filter((part) => part !== largest && part.length > 0);
      this.members[block] = new Set(largest);
    }
    for (const part of leaving) this.addBlock(part, block, round);
    return leaving.flat();
  }

  private addBlock(states: State[], parent: number, round: number): void {
    for (const state of states) this.blockOf[state] = this.members.length;
    this.members.push(new Set(states));
    this.parent.push(parent);
    this.round.push(round);
  }
}
