import { expose } from 'comlink';
import { diagnoseJob } from './experiment/diagnose';
import { adaptiveJob, runJob } from './experiment/run';

const api = { run: runJob, runAdaptive: adaptiveJob, diagnose: diagnoseJob };

export type ExperimentApi = typeof api;

expose(api);
