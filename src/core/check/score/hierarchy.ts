/** The experiment of Sidhu, Motteler and Vallurupalli: how much each level of β finds, by extra states. */
import { Meter, type Budget } from '../../budget';
import { range, sum } from '../../collections';
import { buildSuite, type Suite } from '../../generate/generate';
import { planMethod, type GenerateRequest, type Plan } from '../../generate/plan';
import { beta, levelOf, subsequences } from '../../generate/scripted/beta';
import { failingTest } from '../../machine/compare';
import { responseTo, type Mealy, type State } from '../../machine/mealy';
import { longestOf } from '../../machine/words';
import { Random } from '../../random';
import { suiteLength } from '../../recorder';
import type { Specification } from '../../suite/specification';
import { type Problem } from '../problem';
import { replay, type Witness, type Aligned, described } from '../refute/witness';
import { drawMutant, FAULT_CLASSES, machineOf, type Mutant, type FaultClass } from './mutants';
import { survivorWitness, type Tally } from './score';

export type StudyRequest = Pick<GenerateRequest, 'options' | 'choices' | 'extra'>;

export interface Cell {
  /** One for each of FAULT_CLASSES. */
  readonly classes: Tally[];
  /** The first few of each class. */
  readonly survivors: Mutant[];
}

export interface LevelResult {
  readonly level: number;
  readonly length: number;
  /** The paper's n · k^λ · (n + λ + u), for the longest identifier u. */
  readonly bound: number;
  /** By the number of extra states. */
  readonly cells: readonly Cell[];
}

export interface HierarchyStudy {
  /** For UIOs and for the distinguishing sequence; no levels if the machine lacks them. */
  readonly levels: Readonly<Record<'uio' | 'ds', readonly LevelResult[]>>;
  /** How many mutants of each class and number of extra states were tried. */
  readonly rounds: number;
  readonly isFinished: boolean;
}

export const STUDIED_EXTRA_STATES = range(4);
const LEVELS_AT_LEAST = 4;
const LEVELS_AT_MOST = 8;
/** Higher levels are left out. */
const MOST_NODES = 400_000;
const ROUNDS = 200;
const SURVIVORS_KEPT = 3;

interface Level {
  readonly plan: Plan;
  readonly suite: Suite;
}

/** The same mutants meet every level, so that the curves can be compared. */
export function studyHierarchy(
  specification: Specification,
  request: StudyRequest,
  seed: number,
  budget: Budget = {},
): HierarchyStudy {
  const [uio, ds] = ['uio', 'ds'].map((identifiers) =>
    levelsOf(specification, { ...request, options: { ...request.options, identifiers } }).map(
      ({ suite }, level) => ({ suite, result: emptyResult(suite, level) }),
    ),
  );
  const [meter, random] = [new Meter(budget), new Random(seed)];
  const nodes = sum([...uio, ...ds], ({ suite }) => suite.tree.size);
  let rounds = 0;
  meter.attempt(() => {
    for (; rounds < ROUNDS; rounds++) {
      meter.report('scoring', rounds / ROUNDS);
      meter.spend(nodes * FAULT_CLASSES.length);
      for (const extra of STUDIED_EXTRA_STATES)
        tryEachClass(specification.mealy, extra, [...uio, ...ds], random);
    }
  });
  const levels = { uio: uio.map(({ result }) => result), ds: ds.map(({ result }) => result) };
  return { levels, rounds, isFinished: rounds === ROUNDS };
}

function tryEachClass(
  mealy: Mealy,
  extra: number,
  levels: readonly { suite: Suite; result: LevelResult }[],
  random: Random,
): void {
  FAULT_CLASSES.forEach((faultClass, index) => {
    const mutant = drawMutant(mealy, faultClass, extra, random);
    if (!mutant) return;
    const machine = machineOf(mealy, mutant);
    const isFaulty = failingTest(mealy, machine) !== undefined;
    for (const { suite, result } of levels) {
      const { classes, survivors } = result.cells[extra];
      const fate = !isFaulty ? 'equivalent' : replay(suite, machine) ? 'survived' : 'killed';
      classes[index][fate]++;
      if (fate === 'survived' && classes[index].survived <= SURVIVORS_KEPT) survivors.push(mutant);
    }
  });
}

