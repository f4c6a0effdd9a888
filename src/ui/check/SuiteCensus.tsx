import { useMemo, useState, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import { DEFAULT_SEED } from '../../core/random';
import { counted, figure } from '../../explain/text';
import type { CensusRow } from '../../workers/jobs/study';
import type { SuiteSource } from '../../workers/jobs/suite-source';
import { coreRunner } from '../../workers/runners';
import { LabelledNumber } from '../shared/controls/NumberField';
import { TableHead } from '../shared/controls/TableHead';
import { JobBanner } from '../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { useSettings, useDocument } from '../stores/document';
import { useCompiledMachine } from '../stores/tested';

const runner = coreRunner();

/** The tours that Zhu and Chanson compare. None has a phase that identifies the states. */
const TOURS = {
  'UIO tour': {},
  'With several UIOs': { uios: 'multiple' },
  'With overlaps': { overlaps: 'optimal' },
  'With both': { uios: 'multiple', overlaps: 'optimal' },
};

/** Suites side by side, by their length and by how many faulty machines pass them. */
export function SuiteCensus({ problem }: { problem: Problem }): ReactNode {
  const [machine, { choices }] = [useCompiledMachine(), useSettings()];
  const suites = useDocument((open) => open.suites);
  const [seed, setSeed] = useState(DEFAULT_SEED);
  const task = useMemo((): LongJob<CensusRow[]> => {
    const tours = Object.values(TOURS).map((options): SuiteSource => ({
      ...{ method: 'uio-tour', seed, choices },
      options: { ...options, identification: 'none' },
    }));
    return (api, seconds) => api.suiteCensus(machine, problem, [...suites, ...tours], seconds);
  }, [machine, problem, suites, choices, seed]);
  const job = useLongJob(runner, task);
  const names = [...suites.map(({ name }) => name), ...Object.keys(TOURS)];
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      <p>
        Your suites and four tours, for at most {counted(problem.maxStates, 'state')}. A shorter one
        may let more faulty machines through. Another seed takes the parts of each tour in another
        order.
      </p>
      <LabelledNumber label="Seed" value={seed} min={0} max={2 ** 31 - 1} onChange={setSeed} />
      <JobBanner job={job} doing="Searching for each suite…" />
      <table className="data-table small" aria-label="Suites">
        <TableHead columns={['Suite', 'Length', 'Machines that pass', 'Faulty ones']} />
        <tbody>
          {valueOf(job)?.map((row, index) => (
            <tr key={index}>
              <th>{names[index]}</th>
              <Cells row={row} />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Cells({ row }: { row: CensusRow }): ReactNode {
  if ('reason' in row)
    return (
      <td colSpan={3} className="muted">
        <Prose text={row.reason} />
      </td>
    );
  const count = (value: number): string => (row.isExhaustive ? '' : 'at least ') + figure(value);
  return [figure(row.length), count(row.total), count(row.faulty)].map((text, column) => (
    <td key={column}>{text}</td>
  ));
}
