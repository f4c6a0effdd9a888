/** Whether a suite fails every deterministic machine within the bound that is no reduction. */
import { Meter } from '../../budget';
import { range } from '../../collections';
import type { NamedNfsm } from '../../nfsm/nfsm';
import { namedNfsmOf } from '../../nfsm/possibilities';
import { DEFAULT_SEED } from '../../random';
import type { CheckOptions } from '../check';
import type { Problem } from '../problem';
import { holdsCountingSuite } from '../prove/counting-proof';
import type { Mutant } from '../score/mutants';
import { fates, submachineFaults, tablesOf } from './mutants';
import { specificationObserver, suiteObserver, type Observer } from './observer';
import { machineBetween } from './search';
import { specimenOf, type Specimen } from './specimen';

export type ReductionVerdict =
  | { readonly verdict: 'complete'; readonly by: 'counting' | 'search' }
  | { readonly verdict: 'incomplete'; readonly specimen: Specimen }
  | { readonly verdict: 'unknown' };

const WORK_PER_HEURISTIC = 20_000_000;

export function checkReduction(problem: Problem, options: CheckOptions = {}): ReductionVerdict {
  const meter = new Meter(options);
  const specification = namedNfsmOf(problem.specification);
  const { nfsm, names } = specification;
  const observers = observersOf(problem, specification);
  const domain = {
    maxStates: problem.maxStates,
    inputCount: nfsm.inputCount,
    outputCount: names.outputs.length,
  };
  const search = (): ReductionVerdict => {
    const found = machineBetween(...observers, domain, meter);
    if (!found) return { verdict: 'complete', by: 'search' };
    return { verdict: 'incomplete', specimen: specimenOf(specification, found, observers) };
  };

  // A survivor with one fault is the easiest witness to understand.
  meter.report('refuting', 0);
  const survivor = meter.attempt(
    () => firstSurvivor(problem, specification, meter),
    WORK_PER_HEURISTIC,
  );
  if (survivor) return { verdict: 'incomplete', specimen: survivorSpecimen(problem, survivor) };

  meter.report('searching', 0);
  const searched = meter.attempt(search, WORK_PER_HEURISTIC);
  if (searched) return searched;
  if (holdsCountingSuite(problem, meter, options.counting))
    return { verdict: 'complete', by: 'counting' };
  return meter.attempt(search) ?? { verdict: 'unknown' };
}

function observersOf({ tree }: Problem, { nfsm }: NamedNfsm): [Observer, Observer] {
  return [suiteObserver(nfsm, tree), specificationObserver(nfsm)];
}

function firstSurvivor(
  problem: Problem,
  { nfsm, names }: NamedNfsm,
  meter: Meter,
): Mutant | undefined {
  const fateOf = fates(problem, nfsm, meter);
  for (const mutant of submachineFaults(nfsm, names.outputs.length, DEFAULT_SEED))
    if (fateOf(mutant) === 'survived') return mutant;
  return undefined;
}

export function survivorSpecimen(problem: Problem, mutant: Mutant): Specimen {
  const specification = namedNfsmOf(problem.specification);
  const imitates = [...range(specification.nfsm.stateCount), ...mutant.clones];
  return specimenOf(
    specification,
    tablesOf(problem, mutant),
    observersOf(problem, specification),
    imitates,
  );
}
