// The corpus test: real models open, their suites kill planted faults and are no longer than the
// peer's, and faults are located. It needs a folder that is not part of the project, so `npm test` does not run it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { coverageOf } from '../core/check/coverage';
import { range } from '../core/collections';
import { generate, type Suite } from '../core/generate/generate';
import type { GenerateRequest } from '../core/generate/plan';
import { toMealy, type CompiledMachine } from '../core/machine/compile';
import type { Mealy } from '../core/machine/mealy';
import { minimise } from '../core/machine/minimise';
import { randomMutant } from '../core/machine/mutate';
import { Random } from '../core/random';
import { suiteLength } from '../core/recorder';
import { alike, diagnosedMachine, diagnoseMachine } from '../testing/diagnosis';
import { differingTest } from '../testing/oracle';
import { countingCases } from './corpus-counting';
import { retestModel } from './corpus-retest';
import { loadDocument, loadModel, modelFiles } from './models';
import { Peers } from './peers';
import { geometricMean, printRow } from './report';

/** Cases in which the peer's suite is longer than this run in the benchmark alone. */
const LONGEST_CASE = 4_000_000;
const MUTANTS_PER_SUITE = 40;
const MOST_STATES_DIAGNOSED = 100;
const CELL_WIDTH = 17;
const WITH_PEER = ['w', 'wp', 'hsi', 'h', 'spy', 'spyh', 'ads'];
/** These must cope with sinks and with states that have no UIO. */
const WITHOUT_PEER: GenerateRequest[] = [
  { method: 'tour' },
  { method: 'uio-tour' },
  { method: 'uio-tour', options: { safety: 'sound' } },
  { method: 'uiov' },
  { method: 's' },
  { method: 'shortest', options: { effort: '5' } },
];

const folder = process.argv[2];
assert(folder, 'Usage: npm run test:corpus -- FOLDER');
const peers = new Peers(folder);
const tally = { passed: 0, failed: 0 };
const ratios = new Map(WITH_PEER.map((id) => [id, [] as number[]]));
let killed = 0;

function check<Result>(name: string, test: () => Result): Result | undefined {
  try {
    const result = test();
    tally.passed++;
    return result;
  } catch (error) {
    tally.failed++;
    console.log(`FAILED ${name}: ${String(error)}`);
    return undefined;
  }
}

/** Opens a model, and compares its counts with the table in SOURCES.md. */
function open(path: string): CompiledMachine {
  const machine = loadModel(path);
  const name = relative(folder, path).replaceAll(sep, '/');
  const rows = readFileSync(join(folder, 'SOURCES.md'), 'utf8').split('\n');
  const row = rows.find((line) => line.startsWith(`| ${name} |`));
  assert(row, 'it is not listed in SOURCES.md');
  const { states, inputs, outputs } = machine.names;
  const counts = [states, inputs, outputs, machine.source].map(({ length }) => length);
  assert.deepEqual(counts, row.split('|').slice(5, 9).map(Number));
  return machine;
}

function fails(mutant: Mealy, { tree, specification: { mealy } }: Suite): boolean {
  const stateAt = new Int32Array(tree.size).fill(mutant.initial);
  for (let node = 1; node < tree.size; node++) {
    const [parent, input] = [tree.parent[node], tree.input[node]];
    const cell = stateAt[parent] * mutant.inputCount + input;
    if (mutant.output[cell] !== mealy.output[tree.state[parent] * mealy.inputCount + input])
      return true;
    stateAt[node] = mutant.next[cell];
  }
  return false;
}

function killPlantedFaults(suite: Suite): void {
  const random = new Random(suite.size.nodes);
  const { mealy } = suite.specification;
  for (const index of range(MUTANTS_PER_SUITE)) {
    const mutation = { faults: index % 4 === 0 ? 2 : 1, extraStates: suite.extra };
    const mutant = randomMutant(mealy, mutation, random);
    const isFaulty = differingTest(mealy, mutant) !== null;
    assert.equal(fails(mutant, suite), isFaulty, `mutant ${index} was misjudged`);
    if (isFaulty) killed++;
  }
}

