import { useEffect, useState, type ReactNode } from 'react';
import type { MethodDeclaration } from '../../core/generate/method';
import { plainText, type Text } from '../../explain/text';
import type { Entry } from '../../workers/jobs/compare';
import { BoundField } from '../generate/BoundField';
import { Prose } from '../shared/prose/Prose';
import { useSettings } from '../stores/document';
import { crashMessage } from '../stores/notices';
import { useCompiledMachine } from '../stores/tested';
import {
  compareMethods,
  methodsFor,
  SECONDS_FOR_A_METHOD,
  stopComparing,
  useComparison,
} from './compare-store';
import { MethodTable, type Row } from './MethodTable';
import { TwoTrees } from './TwoTrees';

export function MethodComparison(): ReactNode {
  const [machine, settings] = [useCompiledMachine(), useSettings()];
  const comparison = useComparison();
  const [picked, setPicked] = useState<readonly string[]>([]);
  useEffect(() => {
    void compareMethods(machine, settings);
    return stopComparing;
  }, [machine, settings]);

  const methods = methodsFor(machine);
  const outcomes =
    comparison.machine === machine && comparison.settings === settings ? comparison.outcomes : {};
  const rows: Row[] = [];
  const refusals: { method: MethodDeclaration; reason: Text }[] = [];
  for (const method of methods) {
    const result = resultOf(outcomes[method.id]);
    if (result && 'reason' in result) refusals.push({ method, ...result });
    else if (result) rows.push({ method, entry: result });
  }
  const done = rows.length + refusals.length;
  const pair = picked.flatMap((id) => rows.find(({ method }) => method.id === id) ?? []);
  const pick = (id: string): void =>
    setPicked(picked.includes(id) ? picked.filter((one) => one !== id) : [...picked.slice(-1), id]);

  if (pair.length === 2) return <TwoTrees rows={pair} onClose={() => setPicked([])} />;
  return (
    <div className="analysis scroll grow">
      <div className="row">
        <BoundField />
        <span className="grow muted" role="status">
          {done < methods.length
            ? `${done} of ${methods.length} methods…`
            : 'Tick two methods to see their trees side by side.'}
        </span>
        {done < methods.length &&
          (comparison.isRunning ? (
            <button onClick={stopComparing}>Cancel</button>
          ) : (
            <button onClick={() => void compareMethods(machine, settings)}>Go on</button>
          ))}
      </div>
      {rows.length > 0 && <MethodTable {...{ rows, picked }} onPick={pick} />}
      {refusals.map(({ method, reason }) => (
        <p key={method.id} className="small muted">
          {!plainText(reason).startsWith(method.name) && `${method.name}: `}
          <Prose text={reason} />
        </p>
      ))}
    </div>
  );
}

function resultOf(
  outcome: ReturnType<typeof useComparison.getState>['outcomes'][string],
): Entry | { readonly reason: Text } | undefined {
  if (outcome?.status === 'cancelled')
    return { reason: [`It did not finish within ${SECONDS_FOR_A_METHOD} s.`] };
  return outcome?.status === 'crashed'
    ? { reason: [crashMessage(outcome.message)] }
    : outcome?.value;
}
