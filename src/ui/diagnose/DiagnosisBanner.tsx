import type { ReactNode } from 'react';
import type { Diagnosis, DiagnosisVerdict } from '../../core/diagnose/diagnose';
import { CONFIRM_OPTION, DEFAULT_WORK } from '../../core/diagnose/strategy';
import { AUTO } from '../../core/generate/catalogue';
import { explainDiagnosis, explainLocated, titleOf } from '../../explain/diagnose/verdict';
import { MOST_FAULTS } from '../../formats/document/setup';
import { reveal, type Subject } from '../implementation/use-implementation';
import { Banner } from '../shared/controls/Banner';
import { LONGER } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { changeDiagnosis, currentSetup, useSetup } from '../stores/setup';
import { diagnoseSession, startDiagnosis } from './diagnose-store';
import { useDiagnoseView } from './diagnose-view';

const TONES = {
  'no-fault-seen': 'good',
  located: 'error',
  ambiguous: 'warning',
  unexplained: 'warning',
  unknown: 'warning',
} as const satisfies Record<DiagnosisVerdict, string>;

interface DiagnosisBannerProps {
  readonly diagnosis: Diagnosis;
  readonly subject: Subject;
  readonly suite: string;
}

export function DiagnosisBanner(props: DiagnosisBannerProps): ReactNode {
  const { diagnosis } = props;
  const { verdict, nextTests } = diagnosis;
  const tone = verdict === 'no-fault-seen' && nextTests.length > 0 ? 'warning' : TONES[verdict];
  return (
    <Banner
      tone={tone}
      actions={
        <span className="stack banner-actions">
          <NextMoves {...props} />
        </span>
      }
    >
      <h2>{titleOf(diagnosis)}</h2>
      {explainLocated(diagnosis).map((text, index) => (
        <p key={index} className="fault">
          <Prose text={text} />
        </p>
      ))}
      <p className="small">
        <Prose text={explainDiagnosis(diagnosis)} />
      </p>
    </Banner>
  );
}

function NextMoves({
  diagnosis,
  subject: { source, isSecret },
  suite,
}: DiagnosisBannerProps): ReactNode {
  const { verdict, strategy, nextTests, confirmedUpToStates, incident, refusal } = diagnosis;
  const { implementation, diagnosis: setup } = useSetup();
  const work = diagnoseSession.useState(({ results }) => results.work ?? DEFAULT_WORK);
  if (!source) return null;
  const again = (label: string, change: Partial<typeof setup>, more = 1): ReactNode => {
    const start = (): void => {
      changeDiagnosis({ strategy, ...change });
      startDiagnosis(
        source.kind === 'person' ? { ...source, runs: currentSetup().typed } : source,
        suite,
        more * work,
      );
    };
    return <button onClick={start}>{label}</button>;
  };
  const showMutant = (): void => {
    reveal(implementation.mystery);
    useDiagnoseView.setState({ tab: 'implementation' });
  };
  const canConfirm =
    verdict === 'located' &&
    confirmedUpToStates === undefined &&
    nextTests.length === 0 &&
    !diagnosis.transitions;
  const canAllowMore =
    verdict === 'unexplained' && !diagnosis.components && setup.maxFaults < MOST_FAULTS;
  return (
    <>
      {nextTests.length > 0 && (
        <button onClick={() => useDiagnoseView.setState({ tab: 'next' })}>See what to run</button>
      )}
      {canConfirm &&
        again('Confirm it', { options: { ...setup.options, [CONFIRM_OPTION.id]: 'yes' } })}
      {canAllowMore &&
        (strategy === AUTO || diagnosis.transitions
          ? again('Allow one more fault', { maxFaults: setup.maxFaults + 1 })
          : again('Try Auto', { strategy: AUTO }))}
      {verdict === 'unknown' && !incident && !refusal && again('Search for longer', {}, LONGER)}
      {isSecret && <button onClick={showMutant}>Reveal the mutant</button>}
    </>
  );
}
