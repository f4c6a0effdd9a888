import { enlarged } from '../collections';
import type { Random } from '../random';
import { shortestDifferingTest } from './compare';
import { faultsBetween, outputCountOf } from './faults';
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

function plantFault(mutant: Mealy, cell: number, random: Random): void {
  const { next, output, stateCount } = mutant;
  if (stateCount > 1 && random.below(2) === 0) {
    next[cell] = random.belowExcept(stateCount, next[cell]);
  } else {
    output[cell] = random.belowExcept(outputCountOf(mutant), output[cell]);
  }
}

const MYSTERY_DRAWS = 200;

/** A mutant on the same states that some test exposes, unless the faults keep cancelling. */
export function mysteryMutant(original: Mealy, faults: number, random: Random): Mealy {
  const wanted = Math.min(faults, original.next.length);
  for (let draw = 1; ; draw++) {
    const mutant = randomMutant(original, { faults, extraStates: 0 }, random);
    const isFair =
      faultsBetween(original, mutant).length === wanted && shortestDifferingTest(original, mutant);
    if (isFair || draw === MYSTERY_DRAWS) return mutant;
  }
}
