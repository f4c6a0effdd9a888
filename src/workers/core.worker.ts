import { expose } from 'comlink';
import { openSurvivor } from '../core/check/hierarchy';
import { recordProof } from '../core/check/proof';
import { survivorSpecimen } from '../core/check/reduction/reduction';
import { survivorWitness } from '../core/check/score';
import { propertiesOf } from '../core/machine/properties';
import { minimisationJob, mysteryJob, randomMachineJob, separateJob } from './jobs/analyse';
import * as checking from './jobs/check';
import { entryJob, experimentJob } from './jobs/compare';
import { generateJob } from './jobs/generate';
import * as identifying from './jobs/identify';
import * as nfsm from './jobs/nfsm';
import { readJob, readLinkJob, restoreJob } from './jobs/read';
import * as studying from './jobs/study';
import { composeJob, estimateJob, localMysteryJob, reuseJob } from './jobs/system';
import { layOutTree } from './jobs/tree-layout';
import { transferring } from './runtime/transfer';

const api = {
  read: readJob,
  restore: restoreJob,
  readLink: readLinkJob,
  randomMachine: randomMachineJob,
  mystery: mysteryJob,
  localMystery: localMysteryJob,
  compose: composeJob,
  estimate: estimateJob,
  reuse: reuseJob,
  properties: propertiesOf,
  separate: separateJob,
  minimisation: minimisationJob,
  footing: identifying.footingJob,
  survey: identifying.surveyJob,
  uio: identifying.uioJob,
  partialUios: identifying.partialJob,
  preset: identifying.presetJob,
  adaptive: identifying.adaptiveJob,
  pruning: identifying.pruningJob,
  pairs: nfsm.pairsJob,
  pair: nfsm.pairJob,
  choices: nfsm.choicesJob,
  conversion: nfsm.conversionJob,
  reach: nfsm.reachJob,
  identification: nfsm.identificationJob,
  difference: nfsm.differenceJob,
  generate: transferring(generateJob),
  entry: transferring(entryJob),
  experiment: experimentJob,
  readSuite: checking.readSuiteJob,
  check: transferring(checking.checkJob),
  recordProof,
  provedNodes: checking.provedNodesJob,
  witnesses: checking.witnessesJob,
  complete: checking.completeJob,
  select: checking.selectJob,
  census: checking.censusJob,
  score: checking.scoreJob,
  survivorWitness,
  survivorSpecimen,
  sizes: studying.sizesJob,
  hierarchy: studying.hierarchyJob,
  openSurvivor,
  trial: studying.trialJob,
  layOutTree: transferring(layOutTree),
};

export type CoreApi = typeof api;

expose(api);
