import { expose } from 'comlink';
import { propertiesOf } from '../core/machine/properties';
import { generateJob } from './generate-job';
import { readJob } from './read-job';
import { layOutTree } from './tree-layout';
import { transferring } from './transfer';

const api = {
  read: readJob,
  properties: propertiesOf,
  generate: transferring(generateJob),
  layOutTree: transferring(layOutTree),
};

export type CoreApi = typeof api;

expose(api);
