import type { ReactNode } from 'react';
import type { Diagnosis } from '../../core/diagnose/diagnose';
import type { DiagnosisWalkthrough } from '../../explain/diagnose/walkthrough';
import { costInWords } from '../../explain/execute/run';
import { ExhibitView } from '../stepper/ExhibitView';
import { Stepper } from '../stepper/Stepper';
import { useShownPlace } from '../stores/place';
import { clearSelection } from '../stores/selection';
import { useDiagnoseView } from './diagnose-view';
import { useLitCells } from './lit-cells';
import { MutantGraph } from './MutantGraph';
import { SuspectTrail } from './SuspectTrail';

function goTo(step: number): void {
  clearSelection();
  useDiagnoseView.setState({ step });
}

export function DiagnosisSteps({
  diagnosis,
  walkthrough,
}: {
  diagnosis: Diagnosis;
  walkthrough: DiagnosisWalkthrough;
}): ReactNode {
  const index = Math.min(
    useDiagnoseView(({ step }) => step),
    walkthrough.stepCount - 1,
  );
  useShownPlace({ step: index });
  const step = walkthrough.step(index);
  const { shown, above, mutant, cost } = step;
  useLitCells(step, diagnosis.components !== undefined);
  return (
    <div className="diagnosis-steps stack grow">
      <div className="trail-bar small">
        <SuspectTrail walkthrough={walkthrough} current={index} onStep={goTo} />
      </div>
      <div className="scene grow">
        {(shown ?? above) && (
          <div key={index} className="analysis scroll" tabIndex={0}>
            {above && <ExhibitView exhibit={above} />}
            {shown && <ExhibitView exhibit={shown} />}
          </div>
        )}
        {mutant && mutant.length > 0 && (
          <div className="stack">
            <MutantGraph diagnosis={diagnosis} hypothesis={mutant} />
          </div>
        )}
      </div>
      <Stepper
        {...{ walkthrough, index, step }}
        onStep={goTo}
        tools={<span className="muted">So far {costInWords(cost)}</span>}
      />
    </div>
  );
}
