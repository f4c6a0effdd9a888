import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { jsonFrom, runCommand } from '../testing/command';
import { fixturePath } from '../testing/fixtures';

const folder = mkdtempSync(join(tmpdir(), 'nondeterministic-'));
function file(name, ...lines) {
  writeFileSync(join(folder, name), lines.map((line) => `${line}\n`).join(''));
  return join(folder, name);
}

const [m0, correct, faulty] = ['m0-spec', 'impl-submachine-000', 'trap-impl-faulty-000'].map(
  (name) => fixturePath(`adaptive-counting/${name}.dot`),
);
const outcome = (args, input) => {
  const { status, stdout } = runCommand([...args, '--json'], input);
  return { status, ...JSON.parse(stdout) };
};

it('generates for a partial machine with outputs, and for a nondeterministic one without', () => {
  expect(
    jsonFrom(['generate', fixturePath('partial-counting/fig2-spec.dot'), '--max-states', '3']),
  ).toMatchObject({
    method: 'partial',
    tests: [{ inputs: [...'11211'], outputs: expect.any(Array) }, { inputs: [...'1211'] }],
  });
  const suite = jsonFrom(['generate', m0]);
  expect([suite.method, Object.keys(suite.tests[0])]).toEqual(['sc', ['inputs']]);
  expect(outcome(['check', m0, '-'], JSON.stringify(suite))).toMatchObject({
    status: 0,
    verdict: 'complete',
  });
  expect(
    outcome(['check', m0, '-'], runCommand(['generate', m0, '--format', 'csv']).stdout).verdict,
  ).toBe('complete');
});

it.each([
  [['--max-states', '3'], 'Allow at least 4.'],
  [['--max-states', '9', '--max-nodes', '1000'], 'Lower the most states'],
  [['--method', 'w'], 'Auto takes a partial or nondeterministic machine.'],
])('refuses %j and says what to do', (flags, advice) => {
  expect(runCommand(['generate', m0, ...flags])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(advice),
  });
});

it('gives a witness that passes the suite and is no reduction', () => {
  const suite = fixturePath('adaptive-counting/m0-suite-adaptive-000.txt');
  const { status, witness } = outcome(['check', m0, suite]);
  expect(status).toBe(1);
  expect(runCommand(['run', m0, suite, '--impl', '-'], JSON.stringify(witness)).status).toBe(0);
  expect(
    outcome(['diff', m0, '-', '--relation', 'reduction'], JSON.stringify(witness)),
  ).toMatchObject({ status: 1, outputsB: expect.any(Array) });
  expect(outcome(['diff', m0, correct, '--relation', 'reduction'])).toEqual({
    status: 0,
    verdict: 'conforms',
  });
});

it('judges every recorded answer, also where the record holds two for one test', () => {
  const machine = file('two.txt', 'p -- a / 0 -> p', 'p -- a / 1 -> p');
  const run = (...runs) =>
    outcome(['run', machine, file('one.txt', 'a'), '--observed', file('runs.txt', ...runs)]);
  expect(run('a/0', 'a/1')).toMatchObject({ status: 0, passed: 2 });
  expect(run('a/0', 'a/1', 'a/2').failures).toMatchObject([
    { observed: ['2'], allowed: [['0', '1']] },
  ]);
});

it('runs adaptively, keeps the tree, runs it again and classifies it', () => {
  const [tree, report] = [join(folder, 'tree.txt'), join(folder, 'report.xml')];
  const adaptively = (method, actual, ...flags) =>
    outcome(['run', m0, '--method', `adaptive-${method}`, '--impl', actual, ...flags]);
  expect(adaptively('counting', correct, '--save-tree', tree)).toMatchObject({
    status: 0,
    verdict: 'pass',
    claim: 'conforms',
    tests: 6,
  });
  expect(adaptively('cover', correct)).toMatchObject({ status: 0, claim: 'covered' });
  expect(adaptively('counting', faulty, '--junit', report)).toMatchObject({
    status: 1,
    verdict: 'fail',
    failures: [{ inputs: expect.any(Array) }],
  });
  expect(readFileSync(report, 'utf8')).toContain('<failure');
  expect(adaptively('counting', correct, '--max-nodes', '10')).toMatchObject({
    status: 3,
    claim: 'over-budget',
  });
  expect(outcome(['run', m0, tree, '--impl', correct])).toMatchObject({
    status: 0,
    claim: 'passed',
    cost: { resets: 6 },
  });
  expect(outcome(['check', m0, tree])).toMatchObject({
    status: 1,
    adaptive: true,
    sound: true,
    verdict: 'incomplete',
  });
});

it('never resets a program for the checking sequence', () => {
  const machine = file('toggle.txt', 'p -- a / 0 -> q', 'q -- a / 1 -> p');
  const program = file(
    'toggle.js',
    'let state = 1;',
    "require('readline').createInterface({ input: process.stdin }).on('line', (line) => {",
    "  if (line.includes('reset')) process.exit(9);",
    '  console.log(JSON.stringify({ output: String(state++ % 2) }));',
    '});',
  );
  expect(
    outcome([
      'run',
      machine,
      '--method',
      'adaptive-checking',
      '--exec',
      `"${process.execPath}" "${program}"`,
    ]),
  ).toMatchObject({ status: 0, claim: 'conforms' });
});

it('diagnoses from observed sets, and from a machine that chooses at random', () => {
  const path = (name) => fixturePath(`nfsm-diagnosis/${name}`);
  for (const source of [
    ['--observed', path('fig9-observed.txt')],
    ['--impl', path('fig9-impl.dot'), '--suite', path('fig9-suite.txt')],
  ]) {
    const { status, verdict, diagnoses } = outcome([
      'diagnose',
      path('fig7-spec.dot'),
      '--strategy',
      'nondeterministic',
      ...source,
    ]);
    expect([status, verdict]).toEqual([1, 'located']);
    expect(diagnoses[0].faults).toContainEqual({
      from: 's3',
      input: 'a',
      output: 'f',
      to: 's0',
      was: { output: 'e', to: 's3' },
    });
  }
});

it('makes a machine observable', () => {
  const machine = fixturePath('observable/fig2-nfsm.dot');
  expect(runCommand(['generate', machine]).stderr).toContain('convert --observable');
  const { stdout } = runCommand(['convert', machine, '--observable', '--minimize', '--to', 'dot']);
  expect(
    outcome(['diff', '-', fixturePath('observable/fig2-observable-corrected.dot')], stdout),
  ).toEqual({ status: 0, verdict: 'equivalent' });
});
