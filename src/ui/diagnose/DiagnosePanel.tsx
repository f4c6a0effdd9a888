import { useMemo, type ReactNode } from 'react';
import { strategyFor } from '../../core/diagnose/catalogue';
import type { Diagnosis } from '../../core/diagnose/diagnose';
import type { Activity, DiagnosisProgress } from '../../core/diagnose/investigation';
import { diagnosisWalkthrough } from '../../explain/diagnose/walkthrough';
import { costInWords } from '../../explain/execute/run';
import { counted } from '../../explain/text';
import { ExperimentPanel } from '../implementation/ExperimentPanel';
import { nextTestsTab } from '../implementation/NextTests';
import { useIsStale } from '../implementation/session';
import { SessionBanner } from '../implementation/SessionBanner';
import { useSubject, type Subject } from '../implementation/use-implementation';
import { useLinkedStep } from '../implementation/use-linked-step';
import { Banner } from '../shared/controls/Banner';
import type { Tab } from '../shared/controls/TabbedView';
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
    <ExperimentPanel
      {...{ subject, tabs }}
      controls={<DiagnoseControls source={subject.source} suite={suite} />}
      banner={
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
      }
      label="Views of the diagnosis"
      current={view.tab}
      onTab={(tab) => useDiagnoseView.setState({ tab })}
    />
  );
}

function soFar({ cost, suspicion: { machines = 0, cells } }: DiagnosisProgress): string {
  const left =
    cells.length === 0
      ? ''
      : `, with ${counted(machines || cells.length, 'suspect')} lit on the graph`;
  return `${costInWords(cost)}${left}.`;
}

function useTabs({ isSecret }: Subject, diagnosis?: Diagnosis): Tab<DiagnoseTab>[] {
  const walkthrough = useMemo(
    () => diagnosis && diagnosisWalkthrough(diagnosis, isSecret),
    [diagnosis, isSecret],
  );
  if (!diagnosis || !walkthrough) return [];
  const { nextTests, names } = diagnosis;
  const inputsOf = (index: number): string[] =>
    nextTests[index].map((input) => names.inputs[input]);
  return [
    { id: 'result', label: 'Result', content: <DiagnosisResult {...{ diagnosis, walkthrough }} /> },
    {
      id: 'steps',
      label: 'Step through',
      content: <DiagnosisSteps {...{ diagnosis, walkthrough }} />,
    },
    ...nextTestsTab(nextTests.length, inputsOf),
  ];
}
