import type { ReactNode } from 'react';
import type { AdaptiveRun } from '../../core/execute/adaptive/adaptive';
import type { RunReport, TestList } from '../../core/execute/run';
import { wordOf } from '../../core/suite/paths';
import { costInWords } from '../../explain/execute/run';
import { counted, figure } from '../../explain/text';
import { ExperimentPanel } from '../implementation/ExperimentPanel';
import { nextTestsTab } from '../implementation/NextTests';
import { useIsStale } from '../implementation/session';
import { SessionBanner } from '../implementation/SessionBanner';
import { useSubject, type Subject } from '../implementation/use-implementation';
import { useLinkedStep } from '../implementation/use-linked-step';
import type { Tab } from '../shared/controls/TabbedView';
import { GENERATED, useKnownSuite } from '../stores/suites';
import { AdaptiveOutcome } from './AdaptiveOutcome';
import { AdaptiveSteps } from './AdaptiveSteps';
import { adaptiveMethodOf, resumeRun, runSession, type RunResults } from './run-store';
import { useRunView, type RunTab } from './run-view';
import { RunControls } from './RunControls';
import { RunList } from './RunList';
import { RunOutcome } from './RunOutcome';
import { RunSteps } from './RunSteps';
import { RunTree } from './RunTree';

export function RunPanel(): ReactNode {
  const subject = useSubject('once');
  const state = runSession.useState();
  const { tests, report, adaptive } = state.results;
  const isStale = useIsStale(state);
  const view = useRunView();
  const suite = useKnownSuite(view.suite, adaptiveMethodOf(view.suite) ? view.suite : GENERATED);
  const { source } = subject;
  useLinkedStep(source, (ready) => resumeRun(ready, suite));
  const tabs: Tab<RunTab>[] = [
    ...(tests && report && !isStale ? resultTabs(tests, report, subject) : []),
    ...(adaptive && !isStale ? adaptiveTabs(adaptive) : []),
  ];
  return (
    <ExperimentPanel
      {...{ subject, tabs }}
      controls={<RunControls {...{ source, suite }} />}
      banner={
        <SessionBanner
          session={runSession}
          invitation="Run the tests to see whether the implementation answers as the machine does."
          progress={progressOf(state.results)}
          fraction={tests && report && report.reached / tests.ends.length}
        >
          {adaptive ? (
            <AdaptiveOutcome run={adaptive} />
          ) : (
            <RunOutcome results={state.results} subject={subject} suite={suite} />
          )}
        </SessionBanner>
      }
      label="Views of the run"
      current={view.tab}
      onTab={(tab) => useRunView.setState({ tab })}
    />
  );
}

function resultTabs(tests: TestList, report: RunReport, subject: Subject): Tab<RunTab>[] {
  const { unanswered } = report;
  const inputsOf = (index: number): string[] =>
    wordOf(tests.tree, tests.ends[unanswered[index]]).map(
      (input) => tests.specification.names.inputs[input],
    );
  return [
    { id: 'tree', label: 'Tree', content: <RunTree tests={tests} report={report} /> },
    { id: 'tests', label: 'Tests', content: <RunList tests={tests} report={report} /> },
    {
      id: 'steps',
      label: 'Step through',
      content: <RunSteps {...{ tests, report }} actual={subject.observable} />,
    },
    ...nextTestsTab(unanswered.length, inputsOf),
  ];
}

function adaptiveTabs(run: AdaptiveRun): Tab<RunTab>[] {
  const { incident, machine } = run;
  const steps: Tab<RunTab> = {
    id: 'steps',
    label: 'Step through',
    content: <AdaptiveSteps run={run} />,
  };
  if (incident?.trouble.kind !== 'unanswered') return [steps];
  const inputs = incident.inputs.map((input) => machine.names.inputs[input]);
  return [steps, ...nextTestsTab(1, () => inputs)];
}

function progressOf({ tests, report, cost }: RunResults): string {
  if (cost) return `So far ${costInWords(cost)}.`;
  if (!tests || !report) return 'Preparing the tests…';
  return `${figure(report.reached)} of ${counted(tests.ends.length, 'test')} run, ${figure(report.failures.length)} failed.`;
}
