import { useCallback, useState, type ReactNode } from 'react';
import type { PruningTrial } from '../../core/identify/pruning-trial';
import { DEFAULT_SEED } from '../../core/random';
import { figure } from '../../explain/text';
import { Banner } from '../shared/controls/Banner';
import { NumberField } from '../shared/controls/NumberField';
import { TableHead } from '../shared/controls/TableHead';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { pageRunner, SEARCHING } from './jobs';

const COLUMNS = [
  'States × inputs',
  'Machines',
  'States without a UIO',
  'Nodes',
  'Partial UIOs',
  'Fewer by',
];

/** Choi and Hong's experiment, on seeded machines. */
export function PruningTrials(): ReactNode {
  const [machines, setMachines] = useState(1000);
  const [seed, setSeed] = useState(DEFAULT_SEED);
  const run = useCallback<LongJob<PruningTrial[]>>(
    (api, ...time) => api.pruning({ machines, seed }, ...time),
    [machines, seed],
  );
  const job = useLongJob(pageRunner, run);
  const trials = valueOf(job);
  return (
    <div className="analysis scroll grow">
      <p>
        Choi and Hong report that pruning leaves about 55% fewer partial UIOs on random machines,
        but not of which size. Here both searches run on every state without a UIO in random
        minimal, strongly connected machines with two outputs. Each total is given without → with
        pruning.
      </p>
      <div className="row">
        <span className="field">
          Machines of each size
          <NumberField
            label="Machines of each size"
            value={machines}
            min={1}
            max={99_999}
            onChange={setMachines}
          />
        </span>
        <span className="field">
          Seed
          <NumberField label="Seed" value={seed} min={0} max={999_999} onChange={setSeed} />
        </span>
      </div>
      <JobBanner job={job} doing={SEARCHING} />
      {trials?.some((trial) => trial.machines < machines) && (
        <Banner tone="warning" actions={<LongerButton job={job} />}>
          The time ran out, so some sizes had fewer machines.
        </Banner>
      )}
      {trials && (
        <table className="data-table">
          <TableHead columns={COLUMNS} />
          <tbody>
            {trials.map((trial, row) => (
              <tr key={row}>
                {cellsOf(trial).map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}

function cellsOf({ size, machines, states, plain, pruned }: PruningTrial): string[] {
  const saving = 1 - pruned.partialUios / plain.partialUios;
  return [
    `${size.states} × ${size.inputs}`,
    figure(machines),
    figure(states),
    `${figure(plain.nodes)} → ${figure(pruned.nodes)}`,
    `${figure(plain.partialUios)} → ${figure(pruned.partialUios)}`,
    states > 0 ? `${Math.round(100 * saving)}%` : '–',
  ];
}
