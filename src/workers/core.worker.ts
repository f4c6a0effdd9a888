import { expose } from 'comlink';
import { openSurvivor, openMutant } from '../core/check/score/hierarchy';
import { recordProof } from '../core/check/prove/proof';
import { survivorSpecimen } from '../core/check/reduction/reduction';
import { survivorWitness } from '../core/check/score/score';
import { propertiesOf } from '../core/machine/properties';
import { minimisationJob, separateJob } from './jobs/analyse';
import { checkJob } from './jobs/check';
import { entryJob, experimentJob } from './jobs/compare';
import * as evidence from './jobs/evidence';
import { estimateJob, generateJob } from './jobs/generate';
import * as identifying from './jobs/identify';
import * as nfsm from './jobs/nfsm';
import { localMysteryJob, mysteryJob, randomMachineJob } from './jobs/random';
import { readJob, readLinkJob, readSuiteJob, restoreJob } from './jobs/read';
import { reuseJob } from './jobs/reuse';
import * as studying from './jobs/study';
import { composeJob } from './jobs/system';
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
  readSuite: readSuiteJob,
  check: transferring(checkJob),
  recordProof,
  provedNodes: evidence.provedNodesJob,
  standing: evidence.standingJob,
  proofSoFar: evidence.proofSoFarJob,
  witnesses: evidence.witnessesJob,
  complete: evidence.completeJob,
  select: evidence.selectJob,
  census: evidence.censusJob,
  score: evidence.scoreJob,
  survivorWitness,
  survivorSpecimen,
  sizes: studying.sizesJob,
  hierarchy: studying.hierarchyJob,
  openSurvivor,
  openMutant,
  suiteCensus: studying.suiteCensusJob,
  trial: studying.trialJob,
  layOutTree: transferring(layOutTree),
};

export type CoreApi = typeof api;

expose(api);
