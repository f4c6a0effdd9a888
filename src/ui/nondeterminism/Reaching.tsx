import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { State } from '../../core/machine/mealy';
import { reachOf, transferFigure } from '../../explain/nfsm/findings';
import { SetSpeaker } from '../../explain/nfsm/speaker';
import type { ReachStudy } from '../../explain/nfsm/studies';
import type { Studied } from '../../workers/jobs/nfsm';
import { coreRunner } from '../../workers/runners';
import { Select } from '../shared/controls/Select';
import { useLongJob, type LongJob } from '../shared/jobs/use-long-job';
import { Definition } from '../shared/prose/Definition';
import { Prose, StateName } from '../shared/prose/Prose';
import { TreeFigureView } from '../stepper/TreeFigureView';
import { useShine } from '../stores/spotlight';
import { useCompiledMachine } from '../stores/tested';
import { StudyView } from './StudyView';

const runner = coreRunner();

export function Reaching(): ReactNode {
  const machine = useCompiledMachine();
  const { states } = machine.names;
  const [ends, setEnds] = useState<readonly State[]>([machine.initial, states.length - 1]);
  const [from, to] = ends.map((state) => Math.min(state, states.length - 1));
  const task = useCallback<LongJob<Studied<ReachStudy>>>(
    (api, seconds) => api.reach(machine, from, to, seconds),
    [machine, from, to],
  );
  const job = useLongJob(runner, task);
  const speak = new SetSpeaker(machine.names);
  useShine(useMemo(() => ({ states: [from, to] }), [from, to]));
  const picker = (label: string, place: number): ReactNode => (
    <Select
      aria-label={label}
      value={[from, to][place]}
      options={[...states.entries()]}
      onChange={(state) => setEnds([from, to].with(place, state))}
    />
  );
  return (
    <>
      <div className="analysis-controls row small muted">
        From {picker('From', 0)} to {picker('To', 1)}
      </div>
      <StudyView job={job} subject="This table">
        {(study) => (
          <div className="side-by-side grow">
            <div className="analysis scroll" tabIndex={0}>
              <ReachTable study={study} to={to} />
            </div>
            {study.tree ? (
              <TreeFigureView figure={transferFigure(speak, study.tree)} isOutline />
            ) : (
              <p className="analysis muted">
                <span>
                  Whatever is applied, the answers can keep the machine from getting to{' '}
                  <StateName name={states[to]} />.
                </span>
              </p>
            )}
          </div>
        )}
      </StudyView>
    </>
  );
}

function ReachTable({ study, to }: { study: ReachStudy; to: State }): ReactNode {
  const { names } = useCompiledMachine();
  const speak = new SetSpeaker(names);
  return (
    <table className="data-table subsets small">
      <thead>
        <tr>
          <th>To</th>
          <th>
            By <Definition term="d-reachable">fixed inputs</Definition>
          </th>
          <th>
            By <Definition term="definitely reachable">adapting</Definition>
          </th>
        </tr>
      </thead>
      <tbody>
        {names.states.map((name, state) => (
          <tr key={name} aria-current={state === to}>
            <th>
              <StateName name={name} />
            </th>
            {reachOf(speak, study, state).map((text, column) => (
              <td key={column}>
                <Prose text={text} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
