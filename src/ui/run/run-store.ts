import { proxy } from 'comlink';
import type { AdaptiveRun } from '../../core/execute/adaptive/adaptive';
import { ADAPTIVE_METHODS } from '../../core/execute/adaptive/catalogue';
import type { AdaptiveMethod } from '../../core/execute/adaptive/method';
import type { RunReport } from '../../core/execute/run';
import type { Cost } from '../../core/execute/tester';
import type { GenerateRequest } from '../../core/generate/plan';
import type { CompiledMachine } from '../../core/machine/compile';
import { isTreeTest } from '../../formats/suites/tree-test';
import type { ImplementationSource, Order } from '../../workers/experiment/connect';
import type { RunNews } from '../../workers/experiment/run';
import type { Listed } from '../../workers/jobs/suite-source';
import { Session } from '../implementation/session';
import { mostStatesOf } from '../stores/bound';
import { compiled, useDocument } from '../stores/document';
import { sourceOfSuite } from '../stores/suites';
import { currentTested } from '../stores/tested';
import { useRunView } from './run-view';

export interface RunResults extends Partial<Listed> {
  readonly report?: RunReport;
  /** For an adaptive test: its cost so far, and then all of it. */
  readonly cost?: Cost;
  readonly adaptive?: AdaptiveRun;
}

export const runSession = new Session<RunResults>({});

export function startRun(implementation: ImplementationSource, suiteName: string): void {
  const machine = compiled(currentTested());
  const method = adaptiveMethodOf(suiteName);
  const suite = method ? adaptiveRequest(machine, method) : sourceOfSuite(suiteName);
  const order = { machine, implementation, suite };
  const isAdaptive = method !== undefined || ('text' in suite && isTreeTest(suite.text));
  useRunView.setState({ tab: isAdaptive ? 'steps' : 'tree', test: undefined });
  if (isAdaptive) return startAdaptive(order);
  runSession.start((api, ask, keep) =>
    api.run(
      order,
      proxy((news: RunNews) => keep((results) => withNews(results, news))),
      ask,
    ),
  );
}

/** Runs again, and returns to the test that was being stepped through. */
export function resumeRun(implementation: ImplementationSource, suiteName: string): void {
  const { test } = useRunView.getState();
  startRun(implementation, suiteName);
  useRunView.setState({ tab: 'steps', test });
}

/** An adaptive method stands among the suites under a name that none of those can have. */
export function suiteNameOf({ id }: AdaptiveMethod): string {
  return `\n${id}`;
}

export function adaptiveMethodOf(suiteName: string): AdaptiveMethod | undefined {
  return ADAPTIVE_METHODS.find((method) => suiteNameOf(method) === suiteName);
}

function adaptiveRequest(machine: CompiledMachine, { id, bound }: AdaptiveMethod): GenerateRequest {
  const { settings } = useDocument.getState();
  const maxStates = bound === 'given' ? mostStatesOf(machine, settings) : undefined;
  return { method: id, options: settings.options, choices: settings.choices, maxStates };
}

function startAdaptive(order: Required<Order>): void {
  runSession.start(async (api, ask, keep) => {
    const result = await api.runAdaptive(
      order,
      proxy((cost: Cost) => keep((results) => ({ ...results, cost }))),
      ask,
    );
    if ('reason' in result) return result;
    keep(() => ({ adaptive: result }));
    return undefined;
  });
}

function withNews(results: RunResults, news: RunNews): RunResults {
  if ('tests' in news) return news;
  const { failures = [], passes = [], unanswered = [] } = results.report ?? {};
  const { report } = news;
  return {
    ...results,
    report: {
      ...report,
      failures: failures.concat(report.failures),
      passes: passes.concat(report.passes),
      unanswered: unanswered.concat(report.unanswered),
    },
  };
}

export function stepThrough(test: number): void {
  useRunView.setState({ tab: 'steps', test });
}
