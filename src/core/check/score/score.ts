import { Meter, type Budget } from '../../budget';
import { range } from '../../collections';
import { failingTest } from '../../machine/compare';
import { outputCountOf } from '../../machine/faults';
import { definedCells, isPartial } from '../../machine/mealy';
import { namedNfsmOf } from '../../nfsm/possibilities';
import { DEFAULT_SEED, Random } from '../../random';
import { coverageOf } from '../coverage';
import type { Problem } from '../problem';
import { ClassGraph } from '../prove/class-graph';
import { fates, sampledFaults, submachineFaults } from '../reduction/mutants';
import { NearCopy } from '../refute/near-copy';
import { replay, verifiedWitness, type Witness } from '../refute/witness';
import {
  drawMutant,
  FAULT_CLASSES,
  machineOf,
  singleFaultsAt,
  type FaultClass,
  type Mutant,
} from './mutants';

export interface Tally {
  killed: number;
  survived: number;
  /** These conform to the specification, and count neither way. */
  equivalent: number;
}

/** The score is killed / (killed + survived). Even 100% does not make a suite complete. */
export interface MutationScore extends Readonly<Tally> {
  readonly kind: ScoreRequest['kind'];
  readonly classes: readonly (Readonly<Tally> & { readonly faultClass: FaultClass })[];
  /** The first thousand. */
  readonly survivors: readonly Mutant[];
  /** False if the budget ended first. */
  readonly isFinished: boolean;
}

export type ScoreRequest =
  | { readonly kind: 'single' }
  /** Each mutant has all the extra states that the bound allows. */
  | { readonly kind: 'sample'; readonly perClass?: number; readonly seed?: number };

const SURVIVORS_KEPT = 1000;
const MUTANTS_PER_CLASS = 100;

type Count = (fate: keyof Tally, mutant: Mutant) => void;

export function mutationScore(
  problem: Problem,
  request: ScoreRequest,
  budget: Budget = {},
): MutationScore {
  const meter = new Meter(budget);
  const total = { killed: 0, survived: 0, equivalent: 0 };
  const names = request.kind === 'single' ? FAULT_CLASSES.slice(0, 2) : FAULT_CLASSES;
  const classes = names.map((faultClass) => ({ faultClass, ...total }));
  const survivors: Mutant[] = [];
  const count: Count = (fate, mutant) => {
    total[fate]++;
    classes[names.indexOf(mutant.faultClass)][fate]++;
    if (fate === 'survived' && survivors.length < SURVIVORS_KEPT) survivors.push(mutant);
  };
  const isFinished = meter.finishes(() => {
    if (problem.specification.possibilities) countOverSubmachines(problem, request, meter, count);
    else if (request.kind === 'single') countSingleFaults(problem, meter, count);
    else countSample(problem, request, meter, count);
  });
  return { ...total, kind: request.kind, classes, survivors, isFinished };
}

export function survivorWitness(problem: Problem, mutant: Mutant): Witness {
  const { mealy } = problem.specification;
  const imitates = [...range(mealy.stateCount), ...mutant.clones];
  return verifiedWitness(problem, machineOf(mealy, mutant), imitates);
}

function countSingleFaults(problem: Problem, meter: Meter, count: Count): void {
  const { mealy } = problem.specification;
  const { uses } = coverageOf(problem);
  const copy = new NearCopy(new ClassGraph(mealy, problem.tree), mealy.stateCount, meter);
  const outputCount = outputCountOf(mealy);
  // In a minimal complete machine, one fault always shows.
  const mayConform = isPartial(mealy);
  for (const cell of definedCells(mealy)) {
    meter.report('scoring', cell / mealy.next.length);
    for (const mutant of singleFaultsAt(mealy, cell, outputCount)) {
      if (mutant.faultClass === 'o') count(uses[cell] > 0 ? 'killed' : 'survived', mutant);
      else if (mayConform) count(fateOf(problem, mutant, meter), mutant);
      else count(copy.passesWith(cell, mutant.changes[0].target) ? 'survived' : 'killed', mutant);
    }
  }
}

function countSample(
  problem: Problem,
  { perClass = MUTANTS_PER_CLASS, seed = DEFAULT_SEED }: Extract<ScoreRequest, { kind: 'sample' }>,
  meter: Meter,
  count: Count,
): void {
  const random = new Random(seed);
  for (let round = 0; round < perClass; round++) {
    meter.report('scoring', round / perClass);
    for (const faultClass of FAULT_CLASSES) {
      const mutant = drawMutant(problem.specification.mealy, faultClass, problem.extra, random);
      if (mutant) count(fateOf(problem, mutant, meter), mutant);
    }
  }
}

function countOverSubmachines(
  problem: Problem,
  request: ScoreRequest,
  meter: Meter,
  count: Count,
): void {
  const { nfsm, names } = namedNfsmOf(problem.specification);
  const mutants =
    request.kind === 'single'
      ? submachineFaults(nfsm, names.outputs.length, DEFAULT_SEED)
      : sampledFaults(
          nfsm,
          problem.extra,
          request.perClass ?? MUTANTS_PER_CLASS,
          request.seed ?? DEFAULT_SEED,
        );
  const judged = fates(problem, nfsm, meter);
  for (const mutant of mutants) {
    const fate = judged(mutant);
    if (fate) count(fate, mutant);
  }
}

function fateOf(problem: Problem, mutant: Mutant, meter: Meter): keyof Tally {
  const { mealy } = problem.specification;
  const machine = machineOf(mealy, mutant);
  meter.spend(problem.tree.size + mealy.next.length);
  if (!replay(problem, machine)) return 'killed';
  return failingTest(mealy, machine) ? 'survived' : 'equivalent';
}
