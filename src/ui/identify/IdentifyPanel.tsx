import { useCallback, useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { NamedMealy } from '../../core/identify/reading';
import { READING_WORDING } from '../../explain/identify/overview';
import type { Footing, Subject } from '../../workers/jobs/identify';
import { coreRunner } from '../../workers/runners';
import { UnmetBanner } from '../remedies/UnmetBanner';
import { optionsOf, Select } from '../shared/controls/Select';
import { JobView } from '../shared/jobs/JobView';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { useCompiledMachine } from '../stores/tested';
import { Choosing } from './Choosing';
import { openPage, useIdentify, type Page } from './identify-store';
import './identify.css';
import { IdentifyOptions } from './IdentifyOptions';
import { useMachineJobs } from './jobs';
import { Overview } from './Overview';
import { PruningTrials } from './PruningTrials';
import { AdaptiveSearch, PartialSearch, PresetSearch, UioSearch } from './searches';

const runner = coreRunner();

const PAGES: Record<Page, string> = {
  overview: 'Overview',
  uio: 'UIO search',
  partial: 'Partial UIOs',
  choose: 'Your own sequences',
  preset: 'Preset distinguishing sequence',
  splitting: 'Splitting tree',
  adaptive: 'Adaptive distinguishing sequence',
  pruning: 'Pruning on random machines',
};
const FOR_ONE_STATE: readonly Page[] = ['uio', 'partial', 'choose'];
const FOR_ALL_STATES: readonly Page[] = ['preset', 'splitting', 'adaptive'];

export function IdentifyPanel(): ReactNode {
  const machine = useCompiledMachine();
  const reading = useIdentify((view) => view.reading);
  const subject = useMemo(() => ({ machine, reading }), [machine, reading]);
  const job = useCallback<CoreJob<Footing>>((api) => api.footing(subject), [subject]);
  const outcome = useCoreJob(runner, job);
  return (
    <>
      <Controls />
      <JobView outcome={outcome}>
        {(footing) =>
          'unmet' in footing ? (
            <div className="analysis">
              <UnmetBanner subject="Identifying states" unmet={footing.unmet} />
            </div>
          ) : (
            <>
              {footing.isPartial && <Assumption />}
              <Pages subject={subject} specification={footing.specification} />
            </>
          )
        }
      </JobView>
    </>
  );
}

/** The state in question; the first one if that has been renamed or removed. */
function useChosenState(): number {
  const name = useIdentify(({ state }) => state);
  return Math.max(0, useCompiledMachine().names.states.indexOf(name));
}

function Controls(): ReactNode {
  const page = useIdentify((view) => view.page);
  const { states } = useCompiledMachine().names;
  const state = useChosenState();
  // The button that opens a page goes with the old page, and the keyboard's focus with it.
  const picker = useRef<HTMLSelectElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) picker.current?.parentElement?.focus();
  }, [page]);
  return (
    <div className="analysis-controls row small">
      {page !== 'overview' && <button onClick={() => openPage('overview')}>← Overview</button>}
      <label className="field muted" tabIndex={-1}>
        Show
        <Select
          ref={picker}
          aria-label="Show"
          value={page}
          options={optionsOf(PAGES)}
          onChange={openPage}
        />
      </label>
      {FOR_ONE_STATE.includes(page) && (
        <label className="field muted">
          for
          <Select
            aria-label="State"
            value={state}
            options={[...states.entries()]}
            onChange={(index) => openPage(page, states[index])}
          />
        </label>
      )}
      <IdentifyOptions />
    </div>
  );
}

/** What the results take a missing transition to mean. */
function Assumption(): ReactNode {
  const { page, reading } = useIdentify();
  if (page === 'pruning') return null;
  const needsAll = reading === 'specified' && FOR_ALL_STATES.includes(page);
  const { summary, assumption } = READING_WORDING[needsAll ? 'loops' : reading];
  return (
    <p className="assumption small muted">
      <strong>Some transitions are missing.</strong> {summary}
      {needsAll && ' This sequence must apply in every state.'}
      {page === 'overview' && ` ${assumption} More options has other readings.`}
    </p>
  );
}

function Pages({
  subject,
  specification,
}: {
  subject: Subject;
  specification: NamedMealy;
}): ReactNode {
  const page = useIdentify((view) => view.page);
  const state = useChosenState();
  const jobs = useMachineJobs(subject);
  switch (page) {
    case 'overview':
      return <Overview jobs={jobs} specification={specification} />;
    case 'uio':
      return <UioSearch subject={subject} state={state} />;
    case 'partial':
      return <PartialSearch subject={subject} state={state} />;
    case 'choose':
      return <Choosing key={state} {...{ subject, state, specification }} />;
    case 'preset':
      return <PresetSearch job={jobs.preset} />;
    case 'splitting':
    case 'adaptive':
      return <AdaptiveSearch key={page} page={page} job={jobs.adaptive} />;
    case 'pruning':
      return <PruningTrials />;
  }
}
