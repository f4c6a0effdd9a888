import { strategyFor } from '../../core/diagnose/catalogue';
import { diagnose, type Diagnosis } from '../../core/diagnose/diagnose';
import type { DiagnosisProgress } from '../../core/diagnose/investigation';
import { planDiagnosis, type DiagnoseRequest } from '../../core/diagnose/plan';
import {
  planAdaptive,
  planStored,
  runAdaptive,
  type AdaptivePlan,
  type AdaptiveRun,
} from '../../core/execute/adaptive/adaptive';
import { findAdaptive } from '../../core/execute/adaptive/catalogue';
import { conduct, type Implementation } from '../../core/execute/experiment';
import {
  machineImplementation,
  recordedImplementation,
  type RecordedRun,
} from '../../core/execute/implementations';
import { runTests, type RunReport } from '../../core/execute/run';
import { withRecorded, wordsOf } from '../../core/execute/test-list';
import type { Cost } from '../../core/execute/tester';
import type { CompiledMachine } from '../../core/machine/compile';
import { withChoices } from '../../core/nfsm/possibilities';
import { explainTestError } from '../../explain/check/verdict';
import { explainStrategyRefusal } from '../../explain/diagnose/verdict';
import { explainContradiction, explainUnusable } from '../../explain/execute/incident';
import { explainRefusal } from '../../explain/generation';
import { say } from '../../explain/text';
import { ReadError } from '../../formats/read-error';
import { readRuns } from '../../formats/suites/read';
import {
  declined,
  testsFrom,
  type Declined,
  type Listed,
  type SuiteSource,
} from '../jobs/suite-source';
import { treeTestFrom } from '../jobs/tree-tests';
import { throttled } from '../runtime/throttled';
import { Person, type Ask } from './person';

export type ImplementationSource =
  | { readonly kind: 'machine'; readonly machine: CompiledMachine; readonly seed?: number }
  | { readonly kind: 'script'; readonly code: string }
  | { readonly kind: 'recorded'; readonly runs: string }
  /** `runs` are those that the person has made already. */
  | { readonly kind: 'person'; readonly runs: string };

export interface Order {
  readonly machine: CompiledMachine;
  readonly implementation: ImplementationSource;
  readonly suite?: SuiteSource;
}

/** A report's lists hold only what is new since the one before. */
export type RunNews = Listed | { readonly report: RunReport };

export async function runJob(
  order: Required<Order>,
  tell: (news: RunNews) => Promise<void> | void,
  ask: Ask,
): Promise<Declined | undefined> {
  const suite = testsFrom(order.machine, order.suite);
  if ('reason' in suite) return suite;
  const reporter = new Reporter(tell);
  const mayVary = withChoices(suite.tests.specification) !== undefined;
  const subject = await connect(order, mayVary, (question) =>
    reporter.flush().then(() => ask(question)),
  );
  if ('reason' in subject) return subject;
  const tests = withRecorded(suite.tests, subject.runs ?? []);
  if ('position' in tests)
    return { reason: say`Line ${tests.line} of the runs: ${explainTestError(suite.tests, tests)}` };

  await tell({ ...suite, tests });
  const onTest = (report: RunReport): void => reporter.update(report);
  reporter.update(await conduct(runTests(tests, { onTest }), subject.implementation));
  await reporter.flush();
  return undefined;
}

/** Sends results as they come, so that they outlive a worker that is cancelled. */
class Reporter {
  private latest?: RunReport;
  private sent = { failures: 0, passes: 0, unanswered: 0 };
  private readonly flushSoon = throttled<void>(() => void this.flush());

  constructor(private readonly tell: (news: RunNews) => Promise<void> | void) {}

  update(report: RunReport): void {
    this.latest = report;
    this.flushSoon();
  }

