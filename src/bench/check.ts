// The checker on real models: whole suites, suites that lack one transition, and one random test.
// Usage: npm run bench:check -- FOLDER [--shortest N] [--longest N] [--removals N] [--budget SECONDS]
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { keep, keptPart } from '../core/check/amend/pruning';
import { check } from '../core/check/check';
import type { Problem } from '../core/check/problem';
import { groupBy, highest, range } from '../core/collections';
import { ALWAYS_COMPLETE } from '../core/generate/catalogue';
import { buildSuite } from '../core/generate/generate';
import { planSuite } from '../core/generate/plan';
import type { CompiledMachine } from '../core/machine/compile';
import { DEFAULT_SEED, Random } from '../core/random';
import { suiteLength } from '../core/recorder';
import { cellInto, leavesOf } from '../core/suite/paths';
import type { TreeNode } from '../core/suite/tree';
import { loadModel, modelFiles } from './models';
import { median, printRow } from './report';

interface Measured {
  readonly verdict: string;
  readonly ms: number;
}

/** Estimates are rough, so suites are built if they are estimated within this factor of the limit. */
const ESTIMATE_SLACK = 3;
const CELL_WIDTH = 18;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    shortest: { type: 'string', default: '0' },
    longest: { type: 'string', default: '2000000' },
    removals: { type: 'string', default: '1' },
    budget: { type: 'string', default: '5' },
    models: { type: 'string', default: '' },
  },
});
assert(positionals[0], 'Usage: npm run bench:check -- FOLDER');
const random = new Random(DEFAULT_SEED);
const results = { whole: [] as Measured[], transition: [] as Measured[], test: [] as Measured[] };

function measure(problem: Problem): Measured {
  const started = performance.now();
  const deadline = started + 1000 * Number(values.budget);
  const result = check(problem, { shouldStop: () => performance.now() > deadline });
  const verdict = result.verdict === 'complete' ? result.by : result.verdict;
  return { verdict, ms: Math.round(performance.now() - started) };
}

function onlyTests(problem: Problem, leaves: readonly TreeNode[]): Problem {
  const kept = new Uint8Array(problem.tree.size);
  keep(problem.tree, kept, leaves);
  return keptPart(problem, kept).part;
}

function avoiding(problem: Problem, cell: number): Problem {
  const { tree, specification } = problem;
  const uses = new Uint8Array(tree.size);
  for (let node = 1; node < tree.size; node++) {
    uses[node] =
      uses[tree.parent[node]] | Number(cellInto(specification.mealy, tree, node) === cell);
  }
  return onlyTests(
    problem,
    [...leavesOf(tree)].filter((leaf) => !uses[leaf]),
  );
}

function runCase(name: string, machine: CompiledMachine, method: string, extra: number): void {
  const plan = planSuite(machine, { method, extra });
  if ('refusal' in plan || plan.estimate.length > ESTIMATE_SLACK * Number(values.longest)) return;
  const suite = buildSuite(plan);
  if ('refusal' in suite) return;
  const length = suiteLength(suite.size);
  if (length < Number(values.shortest) || length > Number(values.longest)) return;
  const leaves = [...leavesOf(suite.tree)];
  const whole = measure(suite);
  const transition = measure(avoiding(suite, random.below(suite.specification.mealy.next.length)));
  const tests = range(Number(values.removals)).map(() =>
    measure(onlyTests(suite, leaves.toSpliced(random.below(leaves.length), 1))),
  );
  results.whole.push(whole);
  results.transition.push(transition);
  results.test.push(...tests);
  const cells = [whole, transition, ...tests].map(({ verdict, ms }) => `${verdict} ${ms}`);
  printRow(`${extra} ${method} ${name}`, [length, ...cells], CELL_WIDTH);
}

function summary(measured: readonly Measured[]): string {
  const times = measured.map(({ ms }) => ms);
  const counts = [...groupBy(measured, ({ verdict }) => verdict)].map(
    ([verdict, { length }]) => `${length} ${verdict}`,
  );
  return `${counts.join(', ')}; median ${median(times)} ms, slowest ${highest(measured, ({ ms }) => ms)} ms`;
}

printRow(
  'Verdict and ms (extra states, method, model)',
  ['length', 'whole', 'no transition', 'no test'],
  CELL_WIDTH,
);
for (const path of modelFiles(positionals[0])) {
  if (!/(models|random)[\\/][^\\/]+\.dot$/.test(path) || !new RegExp(values.models).test(path))
    continue;
  const machine = loadModel(path);
  for (const extra of [0, 1])
    for (const { id } of ALWAYS_COMPLETE) runCase(basename(path), machine, id, extra);
}
for (const [name, measured] of Object.entries(results))
  console.log(`${name}: ${summary(measured)}`);
const isRight =
  results.whole.every(({ verdict }) => verdict === 'prover') &&
  results.transition.every(({ verdict }) => verdict === 'incomplete');
process.exitCode = isRight ? 0 : 1;
