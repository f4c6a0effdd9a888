import { proxy, type Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { Progress } from '../../../core/budget';
import type { CoreApi } from '../../../workers/core.worker';
import type { JobRunner, Outcome } from '../../../workers/runtime/job-runner';

export type LongJob<Value> = (
  api: Remote<CoreApi>,
  seconds: number,
  report: (progress: Progress) => void,
) => Promise<Value>;

export interface Running<Value> {
  /** Absent while the job runs. */
  readonly outcome?: Outcome<Value>;
  /** The last value of this or an earlier job, which a view may keep showing as stale. */
  readonly latest?: Value;
  readonly progress?: Progress;
  readonly seconds: number;
  readonly cancel: () => void;
  /** Runs the job again, with more time if `longer` is set. */
  readonly retry: (longer?: boolean) => void;
}

export const FIRST_SECONDS = 5;
export const LONGER = 6;
/** Typing changes the job at every key. */
const PAUSE_MS = 120;

/** Runs a memoised job whenever it changes, within a budget of time that the user can raise. */
export function useLongJob<Value>(runner: JobRunner<CoreApi>, job: LongJob<Value>): Running<Value> {
  const [attempt, setAttempt] = useState({ job, seconds: FIRST_SECONDS });
  if (attempt.job !== job) setAttempt({ job, seconds: FIRST_SECONDS });
  const [state, setState] = useState<{
    of?: object;
    outcome?: Outcome<Value>;
    progress?: Progress;
  }>({});
  const [latest, setLatest] = useState<Value>();
  const stop = useRef<() => void>(undefined);

  useEffect(() => {
    let isRunning = true;
    const report = proxy(
      (progress: Progress) => void (isRunning && setState({ of: attempt, progress })),
    );
    const start = async (): Promise<void> => {
      const outcome = await runner.run((api) => attempt.job(api, attempt.seconds, report));
      if (!isRunning) return;
      isRunning = false;
      setState({ of: attempt, outcome });
      if (outcome.status === 'done') setLatest(outcome.value);
    };
    const timer = setTimeout(() => void start(), PAUSE_MS);
    stop.current = () => {
      isRunning = false;
      clearTimeout(timer);
      runner.cancel();
    };
    return stop.current;
  }, [runner, attempt]);

  const { outcome, progress } =
    state.of === attempt && attempt.job === job ? state : ({} as typeof state);
  const retry = (longer = false): void =>
    setAttempt({ job, seconds: attempt.seconds * (longer ? LONGER : 1) });
  const cancel = (): void => {
    stop.current?.();
    setState({ of: attempt, outcome: { status: 'cancelled' } });
  };
  return { outcome, progress, latest, seconds: attempt.seconds, cancel, retry };
}

export function valueOf<Value>({ outcome }: Running<Value>): Value | undefined {
  return outcome?.status === 'done' ? outcome.value : undefined;
}
