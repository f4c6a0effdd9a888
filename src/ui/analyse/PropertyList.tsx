import { useMemo, useState, type ReactNode } from 'react';
import type { Finding, PropertyName } from '../../core/machine/properties';
import { GLOSSARY } from '../../explain/glossary';
import { explainWitness, PROPERTY_WORDING } from '../../explain/properties';
import { useAssessment, type Assessment } from '../machine/use-properties';
import { Remedies } from '../remedies/Remedies';
import { Loading } from '../shared/controls/ErrorBoundary';
import { Prose } from '../shared/prose/Prose';
import { clearSelection } from '../stores/selection';
import { useShine } from '../stores/spotlight';
import { spotlightOnWitness } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';

const ORDER: readonly PropertyName[] = [
  'deterministic',
  'complete',
  'initiallyConnected',
  'minimal',
  'stronglyConnected',
  'observable',
  'harmonised',
];

const IF_IT_FAILS: Partial<Record<PropertyName, string>> = {
  complete:
    'A missing transition is taken to mean that nothing is specified: we do not guess, and no test goes there. To say what should happen, complete the machine.',
  deterministic: 'Tests then accept any of the answers. To allow only one, delete the other.',
  stronglyConnected: 'That does no harm here, since every test starts with a reset.',
};

export function PropertyList(): ReactNode {
  const assessment = useAssessment();
  const isCurrent = useCompiledMachine() === assessment?.machine;
  const [asked, setAsked] = useState<{ name: PropertyName }>();
  const lit = [asked?.name, ...ORDER].find(
    (name) => name && assessment?.properties[name].holds === false,
  );
  useShine(
    useMemo(() => {
      const finding = isCurrent && lit ? assessment.properties[lit] : undefined;
      if (!isCurrent || finding?.holds !== false) return undefined;
      return {
        ...spotlightOnWitness(assessment.machine, finding.witness),
        follows: asked?.name === lit,
      };
    }, [assessment, isCurrent, lit, asked]),
  );
  if (!assessment) return <Loading>Working out the properties…</Loading>;
  const show = (name: PropertyName): void => {
    clearSelection();
    setAsked({ name });
  };
  return (
    <ul className="property-list scroll grow" inert={!isCurrent}>
      {ORDER.map((name) => (
        <Property
          key={name}
          name={name}
          assessment={assessment}
          isLit={name === lit}
          onShow={() => show(name)}
        />
      ))}
    </ul>
  );
}

interface PropertyProps {
  readonly name: PropertyName;
  readonly assessment: Assessment;
  readonly isLit: boolean;
  readonly onShow: () => void;
}

function verdictOf({ holds }: Finding): { text: string; tone: string } {
  if (holds === null) return { text: '? Unknown', tone: 'info' };
  return holds ? { text: '✓ Yes', tone: 'good' } : { text: '! No', tone: 'warning' };
}

function Property({ name, assessment, isLit, onShow }: PropertyProps): ReactNode {
  const [finding, wording] = [assessment.properties[name], PROPERTY_WORDING[name]];
  const { text, tone } = verdictOf(finding);
  return (
    <li aria-label={wording.holds}>
      <span className={`badge ${tone}`}>{text}</span>
      <div className="grow">
        <h3>{wording.holds}</h3>
        <p className="muted">{GLOSSARY[wording.term]}</p>
        {finding.holds === null && (
          <p>This is only assessed for a {PROPERTY_WORDING[finding.needs].term} machine.</p>
        )}
        {finding.holds === false && (
          <>
            <p>
              <Prose text={explainWitness(assessment.machine, finding.witness)} />{' '}
              {(name === 'complete' || assessment.properties.initiallyConnected.holds) &&
                IF_IT_FAILS[name]}
            </p>
            <Remedies property={name} witness={finding.witness} />
          </>
        )}
      </div>
      {finding.holds === false && (
        <button className="quiet" aria-pressed={isLit} onClick={onShow}>
          Show
        </button>
      )}
    </li>
  );
}
