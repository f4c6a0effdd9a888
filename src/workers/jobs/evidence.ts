/** What can be asked about a suite beside its verdict. */
import { Meter } from '../../core/budget';
import { select, type Selection, type Unselected } from '../../core/check/amend/select';
import { completeSuite, type Completion } from '../../core/check/amend/complete';
import { copyTree, withTree, type Problem } from '../../core/check/problem';
import { proveWith } from '../../core/check/prove/prover';
import { proofOf, recordProof, type Proof } from '../../core/check/prove/proof';
import { standardCover, bestOutcome } from '../../core/check/prove/covers';
import { standingOf, type Standing } from '../../core/check/prove/standing';
import type { Witness } from '../../core/check/refute/witness';
import { severalWitnesses } from '../../core/check/refute/several';
import {
  passingMachines,
  type Census,
  type PassingCount,
  type PassingMachine,
} from '../../core/check/refute/passing';
import { mutationScore, type MutationScore, type ScoreRequest } from '../../core/check/score/score';
import { type TreeNode } from '../../core/suite/tree';
import { throttled } from '../runtime/throttled';
import { budgetOf, type Report } from '../runtime/time-budget';

/** Which of the first `nodeCount` nodes the rules prove to be their state, from those nodes alone. */
export function provedNodesJob(whole: Problem, nodeCount: number): Uint8Array {
  const problem = withTree(
    whole,
    copyTree(whole, new Uint8Array(whole.tree.size).fill(1, 0, nodeCount)).copy,
  );
  const cover = standardCover(problem);
  const outcome = cover && proveWith(problem, cover, new Meter());
  if (!outcome) return Uint8Array.of(1);
  return Uint8Array.from(proofOf(outcome).provedAfter, (count) => Number(count >= 0));
}

const SECONDS_FOR_A_QUESTION = 3;

export function standingJob(problem: Problem, first: TreeNode, second: TreeNode): Standing {
  return standingOf(problem, first, second, new Meter(budgetOf(SECONDS_FOR_A_QUESTION)));
}

/** For a suite that is not complete: what the rules confirm all the same. */
export function proofSoFarJob(problem: Problem): Proof | undefined {
  const outcome = bestOutcome(problem, new Meter(budgetOf(SECONDS_FOR_A_QUESTION)));
  return outcome && recordProof(problem, outcome.graph.anchors);
}

const MOST_WITNESSES = 12;

export function witnessesJob(problem: Problem, seconds: number): Witness[] {
  return severalWitnesses(problem, MOST_WITNESSES, budgetOf(seconds));
}

export function completeJob(problem: Problem, seconds: number, report: Report): Completion {
  return completeSuite(problem, budgetOf(seconds, report));
}

export function selectJob(
  problem: Problem,
  seconds: number,
  report: Report,
): Selection | Unselected {
  return select(problem, budgetOf(seconds, report));
}

export function scoreJob(
  problem: Problem,
  request: ScoreRequest,
  seconds: number,
  report: Report,
): MutationScore {
  return mutationScore(problem, request, budgetOf(seconds, report));
}

export type CensusNews = { readonly machine: PassingMachine } | { readonly count: PassingCount };

const GALLERY_SIZE = 100;

export function censusJob(
  problem: Problem,
  seconds: number,
  tell: (news: CensusNews) => void,
): Census & { readonly milliseconds: number } {
  const started = performance.now();
  const census = passingMachines(problem, {
    ...budgetOf(seconds),
    record: true,
    shown: GALLERY_SIZE,
    onMachine: (machine) => tell({ machine }),
    onCount: throttled((count: PassingCount) => tell({ count })),
  });
  return { ...census, milliseconds: performance.now() - started };
}
