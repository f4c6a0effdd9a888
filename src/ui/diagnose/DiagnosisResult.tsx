import { useMemo, useState, type ReactNode } from 'react';
import type { Diagnosis } from '../../core/diagnose/diagnose';
import type { Hypothesis } from '../../core/diagnose/fitting';
import { speakerFor } from '../../explain/diagnose/speaker';
import { explainAssumptions, explainCost } from '../../explain/diagnose/verdict';
import type { DiagnosisWalkthrough } from '../../explain/diagnose/walkthrough';
import { figure } from '../../explain/text';
import { Paged } from '../shared/controls/Paged';
import { Prose, Sentences } from '../shared/prose/Prose';
import { useDiagnoseView } from './diagnose-view';
import { useLitCells } from './lit-cells';
import { MutantGraph } from './MutantGraph';
import { SuspectTrail } from './SuspectTrail';

interface ResultProps {
  readonly diagnosis: Diagnosis;
  readonly walkthrough: DiagnosisWalkthrough;
}

export function DiagnosisResult({ diagnosis, walkthrough }: ResultProps): ReactNode {
  const listed = useMemo(
    () =>
      diagnosis.groups.flatMap((group, number) =>
        group.map((hypothesis, place) => ({ hypothesis, number, place })),
      ),
    [diagnosis],
  );
  const [picked, setPicked] = useState(0);
  const shown = listed.at(picked)?.hypothesis ?? listed.at(0)?.hypothesis;
  useLitCells(
    useMemo(() => shown && { stressed: shown.map(({ cell }) => cell) }, [shown]),
    diagnosis.components !== undefined,
  );
  const assumptions = explainAssumptions(diagnosis);
  return (
    <>
      {shown && (
        <div className={`suspects grow ${listed.length > 1 ? 'several' : ''}`}>
          {listed.length > 1 && (
            <SuspectList {...{ diagnosis, listed, picked }} onPick={setPicked} />
          )}
          <div className="stack">
            <MutantGraph diagnosis={diagnosis} hypothesis={shown} />
          </div>
        </div>
      )}
      <div className="witness-notes stack small">
        <SuspectTrail
          walkthrough={walkthrough}
          onStep={(step) => useDiagnoseView.setState({ tab: 'steps', step })}
        />
        <p>
          <Prose text={explainCost(diagnosis)} />
        </p>
        {assumptions.length > 0 && (
          <p>
            <strong>Assumptions.</strong> <Sentences texts={assumptions} />
          </p>
        )}
      </div>
    </>
  );
}

interface SuspectListProps {
  readonly diagnosis: Diagnosis;
  readonly listed: readonly { hypothesis: Hypothesis; number: number; place: number }[];
  readonly picked: number;
  readonly onPick: (index: number) => void;
}

function SuspectList({ diagnosis, listed, picked, onPick }: SuspectListProps): ReactNode {
  const { groups, isCutShort } = diagnosis;
  const speak = speakerFor(diagnosis);
  return (
    <div className="stack suspect-list small">
      <p className="list-intro muted">
        {groups.length === 1
          ? 'No test can tell these apart.'
          : 'No test can tell apart those under one number.'}
        {isCutShort && ' The list is cut short.'}
      </p>
      <Paged count={listed.length}>
        {(indices) =>
          indices.map((index) => (
            <button
              key={index}
              className="quiet"
              aria-pressed={index === picked}
              onClick={() => onPick(index)}
            >
              <span className="test-number">
                {listed[index].place > 0 ? 'or' : `${figure(listed[index].number + 1)}.`}
              </span>
              <span>
                <Prose text={speak.hypothesis(listed[index].hypothesis)} />
              </span>
            </button>
          ))
        }
      </Paged>
    </div>
  );
}
