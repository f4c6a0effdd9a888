import { Meter, type Budget } from '../../budget';
import { cheapest } from '../../collections';
import { suiteLength } from '../../recorder';
import { leavesOf } from '../../suite/paths';
import type { TreeNode } from '../../suite/tree';
import { checkWith, type Verdict } from '../check';
import type { Problem } from '../problem';
import { derive, nodesMentioned, type Derivation } from '../prove/derivation';
import type { Cover } from '../prove/prover';
import { dropSpareTests, keep, keptPart, nodesInProof } from './pruning';

export interface Selection {
  /** What remains, as a suite of its own, and the verdict from checking it anew. */
  readonly selected: Problem;
  readonly verdict: Extract<Verdict, { verdict: 'complete' }>;
  /** Whose needs were kept; `nothing` if the suite is whole, for want of a proof to trace. */
  readonly basis: 'derivation' | 'prover' | 'nothing';
  /** From here on, nodes are those of the original tree. 1 for each that stays. */
  readonly kept: Uint8Array;
  /** The ends of the tests of which nothing of their own stays, and of those that are cut short. */
  readonly dropped: readonly TreeNode[];
  readonly shortened: readonly TreeNode[];
  /** The facts that were traced, if the basis is a derivation. */
  readonly derivation?: Derivation;
}

/** A suite that is not known to be complete has nothing to select from. */
export type Unselected = Exclude<Verdict, { verdict: 'complete' }>;

interface Needs {
  readonly basis: Selection['basis'];
  readonly kept: Uint8Array;
  readonly cover?: Cover;
  readonly derivation?: Derivation;
}

const WORK_FOR_DERIVING = 40_000_000;

/** Keeps only what a proof of completeness needs (Fragal et al.), and proves the result again. */
export function select(problem: Problem, budget: Budget = {}): Selection | Unselected {
  const meter = new Meter(budget);
  const verdict = checkWith(problem, meter);
  if (verdict.verdict !== 'complete') return verdict;
  meter.report('selecting', 0);
  const offers = [derivedNeeds(problem, meter), provedNeeds(problem, verdict, meter)];
  const selections = offers.flatMap((needs): Selection[] => {
    if (!needs) return [];
    const { part, cover } = keptPart(problem, needs.kept, needs.cover);
    const again = checkWith(part, meter, cover);
    if (again.verdict === 'incomplete') throw new Error('A selection lost its completeness.');
    return again.verdict === 'complete' ? [selection(problem, needs, part, again)] : [];
  });
  const kept = new Uint8Array(problem.tree.size).fill(1);
  selections.push(selection(problem, { basis: 'nothing', kept }, problem, verdict));
  return cheapest(selections, ({ selected: { size } }) => suiteLength(size));
}

function derivedNeeds(problem: Problem, meter: Meter): Needs | undefined {
  const derivation = meter.attempt(() => derive(problem, meter), WORK_FOR_DERIVING);
  if (!derivation) return undefined;
  const kept = new Uint8Array(problem.tree.size);
  keep(problem.tree, kept, nodesMentioned(derivation));
  dropSpareTests(problem, kept, derivation.cover, meter);
  return { basis: 'derivation', kept, cover: derivation.cover, derivation };
}

function provedNeeds(problem: Problem, { proof }: Verdict, meter: Meter): Needs | undefined {
  if (!proof?.isFinished) return undefined;
  const kept = meter.attempt(() => nodesInProof(problem, proof.cover, meter));
  if (!kept) return undefined;
  dropSpareTests(problem, kept, proof.cover, meter);
  return { basis: 'prover', kept, cover: proof.cover };
}

function selection(
  { tree }: Problem,
  { basis, kept, derivation }: Needs,
  selected: Problem,
  verdict: Selection['verdict'],
): Selection {
  // The nodes that a test of the selection runs on from, or that one already stands for.
  const taken = new Uint8Array(tree.size);
  for (let node = 1; node < tree.size; node++) if (kept[node]) taken[tree.parent[node]] = 1;
  const [dropped, shortened]: TreeNode[][] = [[], []];
  for (const leaf of leavesOf(tree)) {
    let end = leaf;
    while (!kept[end]) end = tree.parent[end];
    if (end !== leaf) (taken[end] ? dropped : shortened).push(leaf);
    taken[end] = 1;
  }
  return { selected, verdict, basis, kept, dropped, shortened, derivation };
}
