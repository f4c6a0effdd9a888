/** A nondeterministic machine has many correct implementations, and each has mutants of its own. */
import type { Meter } from '../../budget';
import { range } from '../../collections';
import { stateCover } from '../../identify/cover';
import { outputCountOf } from '../../machine/faults';
import { definedCells, type Mealy } from '../../machine/mealy';
import type { Nfsm } from '../../nfsm/nfsm';
import { someSubmachines } from '../../nfsm/submachines';
import { Random } from '../../random';
import type { Problem } from '../problem';
import {
  drawMutant,
  FAULT_CLASSES,
  machineOf,
  singleFaultsAt,
  type Mutant,
} from '../score/mutants';
import type { Tally } from '../score/score';
import { specificationObserver, suiteObserver, watch } from './observer';

const MOST_SUBMACHINES = 32;

export function* submachineFaults(
  nfsm: Nfsm,
  outputCount: number,
  seed: number,
): Generator<Mutant> {
  for (const base of someSubmachines(nfsm, MOST_SUBMACHINES, new Random(seed))) {
    const outputs = Math.max(outputCount, outputCountOf(base));
    for (const cell of definedCells(base)) {
      for (const mutant of singleFaultsAt(base, cell, outputs)) yield { ...mutant, base };
    }
  }
}

export function* sampledFaults(
  nfsm: Nfsm,
  extra: number,
  perClass: number,
  seed: number,
): Generator<Mutant> {
  const random = new Random(seed);
  const bases = someSubmachines(nfsm, perClass, random);
  for (const round of range(perClass)) {
    const base = bases[round % bases.length];
    for (const faultClass of FAULT_CLASSES) {
      const mutant = drawMutant(base, faultClass, extra, random);
      if (mutant) yield { ...mutant, base };
    }
  }
}

export function tablesOf({ specification }: Problem, mutant: Mutant): Mealy {
  return machineOf(mutant.base ?? specification.mealy, mutant);
}

/** What becomes of each mutant. One with more states than the bound has no fate. */
export function fates(
  problem: Problem,
  nfsm: Nfsm,
  meter: Meter,
): (mutant: Mutant) => keyof Tally | undefined {
  const [suite, specification] = [suiteObserver(nfsm, problem.tree), specificationObserver(nfsm)];
  return (mutant) => {
    const machine = tablesOf(problem, mutant);
    meter.spend(30 * machine.next.length);
    if (stateCover(machine).order.length > problem.maxStates) return undefined;
    if (!watch(specification, machine).failing) return 'equivalent';
    const { visits, failing } = watch(suite, machine);
    meter.spend(40 * visits.length);
    return failing ? 'killed' : 'survived';
  };
}
