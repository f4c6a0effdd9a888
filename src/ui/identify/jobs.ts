import { useCallback, useMemo } from 'react';
import type * as Study from '../../explain/identify/studies';
import type { Subject, UioRequest } from '../../workers/jobs/identify';
import { coreRunner } from '../../workers/runners';
import { useLongJob, type LongJob, type Running } from '../shared/jobs/use-long-job';

const [surveyRunner, presetRunner, adaptiveRunner] = [coreRunner(), coreRunner(), coreRunner()];
/** For the search of the page that is open. */
export const pageRunner = coreRunner();

export const SEARCHING = 'Looking for sequences that tell the states apart…';

/** The searches over the whole machine. They outlast a change of page. */
export interface MachineJobs {
  readonly survey: Running<Study.Survey>;
  readonly preset: Running<Study.Preset>;
  readonly adaptive: Running<Study.Adaptive | undefined>;
}

export function useMachineJobs(subject: Subject): MachineJobs {
  const jobs = useMemo(() => {
    const survey: LongJob<Study.Survey> = (api, ...time) => api.survey(subject, ...time);
    const preset: LongJob<Study.Preset> = (api, ...time) => api.preset(subject, ...time);
    const adaptive: LongJob<Study.Adaptive | undefined> = (api, ...time) =>
      api.adaptive(subject, ...time);
    return { survey, preset, adaptive };
  }, [subject]);
  return {
    survey: useLongJob(surveyRunner, jobs.survey),
    preset: useLongJob(presetRunner, jobs.preset),
    adaptive: useLongJob(adaptiveRunner, jobs.adaptive),
  };
}

export function useUioJob(
  subject: Subject,
  { state, most, longest, circuits, onlyShortest }: UioRequest,
): Running<Study.Uio> {
  const job = useCallback<LongJob<Study.Uio>>(
    (api, ...time) => api.uio(subject, { state, most, longest, circuits, onlyShortest }, ...time),
    [subject, state, most, longest, circuits, onlyShortest],
  );
  return useLongJob(pageRunner, job);
}
