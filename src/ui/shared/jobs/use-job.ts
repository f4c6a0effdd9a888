import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { CoreApi } from '../../../workers/core.worker';
import type { JobRunner, Outcome } from '../../../workers/runtime/job-runner';

export type CoreJob<Value> = (api: Remote<CoreApi>) => Promise<Value>;

/** Runs a memoised job whenever it changes. Gives nothing until this very job has ended. */
export function useCoreJob<Value>(
  runner: JobRunner<CoreApi>,
  job: CoreJob<Value> | undefined,
): Outcome<Value> | undefined {
  const [ended, setEnded] = useState<{ job: CoreJob<Value>; outcome: Outcome<Value> }>();
  useEffect(() => {
    if (!job) return undefined;
    void runner.run(job).then((outcome) => {
      if (outcome.status !== 'cancelled') setEnded({ job, outcome });
    });
    return () => runner.cancel();
  }, [runner, job]);
  return ended?.job === job ? ended?.outcome : undefined;
}

/** The same for a short job that waits for its turn, and is never cancelled. */
export function useQueuedJob<Api, Value>(
  runner: JobRunner<Api>,
  job: (api: Remote<Api>) => Promise<Value>,
): Value | undefined {
  const [ended, setEnded] = useState<{ job: object; outcome: Outcome<Value> }>();
  useEffect(() => {
    void runner.enqueue(job).then((outcome) => setEnded({ job, outcome }));
  }, [runner, job]);
  if (ended?.job !== job) return undefined;
  if (ended.outcome.status === 'crashed') throw new Error(ended.outcome.message);
  return ended.outcome.status === 'done' ? ended.outcome.value : undefined;
}
