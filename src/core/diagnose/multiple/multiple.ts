/**
 * Ghedamsi, Bochmann and Dssouli 1993. It gives exactly the machines that fit the runs and whose
 * every fault is directly reached: some test comes to it with no transfer fault on the way, and
 * shows a symptom there or later.
 */
import { distinct } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import type { Run } from '../../execute/observations';
import { wp } from '../../generate/fixed/wp';
import { numberOf, type OptionDeclaration } from '../../generate/options';
import { entryAt, faultsBetween, plant, type Fault } from '../../machine/faults';
import { cellOf, cellsAlong, copyOf, type Mealy } from '../../machine/mealy';
import { ownSuite } from '../confirm';
import { sampleOf, type NumberedRun } from '../facts';
import type { Hypothesis } from '../fitting';
import type { Investigation } from '../investigation';
import { firstPair, narrowDown } from '../narrow';
import {
  CONFIRM_OPTION,
  type Assumption,
  type Conclusion,
  type Inquiry,
  type Strategy,
} from '../strategy';
import { symptomsOf } from '../symptoms';
import type { Claim } from './claims';
import { tentativeCandidates, type FaultBounds } from './tentative';

const [FAULTS, OUTPUT_FAULTS, TRANSFER_FAULTS] = ['faults', 'output-faults', 'transfer-faults'].map(
  (id): OptionDeclaration => ({ id, values: ['any'], takesNumber: true }),
);

export const multiple: Strategy = {
  id: 'multiple',
  name: 'Multiple faults',
  citation: 'Ghedamsi, Bochmann and Dssouli 1993',
  options: [FAULTS, OUTPUT_FAULTS, TRANSFER_FAULTS, CONFIRM_OPTION],
  preconditions: ['deterministic', 'complete'],
  listAssumptions: assumptionsOf,
  investigate,
};

function* investigate(investigation: Investigation): Experiment<Conclusion> {
  const { inquiry, mealy } = investigation;
  const runs = yield* investigation.firstRuns(() => ownSuite(inquiry, wp));
  if (!investigation.fits(mealy)) {
    const candidates = tentativeCandidates(investigation, runs, boundsOf(inquiry));
    const classes = investigation.suspect(diagnosesFrom(investigation, candidates, runs));
    const total = classes.groups.flat().length;
    investigation.isListed = true;
    investigation.note({ kind: 'diagnoses', groups: sampleOf(classes.groups), total });
    yield* narrowDown(investigation, classes, firstPair);
  }
  if (inquiry.known) noteDirectReach(investigation, inquiry.known, runs);
  return { assumptions: assumptionsOf(inquiry) };
}

function boundsOf({ options, maxFaults }: Inquiry): FaultBounds {
  const [faults, output, target] = [FAULTS, OUTPUT_FAULTS, TRANSFER_FAULTS].map(
    (option) => numberOf(option, options) ?? Infinity,
  );
  return { transitions: maxFaults ?? Infinity, faults, output, target };
}

function assumptionsOf(inquiry: Inquiry): Assumption[] {
  const { transitions, ...counts } = boundsOf(inquiry);
  const isCounted = Object.values(counts).some(Number.isFinite);
  return [
    { kind: 'direct-reach' },
    ...(Number.isFinite(transitions) ? [{ kind: 'max-faults', faults: transitions } as const] : []),
    ...(isCounted ? [{ kind: 'fault-counts', ...counts } as const] : []),
  ];
}

const CANDIDATES_TOLD = 24;
const MUTANTS_TOLD = 12;
const MUTANT_WORK = 60;
/** Far more than it takes, so that the budget bounds the memory of the list too. */
const DIAGNOSIS_WORK = 50_000;

