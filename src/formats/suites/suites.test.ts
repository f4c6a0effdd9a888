import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { generate } from '../../core/generate/generate';
import { compile } from '../../core/machine/compile';
import { machineFromNames } from '../../core/machine/model';
import { awkwardMachine } from '../../testing/awkward';
import { machineOf } from '../../testing/machines';
import { AmbiguityError } from '../read-error';
import { readRuns, readSuite, streamSuite } from './read';
import { SUITE_WRITERS } from './write';

const context = { inputs: ['a', 'b'] };
const inputsOf = (text, given = context) =>
  readSuite(text, given).tests.map(({ inputs }) => inputs);

/** The suite of a machine that echoes each input, after "1" in its second state. */
function echoSuite(inputs, id) {
  const transitions = inputs.flatMap((input) => [
    { from: 'p', input, output: input, to: 'q' },
    { from: 'q', input, output: `1${input}`, to: 'p' },
  ]);
  const suite = generate(compile(machineFromNames({ initial: 'p', transitions })), { method: 'w' });
  const writer = SUITE_WRITERS.find((candidate) => candidate.id === id);
  return [...writer.write({ ...suite, generationMs: 0 })].join('');
}

describe('reading', () => {
  it.each([
    '# two\na "b" # first\n\nb',
    'ab\r\nb',
    'a, b\nb,',
    'Suite\nInput;Test ID\na;t1\nb;\nb;t2',
    'step\tinput\n1\ta\n2\tb\n1\tb',
    'id,inputs\n1,a b\n2,b',
    '[["a", "b"], {"inputs": ["b"]}]',
  ])('the suite %j', (text) => expect(inputsOf(text)).toEqual([['a', 'b'], ['b']]));

  it.each([
    '\na/0 b/""',
    '\na / 0 b/',
    '\na/0,b/',
    'run,input,observed\n1,a,0\n1,b,',
    '{"runs": [\n{"inputs": ["a", "b"], "outputs": ["0", ""]}]}',
  ])('the run %j', (text) =>
    expect(readRuns(text, context).tests).toEqual([
      { inputs: ['a', 'b'], outputs: ['0', ''], line: 2 },
    ]),
  );

  it.each([
    ['a\na c', 'line 2, column 1: "c" is not an input of the machine ("a", "b")'],
    ['a/0 b', 'an output for every input'],
    ['a "b', 'close every quote'],
    ['test,input\n1,a\n2,a\n1,b', 'line 4, column 1: the rows of test "1" are out of order'],
  ])('refuses %j', (text, message) => expect(() => inputsOf(text)).toThrow(message));

  it('asks whether letters are run together if an input looks the same', () => {
    const inputs = ['a', 'b', 'ab'];
    expect(inputsOf('ab a', { inputs })).toEqual([['ab', 'a']]);
    expect(() => inputsOf('ab\nba', { inputs })).toThrow(AmbiguityError);
    expect(inputsOf('ab\nba', { inputs, answers: ['letters'] })).toEqual([
      ['a', 'b'],
      ['b', 'a'],
    ]);
  });

  it('streams text, giving tests before the file ends', async () => {
    const bytes = Buffer.from(`a ${'é'.repeat(30)} b\r\n`.repeat(40_000));
    let sent = 0;
    async function* chunks() {
      for (; sent < bytes.length; sent += 65_537) yield bytes.subarray(sent, sent + 65_537);
    }
    const seen = [];
    for await (const { inputs, line } of streamSuite(
      chunks(),
      { inputs: ['a', 'b', 'é'.repeat(30)] },
      () => {},
    )) {
      seen.push({ length: inputs.length, line, sent });
    }
    expect(seen).toHaveLength(40_000);
    expect(seen.every(({ length, line }, index) => length === 3 && line === index + 1)).toBe(true);
    expect(seen[0].sent).toBeLessThan(bytes.length / 2);
  });
});

describe('writing', () => {
  it.each(['txt', 'json', 'csv'])('%s reads back whatever the names are', (id) => {
    const roundTrips = fc.property(awkwardMachine, ({ inputs }) => {
      // Line ends are made uniform, within CSV's quotes too.
      fc.pre(id !== 'csv' || !inputs.join().includes('\r'));
      const expected = JSON.parse(echoSuite(inputs, 'json')).tests;
      const { tests } = readSuite(echoSuite(inputs, id), { inputs });
      expect(tests).toMatchObject(
        id === 'txt' ? expected.map(({ inputs }) => ({ inputs })) : expected,
      );
    });
    fc.assert(roundTrips, { seed: 1, numRuns: 200 });
  });

  function runVitest(source, steps) {
    const root = mkdtempSync(join(tmpdir(), 'suite-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const [name, step] of Object.entries(steps)) {
      const filled = source
        .replace("throw new Error('Fill in reset');", 'odd = false;')
        .replace("throw new Error('Fill in step');", step);
      writeFileSync(join(root, `${name}.test.js`), `let odd;\n${filled}`);
    }
    const args = ['node_modules/vitest/vitest.mjs', 'run', '--root', root, '--reporter=json'];
    const { testResults } = JSON.parse(
      spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout,
    );
    return testResults.toSorted((a, b) => a.name.localeCompare(b.name));
  }

  it('gives Vitest tests that judge each answer by the ones before it', () => {
    const machine = compile(machineOf('p a 0 p', 'p a 1 q', 'q a 2 p'));
    const suite = { ...generate(machine, { method: 'sc' }), generationMs: 0 };
    const source = [...SUITE_WRITERS.find(({ id }) => id === 'vitest').write(suite)].join('');
    const results = runVitest(source, {
      right1: "return '0';",
      right2: "odd = !odd; return odd ? '1' : '2';",
      // Each output is possible at its place, but 2 only after 1.
      wrong: "odd = !odd; return odd ? '0' : '2';",
    });
    expect(results.map(({ status }) => status)).toEqual(['passed', 'passed', 'failed']);
  });

  it('gives Vitest tests that pass a right implementation and fail a wrong one', () => {
    const step = (next) => `const was = odd; odd = ${next}; return was ? 1 + input : input;`;
    const source = echoSuite(['"\'`${x}', '\\', 'a\nb', '状態'], 'vitest');
    const [right, wrong] = runVitest(source, { right: step('!odd'), wrong: step('true') });
    expect([right.status, wrong.status]).toEqual(['passed', 'failed']);
    expect(wrong.assertionResults.flatMap((result) => result.failureMessages).join()).toContain(
      'step 3',
    );
  });
});

it('does not cut a test in two at a mistyped name', () => {
  const read = (rows) => readSuite(`test,step,input\n${rows.join('\n')}`, { inputs: ['a'] });
  expect(() => read(['1,1,a', 'l,2,a', '2,1,a'])).toThrow(
    'line 3, column 1: test "l" begins at step 2',
  );
  expect(read(['1,1,a', '1,2,a', '2,3,a']).tests).toHaveLength(2);
});
