import type { CoreApi } from './core.worker';
import type { ExperimentApi } from './experiment.worker';
import type { GraphvizApi } from './graphviz.worker';
import type { LearnApi } from './learn.worker';
import { JobRunner } from './runtime/job-runner';

/** Each kind of job takes a runner of its own, so that cancelling one leaves the others alone. */
export function coreRunner(): JobRunner<CoreApi> {
  return new JobRunner(
    () => new Worker(new URL('./core.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function graphvizRunner(): JobRunner<GraphvizApi> {
  return new JobRunner(
    () => new Worker(new URL('./graphviz.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function experimentRunner(): JobRunner<ExperimentApi> {
  return new JobRunner(
    () => new Worker(new URL('./experiment.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function learnRunner(): JobRunner<LearnApi> {
  return new JobRunner(
    () => new Worker(new URL('./learn.worker.ts', import.meta.url), { type: 'module' }),
  );
}
