// Fragal, Simão, Endo and Mousavi, Reducing Concretization Effort in FSM-Based Testing of Software
// Product Lines. No extra states; the specification may be partial.
import type { Meter } from '../../budget';
import { NONE, range, firstOf } from '../../collections';
import { definedCells, transitionAt, type Transition } from '../../machine/mealy';
import { cellInto } from '../../suite/paths';
import { ROOT, type TreeNode } from '../../suite/tree';
import type { Problem } from '../problem';
import type { Cover } from './prover';
import { Relations, type PairFact } from './relations';

/** Facts are kept for every pair of nodes, so larger trees are left to the prover. */
const MOST_DERIVED_NODES = 300;
const MOST_COVERS = 200;
const COVERS_FOR_A_PAIR = 10;

/** A proof by convergence and divergence, with only the facts that it needs. */
export interface Derivation {
  readonly cover: Cover;
  /** Premises are indices into this list, and come before their conclusions. */
  readonly facts: readonly PairFact[];
  /** For each transition, a confirmed node that it leads to from a confirmed node. */
  readonly confirmed: readonly {
    readonly transition: Transition;
    readonly node: TreeNode;
    /** How many of the facts have been used by the time that it is confirmed. */
    readonly after: number;
  }[];
  /** How many facts it takes to tell the cover's nodes apart. */
  readonly coverFacts: number;
}

/** Tries one cover after another, the shallowest first. Undefined does not mean incomplete. */
export function derive(problem: Problem, meter: Meter): Derivation | undefined {
  if (problem.extra > 0 || problem.tree.size > MOST_DERIVED_NODES) return undefined;
  const observed = Relations.observed(problem, meter);
  let tried = 0;
  for (const cover of divergentCovers(problem, observed, [], meter)) {
    const relations = observed.copy();
    relations.close(cover);
    const derivation = traced(problem, relations, cover);
    if (derivation || ++tried === MOST_COVERS) return derivation;
  }
  return undefined;
}

/** The facts from which it follows that two nodes converge or diverge; the last is that one. */
export function derivePair(
  problem: Problem,
  first: TreeNode,
  second: TreeNode,
  meter: Meter,
): PairFact[] | undefined {
  if (problem.tree.size > MOST_DERIVED_NODES) return undefined;
  const observed = Relations.observed(problem, meter);
  const covers =
    problem.extra > 0
      ? []
      : firstOf(divergentCovers(problem, observed, [], meter), COVERS_FOR_A_PAIR);
  for (const cover of [undefined, ...covers]) {
    const relations = observed.copy();
    relations.close(cover);
    const goal = relations.factOf(first, second);
    if (goal === NONE) continue;
    const used = relations.premisesOf(goal, new Map());
    return used.map((id) => {
      const fact = relations.facts[id];
      return { ...fact, premises: fact.premises.map((premise) => used.indexOf(premise)) };
    });
  }
  return undefined;
}

/** The nodes that a derivation mentions. */
export function* nodesMentioned({ cover, facts, confirmed }: Derivation): Generator<TreeNode> {
  yield* cover;
  for (const { node } of confirmed) yield node;
  for (const { first, second, ends = [] } of facts) yield* [first, second, ...ends];
}

function shallowestFirst({ tree }: Problem): TreeNode[] {
  return range(tree.size).sort((first, second) => tree.depth[first] - tree.depth[second]);
}

function* divergentCovers(
  problem: Problem,
  relations: Relations,
  chosen: Cover,
  meter: Meter,
): Generator<Cover> {
  if (chosen.length === problem.specification.mealy.stateCount) {
    yield chosen;
    return;
  }
  meter.spend(problem.tree.size);
  for (const node of shallowestFirst(problem)) {
    if (problem.tree.state[node] !== chosen.length) continue;
    if (!chosen.every((other) => relations.diverge(node, other))) continue;
    yield* divergentCovers(problem, relations, [...chosen, node], meter);
  }
}

function traced(problem: Problem, relations: Relations, cover: Cover): Derivation | undefined {
  const { tree, specification } = problem;
  const { mealy } = specification;
  const anchorOf = (node: TreeNode): TreeNode => cover[tree.state[node]];
  const isConfirmed = (node: TreeNode): boolean => relations.converge(node, anchorOf(node));
  const steps = new Map<number, TreeNode>();
  for (const node of shallowestFirst(problem).slice(1)) {
    const cell = cellInto(mealy, tree, node);
    if (!steps.has(cell) && isConfirmed(node) && isConfirmed(tree.parent[node]))
      steps.set(cell, node);
  }
  if (!isConfirmed(ROOT) || steps.size < definedCells(mealy).length) return undefined;

  const facts: PairFact[] = [];
  const numbers = new Map<number, number>([[NONE, NONE]]);
  const use = (goal: number): void => {
    for (const id of relations.premisesOf(goal, numbers)) {
      const fact = relations.facts[id];
      const premises = fact.premises.map((premise) => numbers.get(premise) ?? NONE);
      numbers.set(id, facts.push({ ...fact, premises }) - 1);
    }
  };
  // Without the pairs within the cover, the selection can be incomplete.
  for (const first of cover) for (const second of cover) use(relations.factOf(first, second));
  const coverFacts = facts.length;
  use(relations.factOf(ROOT, anchorOf(ROOT)));
  const confirmed = [...steps].map(([cell, node]) => {
    for (const end of [tree.parent[node], node]) use(relations.factOf(end, anchorOf(end)));
    return { transition: transitionAt(mealy, cell), node, after: facts.length };
  });
  return { cover, facts, confirmed, coverFacts };
}