/** The cell for the table: our length beside the peer's. */
function runCase(path: string, machine: CompiledMachine, method: string, extra: number): string {
  const peer = peers.resultFor(path, method, extra);
  if (!peer) return '-';
  if (peer.length > LONGEST_CASE) return 'benchmark';
  const cell = check(`${path} ${method} ${extra}`, () => {
    const suite = generate(machine, { method, extra });
    assert(!('refusal' in suite), 'the method refused');
    killPlantedFaults(suite);
    const length = suiteLength(suite.size);
    ratios.get(method)?.push(length / peer.length);
    return `${length}/${peer.length}`;
  });
  return cell ?? 'failed';
}

function runWithoutPeer(machine: CompiledMachine, request: GenerateRequest): void {
  const suite = generate(machine, request);
  assert(!('refusal' in suite), 'the method refused');
  assert(!suite.search || suite.search.proof, 'the search was not proved');
  const { uses } = coverageOf(suite);
  assert(!uses.includes(0), 'a transition is not taken');
  if (suite.guarantee === 'complete') killPlantedFaults(suite);
}

/** Up to two faults are located. With more, or an extra state, what it says holds within its bound. */
async function diagnosePlanted(machine: CompiledMachine): Promise<void> {
  const mealy = toMealy(machine);
  const random = new Random(mealy.next.length);
  for (const [faults, extraStates] of [
    [1, 0],
    [2, 0],
    [3, 0],
    [1, 1],
  ]) {
    const actual = randomMutant(mealy, { faults, extraStates }, random);
    const request = { extra: extraStates, longestConfirmation: 50_000 };
    const diagnosis = await diagnoseMachine(machine, alike(machine, actual), request);
    const { verdict, confirmedUpToStates = 0 } = diagnosis;
    const isWithinFaults = faults + 2 * extraStates <= 2;
    const isSettled = verdict === 'located' || verdict === 'no-fault-seen';
    check(`${faults} faults and ${extraStates} extra states`, () => {
      assert(isSettled || (verdict === 'unexplained' && !isWithinFaults), verdict);
      if (
        !isSettled ||
        !(isWithinFaults || minimise(actual).mealy.stateCount <= confirmedUpToStates)
      )
        return;
      assert.equal(
        differingTest(verdict === 'located' ? diagnosedMachine(diagnosis) : mealy, actual),
        null,
      );
    });
  }
}

const ids = [...ratios.keys()];
printRow('Length, ours/peer (extra states, model)', ids, CELL_WIDTH);
for (const path of modelFiles(folder)) {
  const machine = check(`${path} opens`, () => open(path));
  if (!machine || !/(models|random)[\\/][^\\/]+\.dot$/.test(path)) continue;
  for (const request of WITHOUT_PEER)
    check(`${path} ${request.method}`, () => runWithoutPeer(machine, request));
  if (machine.names.states.length <= MOST_STATES_DIAGNOSED) await diagnosePlanted(machine);
  for (const extra of [0, 1]) {
    const cells = ids.map((id) => runCase(path, machine, id, extra));
    printRow(`${extra} ${basename(path)}`, cells, CELL_WIDTH);
  }
}

printRow('Re-test after 2% have changed', ['case', 'length', 'full HSI', 'Auto']);
const retests = modelFiles(folder)
  .filter((path) => /models[\\/][^\\/]+\.dot$/.test(path))
  .flatMap((path) => {
    const lengths = check(`${path} re-test`, () => retestModel(loadDocument(path)));
    if (lengths) printRow(basename(path), Object.values(lengths));
    return lengths ?? [];
  });
printRow('Re-test / full suite', [
  '',
  '',
  ...(['full', 'auto'] as const).map((whole) =>
    geometricMean(retests.map((one) => one.retest / one[whole])).toFixed(3),
  ),
]);

for (const [name, test] of countingCases(folder)) check(name, test);

const means = [...ratios.values()].map(geometricMean);
printRow(
  'Geometric mean',
  means.map((mean) => mean.toFixed(3)),
  CELL_WIDTH,
);
ids.forEach((id, index) =>
  check(`${id} is no longer than the peer's`, () => assert(means[index] <= 1)),
);
check('faults were planted', () => assert(killed > 0));
console.log(`${killed} faulty mutants killed\n${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 ? 1 : 0;
