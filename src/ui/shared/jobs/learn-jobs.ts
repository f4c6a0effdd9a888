import type { Remote } from 'comlink';
import type { LearnApi } from '../../../workers/learn.worker';
import { learnRunner } from '../../../workers/runners';
import { useQueuedJob } from './use-job';

export type Learn = Remote<LearnApi>;

export const learning = learnRunner();

/** The job must keep its identity between renders. */
export function useLearning<Value>(job: (api: Learn) => Promise<Value>): Value | undefined {
  return useQueuedJob(learning, job);
}

const lessons = (api: Learn): ReturnType<Learn['lessons']> => api.lessons();
const kinds = (api: Learn): ReturnType<Learn['kinds']> => api.kinds();

export const useLessons = (): ReturnType<LearnApi['lessons']> => useLearning(lessons) ?? [];
export const useExerciseKinds = (): ReturnType<LearnApi['kinds']> => useLearning(kinds) ?? [];
