import {
  planAdaptive,
  planStored,
  runAdaptive,
  type AdaptivePlan,
  type AdaptiveRun,
} from '../../core/execute/adaptive/adaptive';
import { findAdaptive } from '../../core/execute/adaptive/catalogue';
import { conduct } from '../../core/execute/experiment';
import { runTests, type RunReport } from '../../core/execute/run';
import { withRecorded } from '../../core/execute/test-list';
import type { Cost } from '../../core/execute/tester';
import { withChoices } from '../../core/nfsm/possibilities';
import { explainTestError } from '../../explain/check/verdict';
import { explainRefusal } from '../../explain/generation';
import { say } from '../../explain/text';
import { declined, type Declined } from '../jobs/declined';
import { testsFrom, treeTestFrom, type Listed } from '../jobs/suite-source';
import { throttled } from '../runtime/throttled';
import { connect, type Order } from './connect';
import type { Ask } from './person';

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
