import type { ReactNode } from 'react';
import type { AdaptiveRun } from '../../core/execute/adaptive/adaptive';
import { ADAPTIVE_METHODS } from '../../core/execute/adaptive/catalogue';
import type { RunReport, TestList } from '../../core/execute/run';
import { wordOf } from '../../core/suite/paths';
import { ADAPTIVE_SUMMARIES } from '../../explain/execute/adaptive';
import { explainIncident } from '../../explain/execute/incident';
import { costInWords, explainPass, explainRun } from '../../explain/execute/run';
import { counted, figure } from '../../explain/text';
import { diagnoseAfterRun } from '../diagnose/diagnose-store';
import { ImplementationChooser, SuiteChooser } from '../implementation/Choosers';
import { ImplementationView } from '../implementation/ImplementationView';
import { NextTests } from '../implementation/NextTests';
import { useIsStale } from '../implementation/session';
import { SessionBanner } from '../implementation/SessionBanner';
import { useSubject, type Subject } from '../implementation/use-implementation';
import { useLinkedStep } from '../implementation/use-linked-step';
import { Banner } from '../shared/controls/Banner';
import { TabbedView, type Tab } from '../shared/controls/TabbedView';
import { Prose } from '../shared/prose/Prose';
import { GENERATED, useKnownSuite } from '../stores/suites';
import { AdaptiveControls } from './AdaptiveControls';
import { AdaptiveOutcome } from './AdaptiveOutcome';
import { AdaptiveSteps } from './AdaptiveSteps';
import {
  adaptiveMethodOf,
  resumeRun,
  runSession,
  startRun,
  stepThrough,
  suiteNameOf,
  type RunResults,
} from './run-store';
import { useRunView, type RunTab } from './run-view';
import { RunList } from './RunList';
import { RunSteps } from './RunSteps';
import { RunTree } from './RunTree';

export function RunPanel(): ReactNode {
  const subject = useSubject('once');
  const state = runSession.useState();
  const { tests, report, adaptive } = state.results;
  const isStale = useIsStale(state);
  const view = useRunView();
  const method = adaptiveMethodOf(view.suite);
  const suite = useKnownSuite(view.suite, method ? view.suite : GENERATED);
  const { source } = subject;
  useLinkedStep(source, (ready) => resumeRun(ready, suite));
  const tabs: Tab<RunTab>[] = [
    {
      id: 'implementation',
      label: 'Implementation',
      content: <ImplementationView subject={subject} />,
    },
    ...(tests && report && !isStale ? resultTabs(tests, report, subject) : []),
    ...(adaptive && !isStale ? adaptiveTabs(adaptive) : []),
  ];
  return (
    <div className="experiment-panel stack scroll grow">
      <div className="work-head stack">
        <div className="work-controls row">
          <ImplementationChooser onChoose={() => useRunView.setState({ tab: 'implementation' })} />
          <SuiteChooser suite={suite} onChoose={(chosen) => useRunView.setState({ suite: chosen })}>
            <option value={GENERATED}>Generated</option>
            <optgroup label="Chosen by the answers">
              {ADAPTIVE_METHODS.map((one) => (
                <option key={one.id} value={suiteNameOf(one)} title={ADAPTIVE_SUMMARIES[one.id]}>
                  {one.name}
                </option>
              ))}
            </optgroup>
          </SuiteChooser>
          <button
            className="primary start"
            disabled={!source}
            onClick={() => source && startRun(source, suite)}
          >
            Run the tests
          </button>
        </div>
        {method && <AdaptiveControls method={method} />}
        <div className="verdict stack">
          <SessionBanner
            session={runSession}
            invitation="Run the tests to see whether the implementation answers as the machine does."
            progress={progressOf(state.results)}
            fraction={tests && report && report.reached / tests.ends.length}
          >
            {adaptive ? (
              <AdaptiveOutcome run={adaptive} />
            ) : (
              <Outcome results={state.results} subject={subject} suite={suite} />
            )}
          </SessionBanner>
        </div>
      </div>
      <div className="suite-views stack grow">
        <TabbedView
          label="Views of the run"
          tabs={tabs}
          current={tabs.some(({ id }) => id === view.tab) ? view.tab : 'implementation'}
          onChange={(tab) => useRunView.setState({ tab })}
        />
      </div>
    </div>
  );
}

function resultTabs(tests: TestList, report: RunReport, subject: Subject): Tab<RunTab>[] {
  const { unanswered } = report;
  const inputsOf = (index: number): string[] =>
    wordOf(tests.tree, tests.ends[unanswered[index]]).map(
      (input) => tests.specification.names.inputs[input],
    );
  const next: Tab<RunTab> = {
    id: 'next',
    label: 'Tests to run next',
    content: <NextTests count={unanswered.length} inputsOf={inputsOf} />,
  };
  return [
    { id: 'tree', label: 'Tree', content: <RunTree tests={tests} report={report} /> },
    { id: 'tests', label: 'Tests', content: <RunList tests={tests} report={report} /> },
    {
      id: 'steps',
      label: 'Step through',
      content: <RunSteps {...{ tests, report }} actual={subject.observable} />,
    },
    ...(unanswered.length > 0 ? [next] : []),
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
  return [
    steps,
    {
      id: 'next',
      label: 'Tests to run next',
      content: <NextTests count={1} inputsOf={() => inputs} />,
    },
  ];
}

function progressOf({ tests, report, cost }: RunResults): string {
  if (cost) return `So far ${costInWords(cost)}.`;
  if (!tests || !report) return 'Preparing the tests…';
  return `${figure(report.reached)} of ${counted(tests.ends.length, 'test')} run, ${figure(report.failures.length)} failed.`;
}

function Outcome({
  results,
  subject,
  suite,
}: {
  results: RunResults;
  subject: Subject;
  suite: string;
}): ReactNode {
  const { tests, report, promise } = results;
  const isCancelled = runSession.useState(({ status }) => status === 'cancelled');
  if (!tests || !report) return <Banner tone="info">Cancelled.</Banner>;
  const { failures, incident, passed, cost } = report;
  const total = tests.ends.length;
  const { source } = subject;
  const actions = failures.length > 0 && (
    <>
      <button onClick={() => stepThrough(failures[0].test)}>See why</button>
      <button disabled={!source} onClick={() => source && diagnoseAfterRun(source, suite)}>
        Find the fault
      </button>
    </>
  );
  const tone = failures.length > 0 || incident ? 'error' : passed === total ? 'good' : 'warning';
  return (
    <Banner tone={tone} actions={actions}>
      {isCancelled && 'Cancelled. '}
      {incident && (
        <p>
          <Prose text={explainIncident(tests.specification.names.inputs, incident)} />
        </p>
      )}
      <Prose text={explainRun(report, total)} />{' '}
      {passed === total && <Prose text={explainPass(tests, report, promise)} />}
      <p className="small">It took {costInWords(cost)}.</p>
    </Banner>
  );
}
