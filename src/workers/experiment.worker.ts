import { expose } from 'comlink';
import { adaptiveJob, diagnoseJob, runJob } from './experiment/run';

const api = { run: runJob, runAdaptive: adaptiveJob, diagnose: diagnoseJob };

export type ExperimentApi = typeof api;

expose(api);
