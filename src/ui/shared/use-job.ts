import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { CoreApi } from '../../workers/core.worker';
import type { JobRunner, Outcome } from '../../workers/job-runner';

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
