import { parseXml } from '@rgrove/parse-xml';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { COMMAND, jsonFrom, runCommand } from '../testing/command';

const folder = mkdtempSync(join(tmpdir(), 'fsm-run-'));
function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const TOGGLE = 'A -- a / 0 -> B\nA -- b / 0 -> A\nB -- a / 1 -> A\nB -- b / 0 -> B\n';
const model = file('toggle.txt', TOGGLE);
const faulty = file('faulty.txt', TOGGLE.replace('B -- b / 0 -> B', 'B -- b / "<&>" -> B'));
const suite = file('suite.txt', 'a a\nb b\na b a\nb a\n');
const pidFile = join(folder, 'pid');

/** A right implementation, except that it runs `trouble` on the input b in state B. */
function program(trouble) {
  const source = `
    require('fs').writeFileSync(${JSON.stringify(pidFile)}, String(process.pid));
    process.on('SIGTERM', () => {});
    setInterval(() => {}, 1000);
    let on = false;
    require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const { reset, input } = JSON.parse(line);
      if (reset) return (on = false), console.log('{}');
      if (input === 'b' && on) { ${trouble} }
      console.log(JSON.stringify({ output: input === 'a' && on ? '1' : '0' }));
      if (input === 'a') on = !on;
    });`;
  // The second command keeps a shell between us and the program.
  return `"${process.execPath}" "${file('program.cjs', source)}"; exit $?`;
}

async function expectProgramEnded() {
  const pid = readFileSync(pidFile, 'utf8');
  const isZombie = () =>
    existsSync(`/proc/${pid}`) && /\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  await vi.waitFor(() => isZombie() || expect(() => process.kill(Number(pid), 0)).toThrow());
}

const casesIn = (path) =>
  parseXml(readFileSync(path, 'utf8'))
    .root.children.find(({ name }) => name)
    .children.filter(({ name }) => name);

it('passes a right machine and a right program, which is ended although it lingers', async () => {
  expect(runCommand(['run', model, '--impl', model, '--extra', '1'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^All \d+ tests passed/),
  });
  expect(jsonFrom(['run', model, suite, '--exec', program('')])).toMatchObject({
    verdict: 'pass',
    tests: 4,
    failures: [],
  });
  await expectProgramEnded();
});

it('takes an output that the machine lacks as a failure, and reports it as JSON and JUnit', () => {
  const report = join(folder, 'report.xml');
  const { status, stdout } = runCommand([
    'run',
    model,
    suite,
    '--impl',
    faulty,
    '--json',
    '--junit',
    report,
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: 'fail',
    failures: [
      { test: 3, inputs: ['a', 'b', 'a'], expected: ['0', '0', '1'], observed: ['0', '<&>', '1'] },
    ],
  });
  const cases = casesIn(report);
  expect(cases.map(({ children }) => children[0]?.name)).toEqual([
    undefined,
    undefined,
    'failure',
    undefined,
  ]);
  expect(cases[2].children[0].attributes.message).toContain('"<&>" instead of "0"');
});

it('deals every test to exactly one shard', () => {
  const names = (...flags) => {
    runCommand([
      'run',
      model,
      '--impl',
      model,
      '--method',
      'w',
      '--extra',
      '2',
      '--junit',
      join(folder, 'shard.xml'),
      ...flags,
    ]);
    return casesIn(join(folder, 'shard.xml')).map(({ attributes }) => attributes.name);
  };
  const shards = [1, 2, 3].map((number) => names('--shard', `${number}/3`));
  expect(shards.flat().sort()).toEqual(names().sort());
  expect(shards.every(({ length }) => length > 1)).toBe(true);
});

it.each([
  ['return;', 'gave no answer within 1 second'],
  ['process.exit(7);', 'ended: exit code 7'],
  ['return console.log("oops");', 'it printed "oops" where'],
  ['return console.log("{}");', 'it printed "{}" where'],
  ['return console.log(\'{"output":"0"}\\n{"output":"0"}\');', 'unasked'],
  ['return process.stdout.write("x".repeat(2e6));', 'a line of over 1 MB'],
])(
  'names the test and input at "%s", keeps the results so far and ends the program',
  async (trouble, reason) => {
    const report = join(folder, 'trouble.xml');
    const { status, stdout, stderr } = runCommand([
      'run',
      model,
      suite,
      '--exec',
      program(trouble),
      '--timeout',
      '1',
      '--json',
      '--junit',
      report,
    ]);
    expect(status).toBe(2);
    expect(stderr).toContain('error: In test 3 ("a b a"), at input 2, "b", the implementation');
    expect(stderr).toContain(reason);
    expect(JSON.parse(stdout)).toMatchObject({ verdict: 'fail', passed: 2, failures: [] });
    expect(casesIn(report).map(({ children }) => children[0]?.name)).toEqual([
      undefined,
      undefined,
      'error',
      'skipped',
    ]);
    await expectProgramEnded();
  },
);

it('ends the program when it is interrupted itself', async () => {
  const exec = program('console.error("stuck"); return;');
  const child = spawn(process.execPath, [COMMAND, 'run', model, suite, '--exec', exec]);
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  await expectProgramEnded();
});

it('notices a program that answers one sequence in two ways', () => {
  const exec = program(
    'if ((global.seen = (global.seen ?? 0) + 1) > 1) return console.log(\'{"output":"1"}\');',
  );
  const { status, stderr } = runCommand(['run', model, '-', '--exec', exec], 'a b\na b a\n');
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/test 2 .* input 2, .* answered "1", but "0" to the same inputs/),
  ]);
});

it('judges recorded runs, and lists the tests that they lack', () => {
  const run = (text) => runCommand(['run', model, suite, '--observed', '-', '--json'], text);
  const short = run('a/0 a/1 b/0\nb/0 b/0\n');
  expect([short.status, JSON.parse(short.stdout).nextTests]).toEqual([
    3,
    [
      ['a', 'b', 'a'],
      ['b', 'a'],
    ],
  ]);
  expect(run('b/0 b/0 b/1\n').status).toBe(1);
  expect(run('a/0 a/1\na/0 a/0\n').stderr).toContain('lines 1 and 2 answer "a a" in two ways');
});

it.each([
  [[model], '--impl, --exec or --observed'],
  [[model, '--impl', model, '--exec', 'x'], 'cannot be used with'],
  [[model, suite, '--impl', model, '--method', 'w'], '--method is for a generated suite'],
  [[model, '--impl', model, '--shard', '0/2'], 'from 1 to N'],
  [[model, file('empty.txt', '# none\n'), '--impl', model], 'there are no tests'],
  [[model, '--impl', file('gap.txt', 'A -- a / 0 -> A')], 'has no transition for it in "A"'],
  [[model, '--exec', 'no-such-program-here'], 'at the reset, the implementation ended'],
])('refuses %j', (args, reason) => {
  expect(runCommand(['run', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});
