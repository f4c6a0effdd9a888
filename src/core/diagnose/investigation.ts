import type { Meter } from '../budget';
import { distinct, NONE, sum } from '../collections';
import type { Experiment } from '../execute/experiment';
import type { Run } from '../execute/observations';
import { isUnanswered, Tester, type Cost } from '../execute/tester';
import { responseTo, type Mealy, type Output, type Word } from '../machine/mealy';
import { firstDifference } from '../machine/words';
import { Recorder } from '../recorder';
import { groupByBehaviour, type Classes, type Group } from './discriminate';
import {
  sampleOf,
  type DiagnosisFact,
  type JournalEntry,
  type NumberedRun,
  type Suspicion,
} from './facts';
import type { FittingTask, Hypothesis } from './fitting';
import { Replay } from './replay';
import type { Inquiry } from './strategy';
import { conflictSet, failingRuns, symptomsOf, type Trial } from './symptoms';

export type Activity = 'detecting' | 'locating' | 'confirming';

export interface DiagnosisProgress {
  readonly activity: Activity;
  readonly cost: Cost;
  readonly suspicion: Suspicion;
}

const JOURNAL_CAP = 600;

/** What every strategy works with: the implementation's answers so far, and the suspects. */
export class Investigation {
  readonly mealy: Mealy;
  readonly tester: Tester;
  readonly journal: Recorder<JournalEntry>;
  /** The runs that were made to locate a fault. */
  readonly laterRuns: Run[] = [];
  groups: readonly Group[] = [];
  /** Hypotheses that fit, and that there has been no time to group. */
  unsorted: readonly Hypothesis[] = [];
  /** Whether `groups` holds all that the strategy's assumptions allow. */
  isListed = false;
  /** Tests that would take the diagnosis further, should the answers run out. */
  upcoming: readonly Word[] = [];
  /** The bound of the complete suite that the first group has passed. */
  confirmedUpToStates?: number;
  /** Set by a strategy for nondeterministic machines, whose symptoms no replay can tell. */
  hasSymptoms = false;
  private suspicion: Suspicion = { cells: [] };
  private activity: Activity = 'detecting';
  private readonly spent: Record<Activity, Cost>;

  constructor(
    readonly inquiry: Inquiry,
    readonly meter: Meter,
  ) {
    this.mealy = inquiry.mealy;
    this.tester = new Tester(inquiry.mealy, inquiry.names, meter);
    this.tester.mayVary = inquiry.alternatives !== undefined;
    const { cost } = this.tester;
    this.spent = { detecting: cost, locating: cost, confirming: cost };
    this.journal = new Recorder(() => this.tester.measures, JOURNAL_CAP);
  }

  get progress(): DiagnosisProgress {
    const { activity, suspicion, tester } = this;
    return { activity, suspicion, cost: tester.cost };
  }

  /** The activity in hand has all that the others have not. */
  get costs(): Record<Activity, Cost> {
    const others = Object.entries(this.spent).filter(([activity]) => activity !== this.activity);
    const rest = (unit: keyof Cost): number =>
      this.tester.cost[unit] - sum(others, ([, cost]) => cost[unit]);
    return { ...this.spent, [this.activity]: { resets: rest('resets'), inputs: rest('inputs') } };
  }

  turnTo(activity: Activity): void {
    this.spent[this.activity] = this.costs[this.activity];
    this.activity = activity;
  }

  note(event: DiagnosisFact): void {
    this.journal.detail?.add({ event, suspicion: this.suspicion });
  }

  /** Suspects transitions, without a word on what is wrong with them. */
  suspectCells(cells: Iterable<number>): void {
    this.groups = [];
    this.suspicion = { cells: distinct(cells) };
  }

  suspectGroups(groups: readonly Group[]): void {
    this.groups = groups;
    const cells = distinct(groups.flat(2).map(({ cell }) => cell));
    this.suspicion = { cells, machines: groups.length };
  }

  /** Groups hypotheses by equivalence, and makes them the suspects. */
  suspect(hypotheses: readonly Hypothesis[]): Classes {
    const classes = groupByBehaviour(this.mealy, hypotheses, this.meter);
    this.suspectGroups(classes.groups);
    return classes;
  }

  evidence(base: Mealy = this.mealy): FittingTask {
    const { observations, names } = this.tester;
    // With one output only, a wrong one has to be new.
    return {
      base,
      observations,
      meter: this.meter,
      outputCount: Math.max(2, names.outputs.length),
    };
  }

  fits(machine: Mealy): boolean {
    return new Replay(machine, this.tester.observations, this.meter).failures(1).length === 0;
  }

  /** Given the expected outputs, the run ends at the first that is not. */
  *ask(word: Word, expected?: readonly Output[]): Experiment<Run> {
    const outputs = yield* this.tester.ask(word, expected);
    const run = { inputs: word.slice(0, outputs.length), outputs };
    if (this.activity === 'locating') this.laterRuns.push(run);
    return run;
  }

  *tryFor(inputs: Word, expected: readonly Output[]): Experiment<Trial> {
    const run = yield* this.ask(inputs, expected);
    return { ...run, expected, passes: firstDifference(run.outputs, expected) === NONE };
  }

  /** Runs a test until it departs from what a machine predicts. */
  tryOn(machine: Mealy, inputs: Word): Experiment<Trial> {
    return this.tryFor(inputs, responseTo(machine, machine.initial, inputs));
  }

  /** The recorded and given tests in full. `own` stands in for a suite, unless a record fails. */
  *firstRuns(own?: () => readonly Word[]): Experiment<NumberedRun[]> {
    const { recorded, tests } = this.inquiry;
    const runs = yield* this.runAll(recorded ?? []);
    const more = tests ?? (this.fits(this.mealy) ? own?.() : undefined);
    const all = [...runs, ...(yield* this.runAll(more ?? []))];
    const numbered = all.map((run, index) => ({ ...run, number: index + 1 }));
    if (numbered.length > 0) this.noteRuns(numbered);
    return numbered;
  }

  private *runAll(tests: readonly Word[]): Experiment<Run[]> {
    const runs: Run[] = [];
    this.upcoming = tests;
    for (const test of tests) {
      try {
        runs.push(yield* this.ask(test));
      } catch (error) {
        if (!isUnanswered(error)) throw error;
      }
    }
    return runs;
  }

  private noteRuns(runs: readonly NumberedRun[]): void {
    const failing = runs.filter((run) => symptomsOf(this.mealy, run).length > 0);
    this.suspectCells(
      failingRuns(this.mealy, failing).flatMap((run) => [...conflictSet(this.mealy, run)]),
    );
    const whole = sampleOf(runs);
    const isWhole = whole.items.length === runs.length || failing.length === 0;
    this.note({
      kind: 'runs',
      runs: isWhole ? whole : { ...sampleOf(failing), total: runs.length },
      failing: failing.length,
      symptoms: sum(failing, (run) => symptomsOf(this.mealy, run).length),
    });
  }
}
