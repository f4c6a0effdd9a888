import { useCallback, type ReactNode } from 'react';
import type { State } from '../../core/machine/mealy';
import { adaptiveWalkthrough } from '../../explain/identify/adaptive';
import {
  briefAdaptiveFinding,
  coverFinding,
  presetFinding,
  uioFinding,
} from '../../explain/identify/findings';
import { partialWalkthrough } from '../../explain/identify/partial';
import { presetWalkthrough } from '../../explain/identify/preset';
import { splittingWalkthrough } from '../../explain/identify/splitting';
import type * as Study from '../../explain/identify/studies';
import { uioWalkthrough } from '../../explain/identify/uio';
import type { Subject } from '../../workers/jobs/identify';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { addChoice } from './choices';
import { openPage, useIdentify } from './identify-store';
import { pageRunner, useUioJob, type MachineJobs } from './jobs';
import { SearchSteps } from './SearchSteps';
import { Verdict } from './Verdict';

interface StateSearchProps {
  readonly subject: Subject;
  readonly state: State;
}

export function UioSearch({ subject, state }: StateSearchProps): ReactNode {
  const { most, longest, circuits } = useIdentify();
  const job = useUioJob(subject, { state, most, circuits, longest: longest || undefined });
  const study = valueOf(job);
  return (
    <SearchSteps study={study} walkthroughOf={uioWalkthrough}>
      <Verdict job={job} findingOf={uioFinding}>
        {study?.search.result.kind === 'found' ? (
          <button onClick={() => openPage('choose')}>Choose another</button>
        ) : (
          <button onClick={() => openPage('partial')}>Partial UIOs</button>
        )}
      </Verdict>
    </SearchSteps>
  );
}

export function PartialSearch({ subject, state }: StateSearchProps): ReactNode {
  const { innerNodes, extraTest } = useIdentify();
  const search = useCallback<LongJob<Study.Partial>>(
    (api, ...time) => api.partialUios(subject, { state, innerNodes, extraTest }, ...time),
    [subject, state, innerNodes, extraTest],
  );
  const job = useLongJob(pageRunner, search);
  const study = valueOf(job);
  return (
    <SearchSteps study={study} walkthroughOf={partialWalkthrough}>
      <Verdict job={job} findingOf={coverFinding}>
        {study?.cover.result.kind === 'covered' && (
          <button onClick={() => chooseCoverOf(study)}>Choose these</button>
        )}
      </Verdict>
    </SearchSteps>
  );
}

function chooseCoverOf({ names, state, cover, pruned }: Study.Partial): void {
  if (cover.result.kind !== 'covered') return;
  for (const index of cover.result.best) {
    const inputs = pruned.result.found[index].word.map((input) => names.inputs[input]);
    addChoice('identifiers', { state: names.states[state], inputs });
  }
  openPage('choose');
}

export function PresetSearch({ job }: { job: MachineJobs['preset'] }): ReactNode {
  const result = valueOf(job)?.search.result;
  return (
    <SearchSteps study={valueOf(job)} walkthroughOf={presetWalkthrough}>
      <Verdict job={job} findingOf={presetFinding}>
        {result?.kind === 'none' && result.reason.kind !== 'exhausted' && (
          <button onClick={() => openPage('splitting')}>See why</button>
        )}
      </Verdict>
    </SearchSteps>
  );
}

interface AdaptiveSearchProps {
  readonly page: 'splitting' | 'adaptive';
  readonly job: MachineJobs['adaptive'];
}

export function AdaptiveSearch({ page, job }: AdaptiveSearchProps): ReactNode {
  const isSplitting = page === 'splitting';
  return (
    <SearchSteps
      study={valueOf(job)}
      walkthroughOf={isSplitting ? splittingWalkthrough : adaptiveWalkthrough}
    >
      <Verdict job={job} findingOf={briefAdaptiveFinding}>
        <button onClick={() => openPage(isSplitting ? 'adaptive' : 'splitting')}>
          {isSplitting ? 'Decision tree' : 'Splitting tree'}
        </button>
      </Verdict>
    </SearchSteps>
  );
}