  async flush(): Promise<void> {
    const { latest, sent } = this;
    if (!latest) return;
    const [failures, passes] = [
      latest.failures.slice(sent.failures),
      latest.passes.slice(sent.passes),
    ];
    const unanswered = latest.unanswered.slice(sent.unanswered);
    this.sent = {
      failures: latest.failures.length,
      passes: latest.passes.length,
      unanswered: latest.unanswered.length,
    };
    await this.tell({ report: { ...latest, failures, passes, unanswered } });
  }
}

/** Runs an adaptive method, or a stored test that is a tree. */
export async function adaptiveJob(
  order: Required<Order>,
  tell: (cost: Cost) => void,
  ask: Ask,
): Promise<AdaptiveRun | Declined> {
  const plan = adaptivePlanFor(order);
  if ('reason' in plan) return plan;
  const subject = await connect(order, false, ask);
  return 'reason' in subject
    ? subject
    : conduct(runAdaptive(plan, throttled(tell)), subject.implementation);
}

function adaptivePlanFor({ machine, suite }: Required<Order>): AdaptivePlan | Declined {
  if ('text' in suite) {
    const stored = treeTestFrom(machine, suite.text);
    return 'reason' in stored ? stored : planStored(stored.machine, stored.test);
  }
  const method = findAdaptive(suite.method);
  if (!method) throw new RangeError(`Unknown method: ${suite.method}`);
  const plan = planAdaptive(machine, method, suite);
  return 'refusal' in plan
    ? declined(explainRefusal(machine, method.id, plan.refusal), plan.refusal)
    : plan;
}

export async function diagnoseJob(
  order: Order & { readonly request: DiagnoseRequest; readonly work: number },
  tell: (progress: DiagnosisProgress) => void,
  ask: Ask,
): Promise<Diagnosis | Declined> {
  const { machine, implementation, request, work } = order;
  const suite = order.suite && testsFrom(machine, order.suite);
  if (suite && 'reason' in suite) return suite;
  let latest: DiagnosisProgress | undefined;
  const askWithProgress: Ask = (question) => {
    if (latest) tell(latest);
    return ask(question);
  };
  const mayVary = strategyFor(machine, request.strategy).takesAlternatives ?? false;
  const subject = await connect(order, mayVary, askWithProgress);
  if ('reason' in subject) return subject;
  const plan = planDiagnosis(machine, {
    ...request,
    tests: suite && wordsOf(suite.tests),
    recorded: subject.runs?.map(({ inputs }) =>
      inputs.map((name) => machine.names.inputs.indexOf(name)),
    ),
    known: implementation.kind === 'machine' ? implementation.machine : undefined,
  });
  if ('refusal' in plan) {
    return declined(explainStrategyRefusal(machine, request.strategy, plan.refusal), plan.refusal);
  }
  const report = throttled(tell);
  const onProgress = (progress: DiagnosisProgress): void => report((latest = progress));
  return conduct(diagnose(plan, { work, onProgress }), subject.implementation);
}

interface Subject {
  readonly implementation: Implementation;
  readonly runs?: readonly RecordedRun[];
}

async function connect(
  { machine: { names }, implementation: source }: Order,
  mayVary: boolean,
  ask: Ask,
): Promise<Subject | Declined> {
  if (source.kind === 'machine') {
    const reason = explainUnusable(source.machine, mayVary);
    return reason
      ? { reason }
      : { implementation: machineImplementation(source.machine, source.seed) };
  }
  if (source.kind === 'script') {
    const { scriptImplementation } = await import('./script');
    return { implementation: await scriptImplementation(source.code) };
  }
  const runs = runsIn(source.runs, names.inputs);
  if ('reason' in runs) return runs;
  if (source.kind === 'person') {
    const person = new Person(ask, runs);
    return { implementation: person, runs: runs.length > 0 ? runs : undefined };
  }
  const record = recordedImplementation(runs, mayVary);
  return 'position' in record
    ? { reason: explainContradiction(record) }
    : { implementation: record, runs };
}

function runsIn(text: string, inputs: readonly string[]): readonly RecordedRun[] | Declined {
  try {
    return readRuns(text, { inputs }).tests;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { reason: say`The recorded runs cannot be read: ${error.message}.` };
  }
}
