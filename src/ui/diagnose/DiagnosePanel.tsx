import { useMemo, type ReactNode } from 'react';
import { strategyFor } from '../../core/diagnose/catalogue';
import type { Diagnosis } from '../../core/diagnose/diagnose';
import type { Activity, DiagnosisProgress } from '../../core/diagnose/investigation';
import { diagnosisWalkthrough } from '../../explain/diagnose/walkthrough';
import { costInWords } from '../../explain/execute/run';
import { counted } from '../../explain/text';
import { ImplementationView } from '../implementation/ImplementationView';
import { NextTests } from '../implementation/NextTests';
import { useIsStale } from '../implementation/session';
import { SessionBanner } from '../implementation/SessionBanner';
import { useSubject, type Subject } from '../implementation/use-implementation';
import { useLinkedStep } from '../implementation/use-linked-step';
import { Banner } from '../shared/controls/Banner';
import { TabbedView, type Tab } from '../shared/controls/TabbedView';
import { useBuilt } from '../stores/product';
import { useSetup } from '../stores/setup';
import { useKnownSuite } from '../stores/suites';
import { useCompiledMachine } from '../stores/tested';
import { diagnoseSession, startDiagnosis } from './diagnose-store';
import { OWN_TESTS, useDiagnoseView, type DiagnoseTab } from './diagnose-view';
import './diagnose.css';
import { DiagnoseControls } from './DiagnoseControls';
import { DiagnosisBanner } from './DiagnosisBanner';
import { DiagnosisResult } from './DiagnosisResult';
import { DiagnosisSteps } from './DiagnosisSteps';
import { useLitCells } from './lit-cells';

const ACTIVITIES: Record<Activity, string> = {
  detecting: 'Looking for a failure',
  locating: 'Narrowing the suspects',
  confirming: 'Confirming the suspect',
};

export function DiagnosePanel(): ReactNode {
  const subject = useSubject('anew');
  const state = diagnoseSession.useState();
  const isStale = useIsStale(state);
  const { progress, diagnosis } = isStale ? ({} as typeof state.results) : state.results;
  const view = useDiagnoseView();
  const suite = useKnownSuite(view.suite, OWN_TESTS);
  useLinkedStep(subject.source, (source, step) => {
    startDiagnosis(source, suite);
    useDiagnoseView.setState({ tab: 'steps', step });
  });
  const tabs = useTabs(subject, diagnosis);
  const [machine, built, { strategy }] = [useCompiledMachine(), useBuilt(), useSetup().diagnosis];
  useLitCells(
    useMemo(
      () => (diagnosis ? undefined : progress && { stressed: progress.suspicion.cells }),
      [diagnosis, progress],
    ),
    built && strategyFor(machine, strategy, true).needsSystem,
  );
  return (
    <div className="experiment-panel stack scroll grow">
      <div className="work-head stack">
        <DiagnoseControls source={subject.source} suite={suite} />
        <div className="verdict stack">
          <SessionBanner
            session={diagnoseSession}
            invitation="Find the fault: the app tests the implementation until it can say which transitions are wrong."
            progress={
              progress
                ? `${ACTIVITIES[progress.activity]}: ${soFar(progress)}`
                : 'Preparing the tests…'
            }
          >
            {diagnosis ? (
              <DiagnosisBanner {...{ diagnosis, subject, suite }} />
            ) : (
              <Banner tone="info">Cancelled{progress ? ` after ${soFar(progress)}` : '.'}</Banner>
            )}
          </SessionBanner>
        </div>
      </div>
      <div className="suite-views stack grow">
        <TabbedView
          label="Views of the diagnosis"
          tabs={tabs}
          current={tabs.some(({ id }) => id === view.tab) ? view.tab : 'implementation'}
          onChange={(tab) => useDiagnoseView.setState({ tab })}
        />
      </div>
    </div>
  );
}

function soFar({ cost, suspicion: { machines = 0, cells } }: DiagnosisProgress): string {
  const left =
    cells.length === 0
      ? ''
      : `, with ${counted(machines || cells.length, 'suspect')} lit on the graph`;
  return `${costInWords(cost)}${left}.`;
}

function useTabs(subject: Subject, diagnosis?: Diagnosis): Tab<DiagnoseTab>[] {
  const { isSecret } = subject;
  const walkthrough = useMemo(
    () => diagnosis && diagnosisWalkthrough(diagnosis, isSecret),
    [diagnosis, isSecret],
  );
  const tabs: Tab<DiagnoseTab>[] = [
    {
      id: 'implementation',
      label: 'Implementation',
      content: <ImplementationView subject={subject} />,
    },
  ];
  if (!diagnosis || !walkthrough) return tabs;
  const { nextTests, names } = diagnosis;
  const inputsOf = (index: number): string[] =>
    nextTests[index].map((input) => names.inputs[input]);
  tabs.push(
    { id: 'result', label: 'Result', content: <DiagnosisResult {...{ diagnosis, walkthrough }} /> },
    {
      id: 'steps',
      label: 'Step through',
      content: <DiagnosisSteps {...{ diagnosis, walkthrough }} />,
    },
  );
  if (nextTests.length > 0)
    tabs.push({
      id: 'next',
      label: 'Tests to run next',
      content: <NextTests count={nextTests.length} inputsOf={inputsOf} />,
    });
  return tabs;
}
