import type { ReactNode } from 'react';
import type { Stage } from '../../../core/budget';
import { crashMessage } from '../../stores/notices';
import { Banner } from '../controls/Banner';
import { LONGER, type Running } from './use-long-job';

const STAGES: Record<Stage, string> = {
  identifying: 'Looking for sequences that tell the states apart…',
  proving: 'Looking for a proof…',
  refuting: 'Looking for a faulty machine where the proof stalled…',
  searching: 'Searching all faulty machines…',
  selecting: 'Tracing what the proof needs…',
  completing: 'Adding tests…',
  scoring: 'Running the tests on mutants…',
};

/** What has become of a job that has no value: running, cancelled or crashed. */
export function JobBanner({ job, doing }: { job: Running<unknown>; doing: string }): ReactNode {
  const { outcome, progress } = job;
  const retry = <button onClick={() => job.retry()}>Try again</button>;
  if (outcome?.status === 'done') return null;
  if (outcome) {
    return (
      <Banner tone={outcome.status === 'crashed' ? 'error' : 'info'} actions={retry}>
        {outcome.status === 'crashed' ? crashMessage(outcome.message) : 'Cancelled.'}
      </Banner>
    );
  }
  return (
    <ProgressBanner fraction={progress?.fraction} onCancel={job.cancel}>
      {progress ? STAGES[progress.stage] : doing}
    </ProgressBanner>
  );
}

interface ProgressBannerProps {
  readonly fraction?: number;
  readonly onCancel: () => void;
  /** A button that takes the place of Cancel. */
  readonly stop?: ReactNode;
  readonly children: ReactNode;
}

export function ProgressBanner({
  fraction,
  onCancel,
  stop,
  children,
}: ProgressBannerProps): ReactNode {
  const actions = (
    <>
      <progress aria-label="Progress" value={fraction} />
      {stop ?? <button onClick={onCancel}>Cancel</button>}
    </>
  );
  return (
    <Banner tone="info" actions={actions}>
      {children}
    </Banner>
  );
}

export function LongerButton({ job }: { job: Running<unknown> }): ReactNode {
  return <button onClick={() => job.retry(true)}>Search for {job.seconds * LONGER} s</button>;
}
