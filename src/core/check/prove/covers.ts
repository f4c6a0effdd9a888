import type { Meter } from '../../budget';
import { bucket, bucketsOf, NONE } from '../../collections';
import { stateCover } from '../../identify/cover';
import type { State } from '../../machine/mealy';
import { childOf } from '../../suite/paths';
import { ROOT, type TreeNode } from '../../suite/tree';
import type { Problem } from '../problem';
import { ClassGraph } from './class-graph';
import { isProved, proveWith, type Cover, type Outcome } from './prover';
import { Separation } from './separation';

const CANDIDATES_PER_STATE = 24;
const MOST_COVERS = 300;
const MOST_PASSES = 8;

/** The breadth-first cover in input order, if the suite holds it. */
export function standardCover({ specification: { mealy }, tree }: Problem): Cover | undefined {
  const { order, parent, input } = stateCover(mealy);
  const cover = order.map(() => ROOT);
  for (const state of order.slice(1)) {
    cover[state] = childOf(tree, cover[parent[state]], input[state]);
    if (cover[state] === NONE) return undefined;
  }
  return cover;
}

/**
 * Climbs from cover to cover: forces one other node at a time, and keeps the result if the proof
 * gets further. Yields each improvement, so that the caller has the best when the budget ends.
 */
export function* betterOutcomes(
  problem: Problem,
  meter: Meter,
  start?: Outcome,
): Generator<Outcome> {
  const chooser = new CoverChooser(problem, meter);
  const tried = new Set([start?.graph.anchors.join()]);
  let best = start;
  for (let pass = 0, gained = true; gained && pass < MOST_PASSES; pass++) {
    gained = false;
    for (const forced of chooser.alternatives) {
      if (isProved(best) || tried.size > MOST_COVERS) return;
      const current = best as Outcome | undefined;
      const cover = chooser.choose(forced, current?.graph.anchors);
      if (!cover || tried.has(cover.join())) continue;
      tried.add(cover.join());
      const outcome = proveWith(problem, cover, meter);
      if (!outcome || outcome.stalled.length >= (current?.stalled.length ?? Infinity)) continue;
      gained = true;
      yield (best = outcome);
    }
  }
}

/** As far as the rules get within the budget. Undefined if no cover is found that the tests separate. */
export function bestOutcome(problem: Problem, meter: Meter): Outcome | undefined {
  let best: Outcome | undefined;
  meter.attempt(() => {
    const cover = standardCover(problem);
    best = cover && proveWith(problem, cover, meter);
    for (const outcome of betterOutcomes(problem, meter, best)) best = outcome;
  });
  return best;
}

class CoverChooser {
  /** Every candidate, the first choices of all states before any second one. */
  readonly alternatives: TreeNode[];
  private readonly candidates: TreeNode[][];
  private readonly order: readonly State[];
  private readonly separation: Separation;

  constructor(
    private readonly problem: Problem,
    meter: Meter,
  ) {
    const { tree, specification } = problem;
    const { mealy } = specification;
    meter.spend(tree.size);
    const below = new Int32Array(tree.size).fill(1);
    for (let node = tree.size - 1; node > 0; node--) below[tree.parent[node]] += below[node];
    const nodes = bucketsOf(tree.state, mealy.stateCount);
    this.order = stateCover(mealy).order;
    this.candidates = specification.names.states.map((_, state) => {
      if (state === mealy.initial) return [ROOT];
      const inner = [...bucket(nodes, state)].filter((node) => below[node] > 1);
      inner.sort((a, b) => tree.depth[a] - tree.depth[b] || below[b] - below[a]);
      return inner.slice(0, CANDIDATES_PER_STATE);
    });
    this.alternatives = this.candidates
      .flatMap((list) => list.map((node, rank) => ({ node, rank })))
      .sort((first, second) => first.rank - second.rank)
      .map(({ node }) => node);
    this.separation = new Separation(new ClassGraph(mealy, tree), meter);
  }

  /** A pairwise separated cover with the forced node, and otherwise as like `previous` as can be. */
  choose(forced: TreeNode, previous?: Cover): Cover | undefined {
    const { parent, state: stateAt, input } = this.problem.tree;
    const chosen = new Map([[stateAt[forced], forced]]);
    const rank = (node: TreeNode): number => {
      const old = previous?.[stateAt[node]] ?? NONE;
      if (chosen.get(stateAt[parent[node]]) !== parent[node]) return node === old ? 2 : 3;
      return old > ROOT &&
        input[old] === input[node] &&
        stateAt[parent[old]] === stateAt[parent[node]]
        ? 0
        : 1;
    };
    for (const state of this.order) {
      if (chosen.has(state)) continue;
      const fixed = [...chosen.values()];
      const node = this.candidates[state]
        .toSorted((first, second) => rank(first) - rank(second))
        .find((candidate) => this.separation.unseparated(candidate, fixed).length === 0);
      if (node === undefined) return undefined;
      chosen.set(state, node);
    }
    return this.candidates.map((_, state) => chosen.get(state) ?? NONE);
  }
}
