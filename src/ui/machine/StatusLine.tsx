import { useMemo, type ReactNode } from 'react';
import type { PropertyName } from '../../core/machine/properties';
import { GLOSSARY } from '../../explain/glossary';
import { explainWitness, PROPERTY_WORDING } from '../../explain/properties';
import { counted } from '../../explain/text';
import { errorsIn, parseLines } from '../../formats/arrow/parse';
import { Hint } from '../shared/prose/Definition';
import { Prose } from '../shared/prose/Prose';
import { useContent, useMachine } from '../stores/document';
import { useTested } from '../stores/tested';
import { useView } from '../stores/view';
import { useAssessment, type Assessment } from './use-properties';

const SHOWN: readonly PropertyName[] = ['deterministic', 'complete', 'minimal'];

export function StatusLine(): ReactNode {
  const { components } = useMachine();
  const { states, inputs } = useTested();
  const assessment = useAssessment();
  return (
    <footer className="status-line row">
      {assessment &&
        !components &&
        inputs.length > 0 &&
        SHOWN.map((name) => <PropertyBadge key={name} name={name} {...assessment} />)}
      <TextProblem />
      <span className="counts muted">
        {components &&
          `${counted(components.length, 'component')} · ${states.length > 0 ? 'product: ' : 'no product'}`}
        {(!components || states.length > 0) &&
          `${counted(states.length, 'state')} · ${counted(inputs.length, 'input')}`}
      </span>
    </footer>
  );
}

function PropertyBadge({
  name,
  machine,
  properties,
}: Assessment & { name: PropertyName }): ReactNode {
  const [finding, wording] = [properties[name], PROPERTY_WORDING[name]];
  if (finding.holds === null) return null;
  const hint = (
    <>
      <p>
        <strong>{wording.holds}:</strong> {GLOSSARY[wording.term]}
      </p>
      {!finding.holds && (
        <p>
          Here: <Prose text={explainWitness(machine, finding.witness)} />
        </p>
      )}
    </>
  );
  return (
    <Hint hint={hint}>
      <button
        className={`badge ${finding.holds ? 'good' : 'warning'}`}
        onClick={() => useView.setState({ workTab: 'analyse', analyseTab: 'properties' })}
      >
        {finding.holds ? `✓ ${wording.holds}` : `! ${wording.fails}`}
      </button>
    </Hint>
  );
}

/** The other views and the results show the last good machine, so they must say that they do. */
function TextProblem(): ReactNode {
  const { text } = useContent();
  const first = useMemo(() => errorsIn(parseLines(text ?? '')).at(0), [text]);
  return (
    first && (
      <button
        className="badge error"
        title="Until it is mended, the last good machine is used"
        onClick={() => useView.setState({ machineTab: 'text' })}
      >
        ! Error in line {first.line} of the text
      </button>
    )
  );
}
