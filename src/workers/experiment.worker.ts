import { expose } from 'comlink';
import { diagnoseJob, runJob } from './experiment-jobs';

const api = { run: runJob, diagnose: diagnoseJob };

export type ExperimentApi = typeof api;

expose(api);
