import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { JobRunner, Outcome } from '../../workers/job-runner';

export type Job<Api, Value> = (api: Remote<Api>) => Promise<Value>;

/** Runs a memoised job whenever it changes. Gives nothing until this very job has ended. */
export function useJob<Api, Value>(
  runner: JobRunner<Api>,
  job: Job<Api, Value> | undefined,
): Outcome<Value> | undefined {
  const [ended, setEnded] = useState<{ job: Job<Api, Value>; outcome: Outcome<Value> }>();
  useEffect(() => {
    if (!job) return undefined;
    void runner.run(job).then((outcome) => {
      if (outcome.status !== 'cancelled') setEnded({ job, outcome });
    });
    return () => runner.cancel();
  }, [runner, job]);
  return ended?.job === job ? ended?.outcome : undefined;
}