/** Step 4: tries every other target for each suspected transfer fault. */
function diagnosesFrom(
  investigation: Investigation,
  candidates: readonly Claim[][],
  runs: readonly NumberedRun[],
): Hypothesis[] {
  const { mealy, meter } = investigation;
  const diagnoses: Hypothesis[] = [];
  const judge = new Judge(investigation, runs);
  // If the budget runs out, those found so far are all that there is to show.
  investigation.unsorted = diagnoses;
  candidates.forEach((candidate, index) => {
    const mutants = [];
    const before = diagnoses.length;
    let tried = 0;
    for (const faults of mutantsOf(mealy, candidate)) {
      const refutedBy = judge.refutation(faults);
      meter.spend(refutedBy === undefined ? DIAGNOSIS_WORK : MUTANT_WORK);
      if (refutedBy === undefined) diagnoses.push(faults);
      if (tried++ < MUTANTS_TOLD) mutants.push({ faults, refutedBy });
    }
    const fitting = diagnoses.length - before;
    if (index < CANDIDATES_TOLD)
      investigation.note({ kind: 'mutants', candidate, tried, fitting, mutants });
  });
  investigation.unsorted = [];
  return diagnoses;
}

function* mutantsOf(mealy: Mealy, candidate: readonly Claim[]): Generator<Hypothesis> {
  const faults = new Map(candidate.map(({ cell }) => [cell, entryAt(mealy, cell)]));
  const change = (cell: number, part: Partial<Fault>): void =>
    void faults.set(cell, { ...entryAt(mealy, cell), ...faults.get(cell), ...part });
  for (const claim of candidate) {
    if (claim.item === 'output') change(claim.cell, { output: claim.output });
  }
  function* assign([first, ...rest]: readonly Claim[]): Generator<Hypothesis> {
    if (!first) {
      yield [...faults.values()];
      return;
    }
    for (let target = 0; target < mealy.stateCount; target++) {
      if (target === mealy.next[first.cell]) continue;
      change(first.cell, { target });
      yield* assign(rest);
    }
  }
  yield* assign(candidate.filter(({ item }) => item === 'target'));
}

class Judge {
  private readonly machine: Mealy;
  private readonly runs: NumberedRun[];

  constructor(
    private readonly investigation: Investigation,
    runs: readonly NumberedRun[],
  ) {
    this.machine = copyOf(investigation.mealy);
    this.runs = [...runs];
  }

  /** The number of a run that a mutant answers otherwise. That run is tried first next time. */
  refutation(faults: Hypothesis): number | undefined {
    const { machine, runs } = this;
    for (const fault of faults) plant(machine, fault);
    const index = runs.findIndex((run) => !this.agreesWith(run));
    for (const { cell } of faults) plant(machine, entryAt(this.investigation.mealy, cell));
    if (index < 0) return undefined;
    runs.unshift(...runs.splice(index, 1));
    return runs[0].number;
  }

  private agreesWith({ inputs, outputs }: Run): boolean {
    const { machine } = this;
    let state = machine.initial;
    this.investigation.meter.spend(inputs.length);
    return inputs.every((input, place) => {
      const cell = cellOf(machine, state, input);
      state = machine.next[cell];
      return machine.output[cell] === outputs[place];
    });
  }
}

function noteDirectReach(investigation: Investigation, known: Mealy, runs: readonly Run[]): void {
  const { mealy } = investigation;
  const [outputsSeen, targetsSeen] = [new Set<number>(), new Set<number>()];
  for (const run of runs) {
    const cells = cellsAlong(mealy, mealy.initial, run.inputs);
    const stray = cells.findIndex((cell) => known.next[cell] !== mealy.next[cell]);
    for (const cell of distinct(stray < 0 ? cells : cells.slice(0, stray + 1)))
      outputsSeen.add(cell);
    if (stray >= 0 && symptomsOf(mealy, run).some((place) => place > stray))
      targetsSeen.add(cells[stray]);
  }
  const faults = faultsBetween(mealy, known).map((fault) => ({
    fault,
    isReached:
      outputsSeen.has(fault.cell) &&
      (fault.target === mealy.next[fault.cell] || targetsSeen.has(fault.cell)),
  }));
  if (faults.length > 0) investigation.note({ kind: 'direct-reach', faults: sampleOf(faults) });
}
