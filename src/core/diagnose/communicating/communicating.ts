/**
 * Yang and Kim 2019: one faulty transition in one component. Repairs: a livelock is an answer,
 * every run at hand is replayed on what is left, and the survivor is confirmed unless told not to.
 */
import { distinct, NONE } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import type { Run } from '../../execute/observations';
import { isUnanswered } from '../../execute/tester';
import { numberOf, type OptionDeclaration } from '../../generate/options';
import { searchPairs } from '../../machine/compare';
import type { Fault } from '../../machine/faults';
import type { Mealy, Word } from '../../machine/mealy';
import { firstDifference, maximalWords } from '../../machine/words';
import { minimalSpecification } from '../../suite/specification';
import { testsForLocalFaults } from '../../system/local-faults';
import { productOf } from '../../system/product';
import {
  answersOf,
  faultsAt,
  fullBound,
  livelockOf,
  runSystem,
  type System,
} from '../../system/system';
import { firstFailingRun, planFor, testsOfPlan } from '../confirm';
import type { NumberedRun, Sample } from '../facts';
import type { Investigation } from '../investigation';
import type { Conclusion, Strategy } from '../strategy';
import type { Struck } from './facts';

const FEW_OPTION: OptionDeclaration = { id: 'few-candidates', values: ['one'], takesNumber: true };
const PATIENCE_OPTION: OptionDeclaration = { id: 'patience', values: ['any'], takesNumber: true };

export const communicating: Strategy = {
  id: 'communicating',
  name: 'Communicating',
  citation: 'Yang and Kim 2019',
  options: [{ id: 'confirm', values: ['yes', 'no'] }, FEW_OPTION, PATIENCE_OPTION],
  preconditions: [],
  mostFaults: 1,
  needsSystem: true,
  investigate: (investigation) => new LocalSearch(investigation).run(),
};

const LISTED = 200;
const listed = <Item>(items: readonly Item[]): Sample<Item> => ({
  items: items.slice(0, LISTED),
  total: items.length,
});

class LocalSearch {
  private readonly system: System;
  private readonly runs: NumberedRun[] = [];
  private candidates: Fault[] = [];

  constructor(private readonly investigation: Investigation) {
    if (!investigation.inquiry.system)
      throw new TypeError('The inquiry was planned for another strategy.');
    this.system = investigation.inquiry.system;
  }

  *run(): Experiment<Conclusion> {
    const { investigation } = this;
    const { recorded = [], tests: given, options } = investigation.inquiry;
    const own = (): Word[] =>
      maximalWords(
        testsForLocalFaults(this.system, investigation.meter).tests.map(({ word }) => word),
      );
    const tests = [...recorded, ...(given ?? own())];
    const isConfirming = options.confirm !== 'no';
    const failing =
      (yield* this.firstSymptom(tests)) ??
      (!given && isConfirming ? yield* this.confirm() : undefined);
    if (!failing) return { assumptions: [] };

    investigation.turnTo('locating');
    this.listCandidates(failing);
    yield* this.prune(tests, failing.number);
    for (const test of recorded) yield* this.ask(test, recorded.indexOf(test) + 1);
    for (const run of this.runs) if (this.struckBy(run).length > 0) this.keepFitting('replay', run);
    yield* this.crossVerify();
    const { groups } = investigation;
    if (groups.length === 1 && isConfirming && (yield* this.confirm(groups[0][0][0])))
      investigation.suspectGroups([]);
    return { assumptions: [{ kind: 'one-local-fault' }] };
  }

  /** Undefined if there is no answer to be had. */
  private *ask(test: Word, number: number): Experiment<NumberedRun | undefined> {
    try {
      const run = { ...(yield* this.investigation.ask(test)), number };
      this.runs.push(run);
      return run;
    } catch (error) {
      if (!isUnanswered(error)) throw error;
      this.investigation.upcoming = [...this.investigation.upcoming, test];
      return undefined;
    }
  }

  private symptomIn({ inputs, outputs }: Run): number {
    return firstDifference(outputs, answersOf(this.system, inputs));
  }

  private localTo(test: Word): Set<number> {
    return new Set(runSystem(this.system, test).flatMap(({ cells }) => cells));
  }

  private *firstSymptom(tests: readonly Word[]): Experiment<NumberedRun | undefined> {
    for (const [index, test] of tests.entries()) {
      const run = yield* this.ask(test, index + 1);
      if (run && this.symptomIn(run) !== NONE) return run;
    }
    this.investigation.note({ kind: 'all-pass', tests: this.runs.length });
    return undefined;
  }

  /** A wrong hidden message can stay unseen for several inputs, so all transitions up to the symptom are suspect. */
  private listCandidates(failing: NumberedRun): void {
    const { investigation, system } = this;
    const length = this.symptomIn(failing) + 1;
    const run = {
      ...failing,
      inputs: failing.inputs.slice(0, length),
      outputs: failing.outputs.slice(0, length),
    };
    const steps = runSystem(system, run.inputs);
    const conflictSet = [...this.localTo(run.inputs)].sort((a, b) => a - b);
    investigation.suspectCells(conflictSet);
    investigation.note({
      kind: 'local-symptom',
      run,
      expected: steps.map(({ output }) => output),
      local: steps.map(({ cells }) => cells),
    });
    this.candidates = conflictSet.flatMap((cell) => faultsAt(system, cell));
    this.strike(this.struckBy(run));
    investigation.note({ kind: 'local-candidates', conflictSet, left: listed(this.candidates) });
  }

