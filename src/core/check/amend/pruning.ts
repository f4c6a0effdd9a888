import type { Meter } from '../../budget';
import { NONE } from '../../collections';
import { leavesOf } from '../../suite/paths';
import { ROOT, type Tree, type TreeNode } from '../../suite/tree';
import { copyTree, withTree, type Problem } from '../problem';
import { isProved, proveWith, type Cover } from '../prove/prover';

/** Marks nodes, and the way to them. */
export function keep(tree: Tree, kept: Uint8Array, nodes: Iterable<TreeNode>): void {
  for (const node of nodes) {
    for (let at = node; at !== NONE && !kept[at]; at = tree.parent[at]) kept[at] = 1;
  }
}

/** The nodes that the proof for a cover looks at; undefined if there is no such proof. */
export function nodesInProof(problem: Problem, cover: Cover, meter: Meter): Uint8Array | undefined {
  const { tree } = problem;
  const kept = new Uint8Array(tree.size);
  keep(tree, kept, cover);
  const outcome = proveWith(problem, cover, meter, (separation) => {
    separation.onSeparated = (_, { edges }) => keep(tree, kept, edges);
    return {
      anchorsSeparated: () => undefined,
      applying: (_rule, _edge, windows) => windows.forEach(({ edges }) => keep(tree, kept, edges)),
      applied: () => undefined,
    };
  });
  if (!isProved(outcome)) return undefined;
  // Rule Split draws on the tests as a whole.
  return outcome.graph.closed ? kept.fill(1) : kept;
}

/** The kept part as a suite of its own, with the cover in its numbering if it is all there. */
export function keptPart(
  problem: Problem,
  kept: Uint8Array,
  cover?: Cover,
): { part: Problem; cover?: Cover } {
  const { copy, image } = copyTree(problem, kept);
  const moved = cover?.map((node) => image[node]);
  const isUsable = moved?.[problem.specification.mealy.initial] === ROOT && !moved.includes(NONE);
  return { part: withTree(problem, copy), cover: isUsable ? moved : undefined };
}

const WORK_FOR_DROPPING = 10_000_000;

/**
 * Drops, one at a time, the tests without which the proof still stands, as long as that is cheap.
 * The first `fixedNodes` nodes stay in any case.
 */
export function dropSpareTests(
  problem: Problem,
  kept: Uint8Array,
  cover: Cover,
  meter: Meter,
  fixedNodes = 1,
): void {
  const { tree } = problem;
  const hasKeptChild = (marks: Uint8Array, node: TreeNode): boolean => {
    let child = tree.firstChild[node];
    while (child !== NONE && !marks[child]) child = tree.nextSibling[child];
    return child !== NONE;
  };
  meter.attempt(() => {
    for (let end of leavesOf(tree)) {
      while (!kept[end]) end = tree.parent[end];
      if (end < fixedNodes || hasKeptChild(kept, end)) continue;
      meter.spend(tree.size);
      const fewer = kept.slice();
      for (let at = end; at >= fixedNodes && !hasKeptChild(fewer, at); at = tree.parent[at])
        fewer[at] = 0;
      const rest = keptPart(problem, fewer, cover);
      if (rest.cover && isProved(proveWith(rest.part, rest.cover, meter))) kept.set(fewer);
    }
  }, WORK_FOR_DROPPING);
}
