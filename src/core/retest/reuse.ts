/**
 * Reusing tests across the products of a family. Selection is that of Fragal et al.; the steps
 * around it are our own design, since their text does not give them.
 */
import type { Budget } from '../budget';
import { completeSuite } from '../check/amend/complete';
import { select } from '../check/amend/select';
import { check, type Verdict } from '../check/check';
import { emptyProblem, withTests, type Problem } from '../check/problem';
import { NONE, sum } from '../collections';
import { generate } from '../generate/generate';
import { unmetPrecondition, type Refused } from '../generate/refusal';
import { specifiedLength } from '../identify/exclusion';
import type { CompiledMachine } from '../machine/compile';
import { responseTo, type Word } from '../machine/mealy';
import { firstDifference } from '../machine/words';
import type { TreeSize } from '../recorder';
import { childOf, leavesOf, pathTo } from '../suite/paths';
import { ROOT, type Tree, type TreeNode } from '../suite/tree';

/** A test that has been made executable. Its outputs are those that it was written to expect. */
export interface PooledTest {
  readonly inputs: readonly string[];
  readonly outputs?: readonly string[];
}

export interface ProductTest extends Required<PooledTest> {
  /** How many of its inputs a test of the pool has already. It is reused if that is all of them. */
  readonly pooled: number;
  /** The places at which that test expects another output. */
  readonly changedAt: readonly number[];
}

export interface Reuse {
  readonly problem: Problem;
  readonly verdict: Verdict['verdict'];
  readonly tests: readonly ProductTest[];
  /** The tests of the pool that this product does not use, and how many were cut at an undefined input. */
  readonly dropped: readonly PooledTest[];
  readonly cut: number;
  /** The inputs that have to be made executable, and what generating afresh would take. */
  readonly newInputs: number;
  readonly scratch?: TreeSize;
  /** For the next product. */
  readonly pool: readonly PooledTest[];
}

export function isReused({ inputs, pooled }: ProductTest): boolean {
  return pooled === inputs.length;
}

export function reuse(
  machine: CompiledMachine,
  pool: readonly PooledTest[],
  extra = 0,
  budget: Budget = {},
): Reuse | Refused {
  const refusal = unmetPrecondition(machine, { preconditions: ['deterministic'] });
  const empty = refusal ? { refusal } : emptyProblem(machine, { extra });
  if ('refusal' in empty) return empty;
  const seeds = pool.map((test) => definedPart(empty, test));
  const seeded = withTests(empty, seeds);

  // What is added is least where all old tests count. Only then are the old ones thinned out.
  const { completed } = completeSuite(seeded, budget);
  const selection = select(completed, budget);
  const problem = 'selected' in selection ? selection.selected : completed;
  const { tests, used } = attributed(problem, pool, seeds);
  const fresh = tests.filter((test) => !isReused(test));
  const scratch = generate(machine, { method: 'auto', extra });
  return {
    problem,
    verdict: ('selected' in selection ? selection.verdict : check(problem, budget)).verdict,
    tests,
    dropped: pool.filter((_, index) => !used.has(index)),
    cut: sum(seeds.entries(), ([index, { length }]) => Number(length < pool[index].inputs.length)),
    newInputs: sum(fresh, ({ inputs, pooled }) => inputs.length - pooled),
    scratch: 'size' in scratch ? scratch.size : undefined,
    pool: [...pool, ...fresh.map(({ inputs, outputs }) => ({ inputs, outputs }))],
  };
}

function definedPart({ specification: { mealy, names } }: Problem, { inputs }: PooledTest): Word {
  const word = inputs.map((name) => names.inputs.indexOf(name));
  const known = word.slice(0, word.includes(NONE) ? word.indexOf(NONE) : undefined);
  return known.slice(0, specifiedLength(mealy, mealy.initial, known));
}

/** Each test goes back to the test of the pool that shares most of it; among those, to one that expects its outputs. */
function attributed(
  { specification: { mealy, names }, tree }: Problem,
  pool: readonly PooledTest[],
  seeds: readonly Word[],
): { tests: ProductTest[]; used: Set<number> } {
  const sources = new Map<TreeNode, number[]>();
  seeds.forEach((seed, index) => {
    for (const node of nodesOn(tree, seed))
      sources.set(node, [...(sources.get(node) ?? []), index].slice(-MOST_SOURCES));
  });
  const used = new Set<number>();
  const tests = Array.from(leavesOf(tree), (leaf): ProductTest => {
    const path = pathTo(tree, leaf);
    const word = path.map((node) => tree.input[node]);
    const outputs = responseTo(mealy, mealy.initial, word).map((output) => names.outputs[output]);
    const pooled = path.findLastIndex((node) => sources.has(node)) + 1;
    const expectedBy = (index: number): readonly string[] =>
      pool[index].outputs?.slice(0, pooled) ?? [];
    const candidates = sources.get(path[pooled - 1]) ?? [];
    const source =
      candidates.find((index) => firstDifference(expectedBy(index), outputs) === NONE) ??
      candidates.at(0);
    if (source !== undefined) used.add(source);
    const changedAt =
      source === undefined
        ? []
        : expectedBy(source).flatMap((output, place) => (output === outputs[place] ? [] : place));
    return { inputs: word.map((input) => names.inputs[input]), outputs, pooled, changedAt };
  });
  return { tests, used };
}

const MOST_SOURCES = 20;

function* nodesOn(tree: Tree, word: Word): Generator<TreeNode> {
  let node = ROOT;
  for (const input of word) {
    node = childOf(tree, node, input);
    if (node === NONE) return;
    yield node;
  }
}
