/** The jobs behind the tab in which a method is held against its claims. */
import { type Problem, withTests } from '../../core/check/problem';
import { type Census, passingMachines } from '../../core/check/refute/passing';
import {
  detectionsOf,
  studyHierarchy,
  type Detection,
  type HierarchyStudy,
  type StudyRequest,
} from '../../core/check/score/hierarchy';
import { wordsOf } from '../../core/execute/test-list';
import { countingMethodFor } from '../../core/generate/catalogue';
import { generate } from '../../core/generate/generate';
import type { GenerateRequest } from '../../core/generate/plan';
import { inSymbolsOf, toMealy, type CompiledMachine } from '../../core/machine/compile';
import { differenceBetween, type Difference } from '../../core/machine/difference';
import type { TreeSize } from '../../core/recorder';
import { suiteLength } from '../../core/recorder';
import type { Specification } from '../../core/suite/specification';
import { budgetOf, type Report } from '../runtime/time-budget';
import { type Declined } from './declined';
import { type SuiteSource, testsFrom } from './suite-source';

const MOST_NODES = 4_000_000;
/** State counting finds out that a suite is too large only by building it. */
const MOST_COUNTED_NODES = 500_000;

/** The size of each request's suite; undefined for one that is refused. */
export function sizesJob(
  machine: CompiledMachine,
  requests: readonly GenerateRequest[],
): (TreeSize | undefined)[] {
  return requests.map((request) => {
    const nodeLimit = countingMethodFor(machine, request.method) ? MOST_COUNTED_NODES : MOST_NODES;
    const suite = generate(machine, { ...request, nodeLimit });
    return 'refusal' in suite ? undefined : suite.size;
  });
}

export type CensusRow =
  (Pick<Census, 'total' | 'faulty' | 'isExhaustive'> & { length: number }) | Declined;

/** The machines that pass each of several suites, within the bound of `setting`. */
export function suiteCensusJob(
  machine: CompiledMachine,
  setting: Problem,
  sources: readonly SuiteSource[],
  seconds: number,
): CensusRow[] {
  return sources.map((source) => {
    const listed = testsFrom(machine, source);
    if ('reason' in listed) return listed;
    const problem = withTests(setting, wordsOf(listed.tests));
    const { total, faulty, isExhaustive } = passingMachines(
      problem,
      budgetOf(seconds / sources.length),
    );
    return { length: suiteLength(problem.size), total, faulty, isExhaustive };
  });
}

export function hierarchyJob(
  specification: Specification,
  request: StudyRequest,
  seed: number,
  seconds: number,
  report: Report,
): HierarchyStudy {
  return studyHierarchy(specification, request, seed, budgetOf(seconds, report));
}

export interface Trial {
  readonly difference: Difference;
  /** Empty unless the machines differ. */
  readonly detections: readonly Detection[];
}

/** Which levels find the faults of a machine of the user's. */
export function trialJob(
  machine: CompiledMachine,
  specification: Specification,
  request: StudyRequest,
  other: CompiledMachine,
): Trial {
  const difference = differenceBetween(machine, other);
  if (difference.kind !== 'different') return { difference, detections: [] };
  const faulty = toMealy(inSymbolsOf(specification.names, other));
  const namesakes = specification.names.states.map((name) => other.names.states.indexOf(name));
  const known = namesakes.includes(-1) ? undefined : namesakes;
  return { difference, detections: detectionsOf(specification, request, faulty, known) };
}
