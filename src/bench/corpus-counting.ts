/** The part of the corpus test that is about partial and nondeterministic machines. */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../core/collections';
import { generate, type Suite } from '../core/generate/generate';
import { compile, type CompiledMachine } from '../core/machine/compile';
import type { Machine } from '../core/machine/model';
import { completeWithLoops } from '../core/machine/remedies';
import { Random } from '../core/random';
import { explainRefusal } from '../explain/generation';
import { plainText } from '../explain/text';
import { testsOf } from '../testing/machines';
import { graphOf, randomImplementation } from '../testing/nfsm';
import { findEscapee, isReduction, passesAll } from '../testing/oracle-nfsm';
import { loadDocument } from './models';

const IMPLEMENTATIONS = 20;
const MOST_TESTS_TRIED = 50_000;

export function countingCases(folder: string): [name: string, test: () => void][] {
  const load = (path: string): Machine => loadDocument(join(folder, path));
  const small = [
    'nondeterministic/onfsm_1.dot',
    'nondeterministic/onfsm_5.dot',
    'kiss2/lion.kiss2',
  ];
  const tls = readdirSync(join(folder, 'models')).filter((name) => name.startsWith('tls-'));
  return [
    ...small.map((path): [string, () => void] => [path, () => expectComplete(compile(load(path)))]),
    ['bremen-m_ex', () => expectCompletionNeeded(load('nondeterministic/bremen-m_ex.dot'))],
    ...tls.map((name): [string, () => void] => [
      name,
      () => countWithoutSink(name, load(join('models', name))),
    ]),
  ];
}

function expectComplete(machine: CompiledMachine): void {
  const suite = generate(machine, { method: 'auto' });
  assert(!('refusal' in suite), 'the method refused');
  assert.equal(
    findEscapee(
      graphOf(machine),
      testsOf(suite).map((inputs) => ({ inputs })),
      suite.maxStates,
    ),
    null,
  );
}

function expectCompletionNeeded(machine: Machine): void {
  const suite = generate(compile(machine), { method: 'auto' });
  assert(
    'refusal' in suite &&
      suite.refusal.kind === 'precondition' &&
      suite.refusal.property === 'harmonised',
  );
  expectComplete(compile(completeWithLoops(machine)));
}

/** OpenSSL must get its suite. The others may stop at the budget. */
function countWithoutSink(name: string, whole: Machine): void {
  const isSink = (state: number): boolean =>
    whole.transitions.every(({ from, to }) => from !== state || to === state);
  const machine = compile({
    ...whole,
    transitions: whole.transitions.filter(({ to }) => !isSink(to)),
  });
  const started = performance.now();
  const suite = generate(machine, {
    method: 'auto',
    maxStates: name.includes('OpenSSL') ? 15 : undefined,
  });
  const took = `${name} without its sink, ${((performance.now() - started) / 1000).toFixed(1)} s`;
  if ('refusal' in suite) {
    console.log(`${took}: ${plainText(explainRefusal(machine, 'auto', suite.refusal))}`);
    assert(suite.refusal.kind === 'over-budget' && !name.includes('OpenSSL'), 'the method refused');
    return;
  }
  console.log(
    `${took}: ${suite.size.tests} tests and ${suite.size.inputs} inputs for ${suite.maxStates} states`,
  );
  if (suite.size.tests <= MOST_TESTS_TRIED) judgeImplementations(machine, suite);
}

function judgeImplementations(machine: CompiledMachine, suite: Suite): void {
  const [graph, tests, random] = [graphOf(machine), testsOf(suite), new Random(1)];
  for (const round of range(IMPLEMENTATIONS)) {
    const actual = randomImplementation(machine, graph.stateCount, round, random);
    assert.equal(passesAll(actual, graph, tests), isReduction(actual, graph));
  }
}