  private struckBy({ inputs, outputs }: Run): Struck[] {
    this.investigation.meter.spend(200 * inputs.length * this.candidates.length);
    return this.candidates
      .map((fault) => ({ fault, predicted: answersOf(this.system, inputs, fault) }))
      .filter(({ predicted }) => firstDifference(outputs, predicted) !== NONE);
  }

  private strike(struck: readonly Struck[]): void {
    const out = new Set(struck.map(({ fault }) => fault));
    this.candidates = this.candidates.filter((fault) => !out.has(fault));
    this.investigation.suspectGroups(this.candidates.map((fault) => [[fault]]));
  }

  /** Whether any candidate fell. */
  private keepFitting(by: 'earlier' | 'later' | 'replay', run: NumberedRun): boolean {
    const struck = this.struckBy(run);
    this.strike(struck);
    this.investigation.note({
      kind: 'pruned',
      by,
      run,
      struck: listed(struck),
      left: listed(this.candidates),
    });
    return struck.length > 0;
  }

  /** The tests before the symptom cost nothing. A later one is run only if it takes a suspect transition. */
  private *prune(tests: readonly Word[], failing: number): Experiment<void> {
    const { investigation } = this;
    const { options } = investigation.inquiry;
    const [few, patience] = [
      numberOf(FEW_OPTION, options) ?? 1,
      numberOf(PATIENCE_OPTION, options) ?? Infinity,
    ];
    let fruitless = 0;
    for (const [index, test] of tests.entries()) {
      const number = index + 1;
      if (this.candidates.length <= few || fruitless >= patience) return;
      if (number === failing) continue;
      const local = this.localTo(test);
      if (!this.candidates.some(({ cell }) => local.has(cell))) {
        investigation.note({ kind: 'skipped', number, test });
        continue;
      }
      const run = yield* this.ask(test, number);
      if (run)
        fruitless = this.keepFitting(number < failing ? 'earlier' : 'later', run)
          ? 0
          : fruitless + 1;
    }
  }

  /** Products are built only here, for the few that are left. */
  private *crossVerify(): Experiment<void> {
    const { investigation, system } = this;
    const { meter } = investigation;
    let groups: { faults: Fault[]; product: Mealy }[] = [];
    const publish = (waiting: readonly Fault[]): void =>
      investigation.suspectGroups(
        [...groups.map(({ faults }) => faults), ...waiting.map((fault) => [fault])].map((faults) =>
          faults.map((fault) => [fault]),
        ),
      );
    for (let fault = this.candidates.at(0); fault; fault = this.candidates.at(0)) {
      const { mealy: product } = productOf(system, meter, fault);
      const tests = groups.map((group) => searchPairs(group.product, product, meter).test);
      const twins = groups.find((_, index) => !tests[index]);
      const run = !twins && tests[0] ? yield* this.ask(tests[0], this.runs.length + 1) : undefined;
      if (run) {
        const between = [groups[0].faults[0], fault].map((one) => ({
          fault: one,
          predicted: answersOf(system, run.inputs, one),
        }));
        groups = groups.filter(
          ({ faults }) =>
            firstDifference(run.outputs, answersOf(system, run.inputs, faults[0])) === NONE,
        );
        this.strike(this.struckBy(run));
        publish(this.candidates);
        investigation.note({
          kind: 'cross-verified',
          run,
          between,
          left: this.candidates.length + distinct(groups.flatMap(({ faults }) => faults)).length,
        });
        continue;
      }
      if (twins) twins.faults.push(fault);
      else groups.push({ faults: [fault], product });
      this.candidates.shift();
      publish(this.candidates);
      if (twins) investigation.note({ kind: 'alike', between: [twins.faults[0], fault] });
    }
    publish([]);
  }

  /** Runs complete suites for a mutant, or for the system, up to the full bound. Gives the run that fails. */
  private *confirm(fault?: Fault): Experiment<NumberedRun | undefined> {
    const { investigation, system } = this;
    const { names, seed, longestConfirmation } = investigation.inquiry;
    const specification = minimalSpecification(
      productOf(system, investigation.meter, fault).mealy,
      names,
    );
    const { mealy } = specification;
    // The state after a livelock is one more.
    const most = fullBound(system) + Number(mealy.output.includes(livelockOf(system)));
    investigation.turnTo(fault ? 'confirming' : 'detecting');
    investigation.confirmedUpToStates = undefined;
    for (let bound = mealy.stateCount; bound <= most; bound++) {
      const plan = planFor(specification, { extra: bound - mealy.stateCount, seed });
      if (
        'refusal' in plan ||
        (bound > mealy.stateCount && plan.estimate.length > longestConfirmation)
      )
        break;
      const tests = testsOfPlan(plan);
      const failure = yield* firstFailingRun(investigation, mealy, tests);
      investigation.note({
        kind: 'local-suite',
        fault,
        bound,
        tests: tests.length,
        failure,
        expected: answersOf(system, failure?.inputs ?? [], fault),
      });
      investigation.confirmedUpToStates = failure ? undefined : bound;
      if (failure) return { ...failure, number: this.runs.push({ ...failure }) };
    }
    return undefined;
  }
}
