import { check as checkProblem } from '../core/check/check';
import { checkReduction } from '../core/check/reduction/reduction';
import { builderOf, checkedBound, DEFAULT_BUDGET_SECONDS, deadlineIn, testedOf } from './arguments';
import { reductionJson, verdictJson } from './reports';
import type { CheckOptions, CheckResult, Machine, Suite } from './types.js';

/** Proves a suite complete, or finds a faulty machine that passes it. */
export function check(machine: Machine, suite: Suite, options: CheckOptions = {}): CheckResult {
  const { compiled } = testedOf(machine);
  const { problem } = builderOf(compiled, suite, 'check', checkedBound(options)).finish();
  const budget = { shouldStop: deadlineIn(options.budget ?? DEFAULT_BUDGET_SECONDS) };
  return problem.specification.possibilities
    ? reductionJson(problem, checkReduction(problem, budget))
    : verdictJson(problem, checkProblem(problem, budget));
}