function levelsOf(specification: Specification, request: StudyRequest): Level[] {
  const chosen = levelOf(request.options ?? {}, request.extra ?? 0);
  const levels = [];
  for (const level of range(Math.min(Math.max(LEVELS_AT_LEAST, chosen), LEVELS_AT_MOST) + 1)) {
    const options = { ...request.options, level: String(level) };
    const plan = planMethod(beta, specification, {
      ...request,
      options,
      extra: 0,
      nodeLimit: MOST_NODES,
    });
    const suite = 'refusal' in plan ? plan : buildSuite(plan);
    if ('refusal' in plan || 'refusal' in suite) break;
    levels.push({ plan, suite });
  }
  return levels;
}

function emptyResult({ size, specification, identifiers = [] }: Suite, level: number): LevelResult {
  const { stateCount, inputCount } = specification.mealy;
  const longest = longestOf(identifiers);
  return {
    level,
    length: suiteLength(size),
    bound: stateCount * inputCount ** level * (stateCount + level + longest),
    cells: STUDIED_EXTRA_STATES.map(() => ({
      classes: FAULT_CLASSES.map(() => ({ killed: 0, survived: 0, equivalent: 0 })),
      survivors: [],
    })),
  };
}

export interface Detection {
  readonly level: number;
  /** Whether the suite of this level finds the fault. */
  readonly joined: boolean;
  /** Whether its subsequences do, each started in the machine's state of that name. */
  readonly apart?: boolean;
}

/** `namesakes` gives the faulty machine's state for each of the specification's, if it has them all. */
export function detectionsOf(
  specification: Specification,
  request: StudyRequest,
  faulty: Mealy,
  namesakes?: readonly State[],
): Detection[] {
  const { mealy } = specification;
  return levelsOf(specification, request).map(({ plan, suite }, level) => ({
    level,
    joined: !replay(suite, faulty),
    apart:
      namesakes &&
      subsequences(plan.task, suite.identifiers ?? [], level).some(
        ({ from, tested, identifiers }) => {
          const word = [...tested, ...identifiers[0]];
          return (
            responseTo(faulty, namesakes[from], word).join() !==
            responseTo(mealy, from, word).join()
          );
        },
      ),
  }));
}

export interface Survivor {
  readonly problem: Suite;
  readonly witness: Witness;
  readonly detections: readonly Detection[];
}

export function openSurvivor(
  specification: Specification,
  request: StudyRequest,
  level: number,
  mutant: Mutant,
): Survivor {
  const { suite } = levelsOf(specification, request)[level];
  const witness = survivorWitness(suite, mutant);
  const namesakes = range(specification.mealy.stateCount);
  return {
    problem: suite,
    witness,
    detections: detectionsOf(specification, request, witness.mealy, namesakes),
  };
}

export interface DrawnMutant {
  readonly machine: Aligned;
  /** Empty if it happens to behave as the specification does. */
  readonly detections: readonly Detection[];
}

/** One mutant of the experiment, against all levels. Undefined if the machine is too small for it. */
export function openMutant(
  problem: Problem,
  request: StudyRequest,
  { faultClass, extra, seed }: { faultClass: FaultClass; extra: number; seed: number },
): DrawnMutant | undefined {
  const { specification } = problem;
  const mutant = drawMutant(specification.mealy, faultClass, extra, new Random(seed));
  if (!mutant) return undefined;
  const [faulty, own] = [
    machineOf(specification.mealy, mutant),
    range(specification.mealy.stateCount),
  ];
  return {
    machine: described(problem, faulty, [...own, ...mutant.clones]),
    detections: failingTest(specification.mealy, faulty)
      ? detectionsOf(specification, request, faulty, own)
      : [],
  };
}
