import { expose } from 'comlink';
import { openSurvivor } from '../core/check/hierarchy';
import { recordProof } from '../core/check/proof';
import { survivorSpecimen } from '../core/check/reduction/reduction';
import { survivorWitness } from '../core/check/score';
import { propertiesOf } from '../core/machine/properties';
import { minimisationJob, mysteryJob, randomMachineJob, separateJob } from './analyse-jobs';
import { composeJob, estimateJob, localMysteryJob, reuseJob } from './change-jobs';
import * as checking from './check-jobs';
import { entryJob, experimentJob } from './compare-jobs';
import { generateJob } from './generate-job';
import * as identifying from './identify-jobs';
import * as nfsm from './nfsm-jobs';
import { readJob, readLinkJob, restoreJob } from './read-job';
import * as studying from './study-jobs';
import { transferring } from './transfer';
import { layOutTree } from './tree-layout';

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
