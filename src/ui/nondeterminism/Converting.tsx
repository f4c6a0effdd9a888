import { useCallback, useMemo, type ReactNode } from 'react';
import type { NamedMachine } from '../../core/machine/model';
import { reconcile } from '../../core/machine/reconcile';
import {
  conversionWalkthrough,
  explainConversion,
  lostGap,
  TOO_MANY_SUBSETS,
  type ConversionStep,
  overlapOf,
} from '../../explain/nfsm/conversion';
import { SetSpeaker } from '../../explain/nfsm/speaker';
import type { ConversionStudy } from '../../explain/nfsm/studies';
import { figure, joined, say } from '../../explain/text';
import { NO_LAYOUT } from '../../formats/document/document';
import type { Studied } from '../../workers/jobs/nfsm';
import { coreRunner } from '../../workers/runners';
import { Banner } from '../shared/controls/Banner';
import { TableHead } from '../shared/controls/TableHead';
import { useLongJob, type LongJob } from '../shared/jobs/use-long-job';
import { Prose, Sentences } from '../shared/prose/Prose';
import { Stepper } from '../stepper/Stepper';
import { useSteps } from '../stepper/use-steps';
import { edit } from '../stores/document';
import { useShine } from '../stores/spotlight';
import { useCompiledMachine } from '../stores/tested';
import { useSilentInput } from './nondeterminism-store';
import { StudyView } from './StudyView';

const runner = coreRunner();
const MOST_ROWS = 60;

export function Converting(): ReactNode {
  const [machine, silent] = [useCompiledMachine(), useSilentInput()];
  const task = useCallback<LongJob<Studied<ConversionStudy | undefined>>>(
    (api, seconds) => api.conversion(machine, silent, seconds),
    [machine, silent],
  );
  return (
    <StudyView job={useLongJob(runner, task)} subject="Converting">
      {(study) =>
        study ? (
          <Steps study={study} />
        ) : (
          <div className="analysis">
            <Banner tone="warning">{TOO_MANY_SUBSETS}</Banner>
          </div>
        )
      }
    </StudyView>
  );
}

/** Its states are others, so it is laid out afresh. Like any edit, this can be undone. */
function adopt(result: NamedMachine): void {
  edit(({ machine }) => ({ machine: reconcile(machine, result), layout: NO_LAYOUT }));
}

function Steps({ study }: { study: ConversionStudy }): ReactNode {
  const machine = useCompiledMachine();
  const walkthrough = useMemo(() => conversionWalkthrough(study), [study]);
  const steps = useSteps(walkthrough);
  const { step } = steps;
  const losses = useMemo(
    () => [lostGap(machine, study.rows), overlapOf(study)].flatMap((one) => (one ? [one] : [])),
    [machine, study],
  );
  useShine(useMemo(() => ({ states: step.states, stressed: step.transitions }), [step]));
  const canMerge = study.blocks.length < study.rows.length;
  const isSame =
    study.rows.length === machine.names.states.length &&
    study.rows.every(({ members }) => members.length === 1) &&
    study.observable.inputs?.length === machine.names.inputs.length;
  const actions = (
    <span className="stack banner-actions">
      {!isSame && (
        <button className="primary" onClick={() => adopt(study.observable)}>
          Make observable
        </button>
      )}
      {canMerge && (
        <button onClick={() => adopt(study.minimal)}>{isSame ? 'Minimise' : 'And minimise'}</button>
      )}
    </span>
  );
  return (
    <>
      <div className="analysis scroll grow" tabIndex={0}>
        <Banner tone={isSame && !canMerge ? 'good' : 'info'} actions={actions}>
          {isSame && 'The machine is observable as it is. '}
          <Prose text={explainConversion(study)} />
          {losses.length > 0 && (
            <p className="small">
              <Sentences texts={losses} />
            </p>
          )}
        </Banner>
        <SubsetTable study={study} step={step} />
      </div>
      <Stepper {...steps} />
    </>
  );
}

/** Rows after the current one are the queue. */
function SubsetTable({
  study: { rows, names },
  step: { rowCount, current },
}: {
  study: ConversionStudy;
  step: ConversionStep;
}): ReactNode {
  const speak = new SetSpeaker(names);
  const first = Math.max(0, (current?.row ?? 0) - MOST_ROWS / 2);
  const shown = rows.slice(first, Math.min(rowCount, first + MOST_ROWS));
  return (
    <table className="data-table subsets small">
      <TableHead columns={['Set of states', 'Leads, on each input and output, to']} />
      <tbody>
        {shown.map(({ members, edges }, offset) => {
          const row = first + offset;
          const filled =
            !current || row < current.row
              ? edges
              : edges.slice(0, row === current.row ? current.edges : 0);
          const entries = filled.map(
            (edge) =>
              say`${speak.trace([edge.input], [edge.output])} → ${speak.set(rows[edge.row].members)}`,
          );
          return (
            <tr key={row} aria-current={row === current?.row}>
              <th>
                <Prose text={speak.set(members)} />
              </th>
              <td>
                {current && row > current.row ? (
                  <span className="muted">waiting</span>
                ) : (
                  <Prose text={joined(entries, ';  ')} />
                )}
              </td>
            </tr>
          );
        })}
        {rowCount > shown.length && (
          <tr>
            <td className="muted">and {figure(rowCount - shown.length)} more</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
