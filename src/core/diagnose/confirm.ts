import type { Experiment } from '../execute/experiment';
import { autoMethod } from '../generate/auto';
import { buildSuite } from '../generate/generate';
import type { Method } from '../generate/method';
import {
  planMethod,
  type Plan,
  type Refusal,
  type Refused,
  type Specification,
} from '../generate/plan';
import { withFaults } from '../machine/faults';
import type { Mealy, Word } from '../machine/mealy';
import { minimise, withNames } from '../machine/minimise';
import { testsIn, wordOf } from '../suite/paths';
import type { NumberedRun } from './facts';
import type { Hypothesis } from './fitting';
import type { Investigation } from './investigation';
import type { Inquiry } from './strategy';

/** A complete suite for the specification, with the extra states that were asked for. */
export function ownSuite(inquiry: Inquiry, method?: Method): Word[] {
  const { mealy, names, extra, seed } = inquiry;
  const specification = withNames(minimise(mealy), names);
  const chosen = method ?? autoMethod(specification.mealy, extra);
  const plan = planMethod(chosen, specification, { extra, seed });
  if ('refusal' in plan) throw new NoSuite(plan.refusal);
  return testsOfPlan(plan);
}

export class NoSuite extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.kind);
  }
}

function testsOfPlan(plan: Plan): Word[] {
  const suite = buildSuite(plan);
  if ('refusal' in suite) throw new NoSuite(suite.refusal);
  return Array.from(testsIn(suite), (end) => wordOf(suite.tree, end));
}

/**
 * Runs complete suites for a diagnosed machine, with ever more extra states. A fault can cut
 * states off, so its minimal form may need many to come up to the size of the specification.
 */
export class Confirmation {
  private readonly machine: Mealy;
  private readonly specification: Specification;
  /** The most states that are worth, or can be, allowed for. */
  readonly reach: number;
  private passed?: number;

  constructor(
    private readonly investigation: Investigation,
    private readonly hypothesis: Hypothesis,
  ) {
    this.machine = withFaults(investigation.mealy, hypothesis);
    this.specification = withNames(minimise(this.machine), investigation.inquiry.names);
    this.reach = this.affordableBound();
    investigation.confirmedUpToStates = undefined;
  }

  get states(): number {
    return this.specification.mealy.stateCount;
  }

  /** False as soon as a test fails. */
  *upTo(bound: number): Experiment<boolean> {
    const { investigation, hypothesis, states } = this;
    for (let next = (this.passed ?? states - 1) + 1; next <= Math.min(bound, this.reach); next++) {
      investigation.turnTo(hypothesis.length > 0 ? 'confirming' : 'detecting');
      const tests = testsOfPlan(this.planFor(next));
      const failure = yield* this.firstFailure(tests);
      if (failure) investigation.suspectGroups([]);
      investigation.note({
        kind: 'suite',
        hypothesis,
        states,
        bound: next,
        tests: tests.length,
        failure,
      });
      investigation.confirmedUpToStates = this.passed = failure ? undefined : next;
      if (failure) return false;
    }
    return true;
  }

  private *firstFailure(tests: readonly Word[]): Experiment<NumberedRun | undefined> {
    this.investigation.upcoming = tests;
    for (const [index, test] of tests.entries()) {
      const { passes, inputs, outputs } = yield* this.investigation.tryOn(this.machine, test);
      if (!passes) return { inputs, outputs, number: index + 1 };
    }
    return undefined;
  }

  /** The extra states that were asked for are bounded only by the size of a test tree. */
  private affordableBound(): number {
    const { mealy, extra, longestConfirmation } = this.investigation.inquiry;
    let bound = this.states;
    for (; bound < mealy.stateCount + extra; bound++) {
      const isAskedFor = bound < this.states + extra;
      if (!isAskedFor && this.lengthFor(bound + 1) > longestConfirmation) break;
    }
    return bound;
  }

  private lengthFor(bound: number): number {
    const plan = this.attemptPlan(bound);
    return 'refusal' in plan ? Infinity : plan.estimate.length;
  }

  private planFor(bound: number): Plan {
    const plan = this.attemptPlan(bound);
    if ('refusal' in plan) throw new NoSuite(plan.refusal);
    return plan;
  }

  private attemptPlan(bound: number): Plan | Refused {
    const { specification } = this;
    const wishes = { extra: bound - this.states, seed: this.investigation.inquiry.seed };
    return planMethod(autoMethod(specification.mealy, wishes.extra), specification, wishes);
  }
}
