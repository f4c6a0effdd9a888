import { enlarged } from '../collections';
import type { Random } from '../random';
import type { Mealy } from './mealy';

export interface Mutation {
  /** How many transitions get a wrong output or target. */
  readonly faults: number;
  /** How many states are cloned first. The first fault then lies in the last clone. */
  readonly extraStates: number;
}

/** A copy with seeded faults. Faults can cancel or hide, so it may still be equivalent. */
export function randomMutant(original: Mealy, mutation: Mutation, random: Random): Mealy {
  const { inputCount } = original;
  const stateCount = original.stateCount + mutation.extraStates;
  const mutant: Mealy = {
    ...original,
    stateCount,
    next: enlarged(original.next, stateCount * inputCount),
    output: enlarged(original.output, stateCount * inputCount),
  };
  const cellIn = (state: number): number => state * inputCount + random.below(inputCount);

  // Each clone is entered from the one before, which hides the fault as deep as it can lie.
  let cell = cellIn(random.below(original.stateCount));
  for (let clone = original.stateCount; clone < stateCount; clone++) {
    cloneTarget(mutant, cell, clone);
    cell = cellIn(clone);
  }
  for (let fault = 0; fault < mutation.faults; fault++) {
    plantFault(mutant, cell, random);
    cell = cellIn(random.below(stateCount));
  }
  return mutant;
}

function cloneTarget({ next, output, inputCount }: Mealy, cell: number, clone: number): void {
  const row = next[cell] * inputCount;
  next.copyWithin(clone * inputCount, row, row + inputCount);
  output.copyWithin(clone * inputCount, row, row + inputCount);
  next[cell] = clone;
}

function plantFault({ next, output, stateCount }: Mealy, cell: number, random: Random): void {
  if (stateCount > 1 && random.below(2) === 0) {
    next[cell] = random.belowExcept(stateCount, next[cell]);
  } else {
    const outputCount = output.reduce((most, value) => Math.max(most, value + 1), 2);
    output[cell] = random.belowExcept(outputCount, output[cell]);
  }
}
