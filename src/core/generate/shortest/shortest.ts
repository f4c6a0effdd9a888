import { Meter } from '../../budget';
import { withTree } from '../../check/problem';
import { standardCover } from '../../check/prove/covers';
import { proofOf, recordProof, type Proof } from '../../check/prove/proof';
import { isProved, proveWith } from '../../check/prove/prover';
import { LIMITS } from '../../limits';
import { TestTree } from '../../suite/tree';
import { s } from '../convergent/s';
import { estimateLikeHsi } from '../estimate';
import {
  COMPLETE_METHOD,
  type Construction,
  type Evidence,
  type Method,
  type Task,
} from '../method';
import { numberOf, type OptionDeclaration } from '../options';
import { Best, type Improvement } from './best';
import { lowerBound } from './lower-bound';
import { search } from './search';

export const EFFORT_OPTION: OptionDeclaration = {
  id: 'effort',
  values: ['usual'],
  takesNumber: true,
};
export const USUAL_EFFORT = 100;

const STEPS_PER_EFFORT = 4_000_000;
/** Smaller machines, counted in transitions, have less to search, and get less. */
const FULL_EFFORT_FROM = 40;
/** A proof is gone through a second time for its steps only if that is quick. */
const MOST_NODES_RECORDED = 300_000;

export interface SearchReport {
  readonly history: readonly Improvement[];
  readonly lowerBound: number;
  readonly wasStopped: boolean;
  /** Absent if the prover did not accept what was found. The suite is then the S-method's. */
  readonly proof?: Proof;
}

/** Our own search. Nothing in it is trusted: completeness rests on the prover alone. */
export const shortest: Method = {
  ...COMPLETE_METHOD,
  id: 'shortest',
  name: 'Shortest',
  citation: 'Our own search',
  options: [EFFORT_OPTION],
  stateLimit: LIMITS.pairwiseStates,
  endings: ['own-uio'],
  estimate: estimateLikeHsi,
  build,
};

function build(construction: Construction): Evidence {
  const { blocks, found, onSearch, recorder, tree } = construction;
  const task = { ...construction, recorder: undefined, onProgress: undefined };
  const bound = lowerBound(task);
  const best = new Best({ spent: 0 }, allowedWork(task), bound, onSearch);
  const identifiers = found ? blocks.harmonised() : search(task, best);
  const { tests, history } = found ?? best.found;

  const candidate = new TestTree(task.mealy).addTests(tests);
  const proof = proofFor(
    task,
    candidate,
    recorder !== undefined && candidate.size <= MOST_NODES_RECORDED,
  );
  const report = { history, lowerBound: bound, wasStopped: found !== undefined, proof };
  if (!proof) return { ...s.build(construction), identifiers: blocks.adaptive(), search: report };
  tree.addTests(tests);
  return { identifiers, search: report };
}

function allowedWork({ mealy, options }: Task): number {
  const effort = numberOf(EFFORT_OPTION, options) ?? USUAL_EFFORT;
  return effort * STEPS_PER_EFFORT * Math.min(1, mealy.next.length / FULL_EFFORT_FROM) ** 3;
}

/** From the tests alone, as `check` does it. */
function proofFor(
  { specification, mealy, extra }: Task,
  tree: TestTree,
  isRecorded: boolean,
): Proof | undefined {
  const problem = withTree({ specification, extra, maxStates: mealy.stateCount + extra }, tree);
  const cover = standardCover(problem);
  const outcome = cover && proveWith(problem, cover, new Meter());
  if (!cover || !isProved(outcome)) return undefined;
  return isRecorded ? recordProof(problem, cover) : proofOf(outcome);
}
