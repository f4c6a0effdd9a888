import { expose } from 'comlink';
import { differenceBetween } from '../core/machine/difference';
import { propertiesOf } from '../core/machine/properties';
import { minimisationJob, randomMachineJob, separateJob } from './analyse-jobs';
import { generateJob } from './generate-job';
import { readJob, readLinkJob, restoreJob } from './read-job';
import { layOutTree } from './tree-layout';
import { transferring } from './transfer';

const api = {
  read: readJob,
  restore: restoreJob,
  readLink: readLinkJob,
  randomMachine: randomMachineJob,
  properties: propertiesOf,
  separate: separateJob,
  minimisation: minimisationJob,
  difference: differenceBetween,
  generate: transferring(generateJob),
  layOutTree: transferring(layOutTree),
};

export type CoreApi = typeof api;

expose(api);
