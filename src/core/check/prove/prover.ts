import type { Meter } from '../../budget';
import type { TreeNode } from '../../suite/tree';
import type { Problem } from '../problem';
import { ClassGraph } from './class-graph';
import { applyRules, type RuleObserver } from './rules';
import { Separation } from './separation';

/** One node for each state, indexed by state. That of the initial state is the root. */
export type Cover = readonly TreeNode[];

/** How far the rules got with one cover. */
export interface Outcome {
  readonly graph: ClassGraph;
  readonly separation: Separation;
  /** The cells of the transitions at which the proof stalled; none if the suite is proved. */
  readonly stalled: readonly number[];
}

export interface ProofObserver extends RuleObserver {
  anchorsSeparated(): void;
}

/** Undefined if the tests do not tell the nodes of the cover apart. */
export function proveWith(
  { specification, tree, extra }: Problem,
  cover: Cover,
  meter: Meter,
  observe?: (separation: Separation) => ProofObserver,
): Outcome | undefined {
  meter.spend(tree.size);
  const graph = new ClassGraph(specification.mealy, tree, cover);
  const separation = new Separation(graph, meter);
  const observer = observe?.(separation);
  const isDistinct = (anchor: TreeNode, state: number): boolean =>
    separation.unseparated(anchor, cover.slice(0, state)).length === 0;
  if (!cover.every(isDistinct)) return undefined;
  separation.anchorsDiffer = true;
  observer?.anchorsSeparated();
  return { graph, separation, stalled: applyRules({ graph, separation, extra, meter, observer }) };
}

export function isProved(outcome: Outcome | undefined): outcome is Outcome {
  return outcome?.stalled.length === 0;
}
