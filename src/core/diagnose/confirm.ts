import type { Experiment } from '../execute/experiment';
import { testListOf, wordsOf } from '../execute/test-list';
import { autoMethod } from '../generate/auto';
import { buildSuite } from '../generate/generate';
import type { Method } from '../generate/method';
import { planMethod, type Plan } from '../generate/plan';
import type { Refusal, Refused } from '../generate/refusal';
import { withFaults } from '../machine/faults';
import type { Mealy, Word } from '../machine/mealy';
import { minimalSpecification, type Specification } from '../suite/specification';
import type { NumberedRun } from './facts';
import type { Hypothesis } from './fitting';
import type { Investigation } from './investigation';
import type { Inquiry } from './strategy';
import { conflictSet } from './symptoms';

/** Observations and tests are held at once, so this is less than a test tree may have. */
const MOST_NODES = 20_000_000;

export function planFor(
  specification: Specification,
  { extra, seed }: Pick<Inquiry, 'extra' | 'seed'>,
  method?: Method,
): Plan | Refused {
  const chosen = method ?? autoMethod(specification.mealy, extra);
  return planMethod(chosen, specification, { extra, seed, nodeLimit: MOST_NODES });
}

/** A complete suite for the specification, with the extra states that were asked for. */
export function planOwnSuite(inquiry: Inquiry, method?: Method): Plan | Refused {
  return planFor(minimalSpecification(inquiry.mealy, inquiry.names), inquiry, method);
}

export function ownSuite(inquiry: Inquiry, method?: Method): Word[] {
  return testsOfPlan(planOwnSuite(inquiry, method));
}

export class NoSuite extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.kind);
  }
}

export function testsOfPlan(plan: Plan | Refused): Word[] {
  const suite = 'refusal' in plan ? plan : buildSuite(plan);
  if ('refusal' in suite) throw new NoSuite(suite.refusal);
  return wordsOf(testListOf(suite));
}

/** Runs tests until one is not answered as a machine predicts. */
export function* firstFailingRun(
  investigation: Investigation,
  machine: Mealy,
  tests: readonly Word[],
): Experiment<NumberedRun | undefined> {
  investigation.upcoming = tests;
  for (const [index, test] of tests.entries()) {
    const { passes, inputs, outputs } = yield* investigation.tryOn(machine, test);
    if (!passes) return { inputs, outputs, number: index + 1 };
  }
  return undefined;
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
    this.specification = minimalSpecification(this.machine, investigation.inquiry.names);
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
      const failure = yield* firstFailingRun(investigation, this.machine, tests);
      if (failure) investigation.suspectCells(conflictSet(this.machine, failure));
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

  /** The extra states that were asked for are bounded only by the size of a test tree. */
  private affordableBound(): number {
    const { mealy, extra, longestConfirmation } = this.investigation.inquiry;
    let bound = this.states;
    for (; bound < mealy.stateCount + extra; bound++) {
      const plan = this.planFor(bound + 1);
      const isAskedFor = bound < this.states + extra;
      if ('refusal' in plan || (!isAskedFor && plan.estimate.length > longestConfirmation)) break;
    }
    return bound;
  }

  private planFor(bound: number): Plan | Refused {
    const { seed } = this.investigation.inquiry;
    return planFor(this.specification, { extra: bound - this.states, seed });
  }
}
