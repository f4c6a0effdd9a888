/** What the tests prove about two nodes of their tree, whether or not the suite is complete. */
import type { Meter } from '../../budget';
import { NONE } from '../../collections';
import type { TreeNode } from '../../suite/tree';
import type { Problem } from '../problem';
import { ClassGraph } from './class-graph';
import { bestOutcome } from './covers';
import { derivePair } from './derivation';
import { proofOf } from './proof';
import type { PairFact } from './relations';
import { Separation } from './separation';

/** Nodes of one state of the specification can only converge, and others only diverge. */
export type Standing =
  /** The last fact is about the two nodes. Premises are indices into the list. */
  | { readonly kind: 'derived'; readonly facts: readonly PairFact[] }
  /** The prover shows of each node that it is its state. */
  | { readonly kind: 'proved' }
  | { readonly kind: 'undecided' };

/** For two different nodes. "Undecided" says only that these rules do not settle it. */
export function standingOf(
  problem: Problem,
  first: TreeNode,
  second: TreeNode,
  meter: Meter,
): Standing {
  const facts =
    separated(problem, first, second, meter) ??
    meter.attempt(() => derivePair(problem, first, second, meter));
  if (facts) return { kind: 'derived', facts };
  const outcome = bestOutcome(problem, meter);
  const provedAfter = outcome && proofOf(outcome).provedAfter;
  const areProved = provedAfter && provedAfter[first] !== NONE && provedAfter[second] !== NONE;
  return { kind: areProved ? 'proved' : 'undecided' };
}

function separated(
  { specification, tree }: Problem,
  first: TreeNode,
  second: TreeNode,
  meter: Meter,
): PairFact[] | undefined {
  const separation = new Separation(new ClassGraph(specification.mealy, tree), meter);
  let facts: PairFact[] | undefined;
  separation.onSeparated = (_, { word }) => {
    facts = [{ first, second, reason: 'observed', premises: [], word }];
  };
  meter.attempt(() => separation.unseparated(first, [second]));
  return facts;
}
