import { STRATEGIES, strategyFor } from '../core/diagnose/catalogue';
import { diagnose as diagnosisOf } from '../core/diagnose/diagnose';
import { planDiagnosis } from '../core/diagnose/plan';
import { conduct } from '../core/execute/experiment';
import { runTests } from '../core/execute/run';
import { testListFrom, wordsOf } from '../core/execute/test-list';
import type { Refusal } from '../core/generate/refusal';
import { checkProperty } from '../core/machine/properties';
import { explainStrategyRefusal } from '../explain/diagnose/verdict';
import { plainText } from '../explain/text';
import {
  builderOf,
  checkedId,
  checkedOptions,
  checkWholeNumbers,
  deadlineIn,
  testedOf,
} from './arguments';
import { implementationOf } from './implementation';
import { diagnosisJson, failuresJson, runSummary } from './reports';
import {
  WorkbenchError,
  type DiagnoseOptions,
  type DiagnoseResult,
  type Implementation,
  type Machine,
  type RunResult,
  type Suite,
} from './types.js';

/** Runs each test on an implementation, and compares the answers with the machine's. */
export async function run(
  machine: Machine,
  suite: Suite,
  implementation: Implementation | Machine,
): Promise<RunResult> {
  const { compiled } = testedOf(machine);
  const tests = testListFrom(builderOf(compiled, suite, 'run'));
  const total = tests.ends.length;
  if (total === 0) throw new WorkbenchError('the suite has no tests');
  const mayVary = !checkProperty(compiled, 'deterministic').holds;
  const report = await conduct(runTests(tests, {}), implementationOf(implementation, mayVary));
  const ran = { tests, report, total };
  return { ...runSummary(ran), failures: [...failuresJson(ran)] };
}

/** Tests an implementation until it can say which of its transitions are wrong. */
export async function diagnose(
  machine: Machine,
  implementation: Implementation | Machine,
  settings: DiagnoseOptions = {},
): Promise<DiagnoseResult> {
  const { strategy = STRATEGIES[0].id, suite, maxFaults, extra, seed, budget } = settings;
  const { compiled, system } = testedOf(machine);
  checkedId('strategy', strategy, STRATEGIES);
  checkWholeNumbers({ maxFaults, extra, seed });
  const declared = strategyFor(compiled, strategy);
  const refused = (refusal: Refusal): WorkbenchError =>
    new WorkbenchError(plainText(explainStrategyRefusal(compiled, strategy, refusal)));

  const plan = planDiagnosis(compiled, {
    ...{ strategy, maxFaults, extra, seed, system },
    options: checkedOptions(declared, Object.entries(settings.options ?? {})),
    tests: suite && wordsOf(testListFrom(builderOf(compiled, suite, 'run'))),
  });
  if ('refusal' in plan) throw refused(plan.refusal);

  const limits = budget === undefined ? {} : { work: Infinity, shouldStop: deadlineIn(budget) };
  const subject = implementationOf(implementation, declared.takesAlternatives ?? false, seed);
  const diagnosis = await conduct(diagnosisOf(plan, limits), subject);
  if (diagnosis.refusal) throw refused(diagnosis.refusal);
  return diagnosisJson(diagnosis);
}
