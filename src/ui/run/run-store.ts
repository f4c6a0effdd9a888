import { proxy } from 'comlink';
import { create } from 'zustand';
import type { RunReport } from '../../core/execute/run';
import type { ImplementationSource, RunNews } from '../../workers/experiment-jobs';
import { type Listed } from '../../workers/suite-source';
import { Session } from '../implementation/session';
import { compiled, currentContent, useDocument } from '../stores/document';
import { GENERATED, sourceOfSuite } from '../stores/suites';

export type RunTab = 'implementation' | 'tree' | 'tests' | 'steps' | 'next';

interface RunView {
  readonly suite: string;
  readonly tab: RunTab;
  /** The test that is stepped through. */
  readonly test?: number;
}

const FIRST_VIEW: RunView = { suite: GENERATED, tab: 'implementation' };

export const useRunView = create<RunView>(() => FIRST_VIEW);

useDocument.subscribe((now, before) => {
  if (now.id !== before.id) useRunView.setState(FIRST_VIEW, true);
});

export interface RunResults extends Partial<Listed> {
  readonly report?: RunReport;
}

export const runSession = new Session<RunResults>({});

export function startRun(implementation: ImplementationSource, suiteName: string): void {
  const order = {
    machine: compiled(currentContent().machine),
    implementation,
    suite: sourceOfSuite(suiteName),
  };
  useRunView.setState({ tab: 'tree', test: undefined });
  runSession.start((api, ask, keep) =>
    api.run(
      order,
      proxy((news: RunNews) => keep((results) => withNews(results, news))),
      ask,
    ),
  );
}

function withNews(results: RunResults, news: RunNews): RunResults {
  if ('tests' in news) return news;
  const { failures = [], unanswered = [] } = results.report ?? {};
  const { report } = news;
  return {
    ...results,
    report: {
      ...report,
      failures: failures.concat(report.failures),
      unanswered: unanswered.concat(report.unanswered),
    },
  };
}

export function stepThrough(test: number): void {
  useRunView.setState({ tab: 'steps', test });
}
