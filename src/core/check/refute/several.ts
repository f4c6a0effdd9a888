import { Meter, type Budget } from '../../budget';
import type { Mealy } from '../../machine/mealy';
import type { Problem } from '../problem';
import { standardCover } from '../prove/covers';
import { proveWith } from '../prove/prover';
import { aligned } from './align';
import { nearMachines } from './refute';
import { SolutionSearch } from './solutions';
import { witnessFrom, type Witness } from './witness';

/** Up to `most` different witnesses, those near the specification first. */
export function severalWitnesses(problem: Problem, most: number, budget: Budget = {}): Witness[] {
  const meter = new Meter(budget);
  const found = new Map<string, Witness>();
  meter.attempt(() => {
    for (const machine of candidates(problem, meter)) {
      meter.spend(problem.tree.size + machine.next.length);
      const witness = witnessFrom(problem, machine);
      if (witness) found.set(JSON.stringify(witness.differences), witness);
      if (found.size >= most) return;
    }
  });
  return [...found.values()];
}

const WORK_FOR_A_CLOSER_WITNESS = 300_000;

/** The witness with the fewest differences among the given one and those that are quickly listed. */
export function closestWitness(problem: Problem, witness: Witness, meter: Meter): Witness {
  let closest = witness;
  meter.attempt(() => {
    for (const solution of new SolutionSearch(problem, meter).solutions()) {
      if (closest.differences.length <= 2) return;
      meter.spend(problem.tree.size * solution.next.length);
      const other = witnessFrom(problem, aligned(problem, solution));
      if (other && other.differences.length < closest.differences.length) closest = other;
    }
  }, WORK_FOR_A_CLOSER_WITNESS);
  return closest;
}

function* candidates(problem: Problem, meter: Meter): Generator<Mealy> {
  const cover = standardCover(problem);
  yield* nearMachines(problem, meter, cover && proveWith(problem, cover, meter));
  for (const solution of new SolutionSearch(problem, meter).solutions())
    yield aligned(problem, solution);
}
