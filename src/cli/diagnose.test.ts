import { expect, it } from 'vitest';
import { jsonFrom, runCommand } from '../testing/command';
import { fixturePath } from '../testing/fixtures';

const session = 'docs/mqtt/session.txt';
const adapter = `"${process.execPath}" docs/mqtt/adapter.js`;

it('passes the real broker, and names the transition once the bug is on', () => {
  expect(jsonFrom(['run', session, '--extra', '1', '--exec', adapter])).toMatchObject({
    verdict: 'pass',
  });
  expect(runCommand(['run', session, '--exec', `${adapter} --bug`]).status).toBe(1);
  expect(runCommand(['diagnose', session, '--exec', adapter])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No fault seen/),
  });

  const { status, stdout } = runCommand([
    'diagnose',
    session,
    '--exec',
    `${adapter} --bug`,
    '--json',
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: 'located',
    diagnoses: [
      {
        faults: [
          { from: 'Subscribed', input: 'unsubscribe', output: 'UNSUBACK', to: 'Subscribed' },
        ],
      },
    ],
    confirmedUpToStates: 4,
    cost: { resets: expect.any(Number), inputs: expect.any(Number) },
  });
});

const [spec, iut] = ['spec', 'iut'].map((name) => fixturePath(`fault-window/${name}.dot`));

it('words the faults, and names none where the bound is too low', () => {
  const { stdout } = runCommand([
    'diagnose',
    spec,
    '--impl',
    iut,
    '--strategy',
    'window',
    '--suite',
    fixturePath('fault-window/test-prefix.txt'),
  ]);
  expect(stdout).toContain(
    'On "c", "s0" goes to "s0" instead of "s3". On "b", "s4" goes to "s4" instead of "s0".',
  );
  const { confirmedUpToStates, ...tooLow } = jsonFrom([
    'diagnose',
    spec,
    '--impl',
    iut,
    '--max-faults',
    '1',
  ]);
  expect([confirmedUpToStates, tooLow]).toMatchObject([
    undefined,
    { verdict: 'unexplained', diagnoses: [] },
  ]);
});

it('lists the diagnoses of recorded runs, fewest faults first, and what to run next', () => {
  const [model, runs] = ['spec.dot', 'observed-wp.txt'].map((name) =>
    fixturePath(`multiple-faults/${name}`),
  );
  const { verdict, diagnoses, nextTests } = jsonFrom([
    'diagnose',
    model,
    '--observed',
    runs,
    '--strategy',
    'multiple',
  ]);
  const sizes = diagnoses.map(({ faults }) => faults.length);
  expect([verdict, sizes.length, sizes]).toEqual(['ambiguous', 21, sizes.toSorted()]);
  expect(nextTests[0]).toEqual(expect.arrayContaining(['a']));
});

it('is unknown once the budget has run out', () => {
  const { status, stdout } = runCommand([
    'diagnose',
    spec,
    '--impl',
    iut,
    '--budget',
    '0',
    '--json',
  ]);
  expect([status, JSON.parse(stdout)]).toMatchObject([3, { verdict: 'unknown', cutShort: true }]);
});

it.each([
  [['--strategy', 'probe', '--option', 'search=sideways'], 'it takes search=binary'],
  [['--strategy', 'probe', '--weight', 's9/a=2'], 'no transition "s9/a"'],
  [['--strategy', 'dd', '--extra', '1'], 'allows for no extra states'],
  [['--extra', '40'], 'too large'],
])('refuses %j', (flags, reason) => {
  expect(runCommand(['diagnose', spec, '--impl', iut, ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});
