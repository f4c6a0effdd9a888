import { useCallback, type ReactNode } from 'react';
import type { Remote } from 'comlink';
import type { Finding, PropertyName } from '../../core/machine/properties';
import { GLOSSARY } from '../../explain/glossary';
import { explainWitness, PROPERTY_WORDING } from '../../explain/properties';
import { counted } from '../../explain/text';
import type { CoreApi } from '../../workers/core.worker';
import { coreRunner } from '../../workers/runners';
import { Hint } from '../shared/Definition';
import { Prose } from '../shared/Prose';
import { useJob } from '../shared/use-job';
import { useCompiledMachine } from '../stores/document';

const SHOWN: readonly PropertyName[] = ['deterministic', 'complete', 'minimal'];
const runner = coreRunner();

export function StatusLine(): ReactNode {
  const machine = useCompiledMachine();
  const outcome = useJob(
    runner,
    useCallback((api: Remote<CoreApi>) => api.properties(machine), [machine]),
  );
  const { states, inputs } = machine.names;
  return (
    <footer className="status-line row">
      {outcome?.status === 'done' &&
        SHOWN.map((name) => <PropertyBadge key={name} name={name} finding={outcome.value[name]} />)}
      {outcome?.status === 'crashed' && <span>The properties could not be worked out.</span>}
      <span className="counts muted">
        {counted(states.length, 'state')} · {counted(inputs.length, 'input')}
      </span>
    </footer>
  );
}

function PropertyBadge({ name, finding }: { name: PropertyName; finding: Finding }): ReactNode {
  const machine = useCompiledMachine();
  const wording = PROPERTY_WORDING[name];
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
      <span className={`badge ${finding.holds ? 'good' : 'warning'}`} tabIndex={0}>
        {finding.holds ? `✓ ${wording.holds}` : `! ${wording.fails}`}
      </span>
    </Hint>
  );
}
