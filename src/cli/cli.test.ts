import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { jsonFrom as json, runCommand as run } from '../testing/command';
import { fixturePath, fixtureText } from '../testing/fixtures';

const turnstile = fixturePath('spyh/turnstile.dot');

describe('results', () => {
  it('lists the methods', () => {
    expect(json(['methods']).map(({ id }) => id)).toEqual(
      expect.arrayContaining(['auto', 'w', 'wp', 'hsi', 'h', 'spy', 'spyh']),
    );
  });

  it('describes a machine, with a witness for what it lacks', () => {
    const counts = { states: 2, inputs: 2, outputs: 3, transitions: 4 };
    const properties = { deterministic: true, complete: true, minimal: true };
    expect(json(['info', turnstile])).toMatchObject({ ...counts, ...properties });
    expect(run(['info', fixturePath('inputs/nondeterministic-send.dot')]).stdout).toMatch(
      /deterministic +no: "ready" has two transitions on "send"/,
    );
  });

  it('converts to JSON and back, through standard input and a file', () => {
    const folder = mkdtempSync(join(tmpdir(), 'fsm-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const converted = run(['convert', turnstile, '--to', 'json']).stdout;
    expect(JSON.parse(converted)).toMatchObject({
      format: 'fsm-workbench/machine',
      version: 1,
      initial: 'Locked',
      states: [{ name: 'Locked' }, { name: 'Unlocked' }],
      inputs: ['c', 'p'],
      transitions: expect.arrayContaining([
        { from: 'Locked', input: 'c', output: 'N', to: 'Unlocked' },
      ]),
    });
    const file = join(folder, 'out.dot');
    expect(run(['convert', '-', '--to', 'dot', '-o', file], converted).stdout).toBe('');
    expect(run(['convert', '-', '--to', 'json'], readFileSync(file)).stdout).toBe(converted);
  });

  it('generates text and JSON', () => {
    const args = ['generate', turnstile, '--method', 'spyh', '--max-states', '3'];
    expect(run(args).stdout).toBe(fixtureText('spyh/spyh-m3.txt'));
    const stats = { tests: 5, inputs: 20, length: 25, generationMs: expect.any(Number) };
    expect(json([...args, '--stats'])).toEqual({
      method: 'spyh',
      guarantee: 'complete',
      maxStates: 3,
      stats,
    });
    const suite = JSON.parse(run([...args, '--format', 'json']).stdout);
    expect(suite).toMatchObject({ method: 'spyh', maxStates: 3, stats });
    expect(suite.tests[4]).toEqual({ inputs: ['p', 'p', 'p'], outputs: ['L', 'L', 'L'] });
  });

  it('quotes awkward symbols, and says that it minimised', () => {
    const model = 'digraph { a -> b [label="x y/0"]; b -> a [label="x y/0"] }';
    const { stdout, stderr } = run(['generate', '-'], model);
    expect(stdout).toBe('"x y"\n');
    expect(stderr).toMatch(/1 state instead of 2/);
  });

  it('compares two machines, with exit code 1 if they differ', () => {
    const [right, faulty] = ['spy/s0.dot', 'spy/s1-faulty.dot'].map(fixturePath);
    expect(json(['diff', right, faulty])).toMatchObject({
      verdict: 'different',
      inputs: ['a', 'b', 'a', 'a'],
    });
    expect([faulty, right, turnstile].map((other) => run(['diff', right, other]).status)).toEqual([
      1, 0, 2,
    ]);
  });
});

it.each([
  [['generte'], /unknown command/],
  [['info', 'absent.dot'], /absent.dot: no such file/],
  [['info', fixturePath('inputs/bad-missing-output.dot')], /output.dot: line 7, column 23/],
  [['convert', turnstile], /name a format with --to/],
  [['generate', turnstile, '--method', 'x'], /Allowed choices/],
  [['generate', turnstile, '--extra', '-1'], /whole number/],
  [['generate', turnstile, '--extra', '1', '--max-states', '3'], /cannot be used with/],
  [['generate', turnstile, '--option', 'a=b'], /sequences=pairwise/],
  [['generate', turnstile, '--option', 'sequences=x', '--option', 'sequences=compact'], /=x"/],
  [['generate', turnstile, '--extra', '30'], /estimated at about .* billion nodes/],
  [
    ['generate', fixturePath('inputs/readable-labels-safe.dot'), '--method', 'w'],
    /"code accepted" has no transition on "CODE"/,
  ],
])('fails with one message and code 2: case %#', (args, message) => {
  const { status, stdout, stderr } = run(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
