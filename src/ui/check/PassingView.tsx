import { proxy } from 'comlink';
import { useMemo, useState, type ReactNode } from 'react';
import type { Census, PassingCount, PassingMachine } from '../../core/check/refute/passing';
import type { Problem } from '../../core/check/problem';
import { explainCensus } from '../../explain/check/measures';
import { placedAt, searchWalkthrough, explainEffort } from '../../explain/check/search';
import { counted, figure } from '../../explain/text';
import type { CensusNews } from '../../workers/jobs/evidence';
import { coreRunner } from '../../workers/runners';
import { Banner } from '../shared/controls/Banner';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { SuiteCensus } from './SuiteCensus';
import { TreeWalk } from './TreeWalk';
import { WitnessGraph } from './WitnessGraph';
import { Differences } from './WitnessView';

const runner = coreRunner();

/** Every machine within the bound that passes, as they are found. */
export function PassingView({ problem }: { problem: Problem }): ReactNode {
  const [machines, setMachines] = useState<readonly PassingMachine[]>([]);
  const [count, setCount] = useState<PassingCount>();
  const [page, setPage] = useState<'search' | 'suites'>();
  const task = useMemo((): LongJob<Census & { milliseconds: number }> => {
    // A longer search finds the same machines first, under the same numbers.
    const tell = (news: CensusNews): void => {
      if ('count' in news) setCount(news.count);
      else
        setMachines((found) =>
          news.machine.number > (found.at(-1)?.number ?? 0) ? [...found, news.machine] : found,
        );
    };
    return (api, seconds) => api.census(problem, seconds, proxy(tell));
  }, [problem]);
  const job = useLongJob(runner, task);
  const census = valueOf(job);
  const pageButton = (own: typeof page, label: string): ReactNode => (
    <button aria-pressed={page === own} onClick={() => setPage(page === own ? undefined : own)}>
      {label}
    </button>
  );
  const actions = (
    <>
      {!census?.isExhaustive && <LongerButton job={job} />}
      {pageButton('search', 'Step through the search')}
      {pageButton('suites', 'Compare suites')}
    </>
  );
  return (
    <>
      <div className="view-actions small">
        <JobBanner
          job={job}
          doing={`Searching… ${figure(Math.max(count?.total ?? 0, machines.length))} found so far`}
        />
        {census && (
          <Banner tone="info" actions={actions}>
            <Prose text={explainCensus(problem, census)} />
            <p className="muted">
              <Prose text={explainEffort(census, census.milliseconds)} />
            </p>
          </Banner>
        )}
      </div>
      {page === 'suites' ? (
        <SuiteCensus problem={problem} />
      ) : page === 'search' && census ? (
        <SearchWalk problem={problem} census={census} />
      ) : (
        <Gallery problem={problem} machines={machines} total={census?.total} />
      )}
    </>
  );
}

function Gallery({
  problem,
  machines,
  total = 0,
}: {
  problem: Problem;
  machines: readonly PassingMachine[];
  total?: number;
}): ReactNode {
  const [chosen, setChosen] = useState<number>();
  const shown =
    chosen === undefined
      ? (machines.find(({ witness }) => witness) ?? machines.at(0))
      : machines[chosen];
  if (!shown) return null;
  return (
    <div className="passing-machines grow">
      <div className="scroll small" role="group" aria-label="Machines that pass">
        {machines.map((machine, index) => (
          <button
            key={machine.number}
            aria-pressed={machine === shown}
            onClick={() => setChosen(index)}
          >
            <strong>{machine.number}.</strong> {machine.witness ? '✗ faulty' : '✓ correct'}
            {machine.free.length > 0 && ', partial'}
          </button>
        ))}
        {total > machines.length && (
          <p className="muted">and {figure(total - machines.length)} more</p>
        )}
      </div>
      <div className="stack">
        <WitnessGraph machine={shown} />
        <div className="witness-notes">
          <Differences problem={problem} machine={shown} />
          {shown.free.length > 0 && (
            <p>
              It is partial: the tests leave {counted(shown.free.length, 'transition')} free, and
              those are not drawn.
            </p>
          )}
          {!shown.witness && <p>It behaves as the specification does.</p>}
        </div>
      </div>
    </div>
  );
}

const SEARCH_LEGEND = { solid: 'has a state', dashed: 'not yet' };

function SearchWalk({ problem, census }: { problem: Problem; census: Census }): ReactNode {
  const walkthrough = useMemo(() => searchWalkthrough(problem, census), [problem, census]);
  const solidAt = (_: unknown, index: number): ((node: number) => boolean) => {
    const placed = placedAt(census, index);
    return (node) => placed.has(node);
  };
  return <TreeWalk {...{ problem, walkthrough, solidAt }} legend={SEARCH_LEGEND} />;
}
