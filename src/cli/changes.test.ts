import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { jsonFrom, runCommand } from '../testing/command';
import { fixturePath } from '../testing/fixtures';

const folder = mkdtempSync(join(tmpdir(), 'fsm-workbench-'));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const lamp = 'Off power on On\nOff look dark Off\nOn power off Off\nOn look bright On\n';
const [old, changed] = [file('old.txt', lamp), file('new.txt', lamp.replace('off Off', 'bye Off'))];

describe('retest', () => {
  it('tests the changed transition alone, and says what that assumes', () => {
    const { stdout, stderr } = runCommand(['retest', old, changed, '--method', 'wp', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      method: 'wp',
      guarantee: 'changes',
      maxStates: 2,
      stats: { tests: 1, length: 4 },
    });
    expect(stderr).toMatch(/Case 1[^]*saves \d+%[^]*assuming that only the modified/);
  });

  it('needs no tests for identical machines', () => {
    expect(runCommand(['retest', old, old])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('No tests are needed'),
    });
  });
});

describe('reuse', () => {
  it('hands the pool from product to product, and from run to run', () => {
    const pool = join(folder, 'pool.txt');
    const { products } = jsonFrom(['reuse', old, changed, '--save-pool', pool]);
    expect(
      products.map(({ verdict, stats }) => [verdict, stats.new > 0, stats.changed > 0]),
    ).toEqual([
      ['complete', true, false],
      ['complete', false, true],
    ]);
    expect(readFileSync(pool, 'utf8')).toContain('power/on');
    expect(jsonFrom(['reuse', old, '--pool', pool]).products[0].stats.newInputs).toBe(0);
  });
});

describe('a system of components', () => {
  const composed = (name, ...parts) =>
    file(
      name,
      runCommand(['compose', ...parts.map((part) => fixturePath(`communicating/${part}.dot`))])
        .stdout,
    );
  const system = composed('system.txt', 'spec-m1', 'spec-m2');

  it('stands for its product, in text and in JSON', () => {
    const json = file('system.json', runCommand(['convert', system, '--to', 'json']).stdout);
    expect(JSON.parse(readFileSync(json, 'utf8')).components).toHaveLength(2);
    for (const path of [system, json])
      expect(runCommand(['diff', path, fixturePath('communicating/spec-product.dot')]).status).toBe(
        0,
      );
  });

  it('warns of added states, finds a local fault and names its component', () => {
    const faulty = composed('faulty.txt', 'iut1-m1', 'spec-m2');
    expect(runCommand(['generate', system]).stderr).toContain('a faulty one can have up to 4');
    expect(
      [system, faulty].map(
        (actual) =>
          runCommand(['run', system, '--method', 'local-faults', '--impl', actual]).status,
      ),
    ).toEqual([0, 1]);
    expect(jsonFrom(['diagnose', system, '--impl', faulty])).toMatchObject({
      verdict: 'located',
      confirmedUpToStates: 4,
      diagnoses: [
        { faults: [{ component: 'spec-m1', from: 's11', input: 'a', output: 'x', to: 's12' }] },
      ],
    });
  });

  it('is refused with the input that livelocks, or the symbol that two claim', () => {
    const livelock = file(
      'livelock.txt',
      'components: P = p, Q = q\np -- go / ping -> p\nq -- ping / go -> q\n',
    );
    expect(runCommand(['generate', livelock])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"go" causes a livelock/),
    });
    expect(runCommand(['compose', old, changed])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"power" is an input of old and new'),
    });
  });
});
