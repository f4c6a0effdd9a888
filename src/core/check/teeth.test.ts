// Each premise is weakened in a copy of the source, so that the product holds no unsound switch.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { named, sampleMachine } from '../../testing/machines';
import { findSurvivor } from '../../testing/oracle';
import { damaged, generatedTests, problemOf } from '../../testing/suites';
import { Random } from '../random';
import { Meter } from '../budget';
import { standardCover } from './covers';
import * as sound from './prover';

async function weakenedProver(file, premise, weaker) {
  const folder = mkdtempSync(join(tmpdir(), 'teeth-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(fileURLToPath(new URL('..', import.meta.url)), folder, { recursive: true });
  const path = join(folder, 'check', file);
  const source = readFileSync(path, 'utf8');
  expect(source.split(premise)).toHaveLength(2);
  writeFileSync(path, source.replace(premise, weaker));
  return import(join(folder, 'check', 'prover.ts'));
}

function proves({ isProved, proveWith }, problem) {
  const cover = standardCover(problem);
  return cover !== undefined && isProved(proveWith(problem, cover, new Meter()));
}

/** Damages complete suites for as long as they are proved, until the oracle objects. */
function falseProof(prover, extra, rounds) {
  const random = new Random(10);
  for (let round = 0; round < rounds; round++) {
    const machine = named(
      sampleMachine({ states: 2 + random.below(3), inputs: 2, outputs: 2 }, random),
    );
    let tests = generatedTests(machine, ['h', 'spyh', 'w'][round % 3], extra);
    for (let step = 0; step < 100; step++) {
      const worse = damaged(tests, 2, random);
      if (proves(prover, problemOf(machine, worse, extra))) tests = worse;
    }
    const problem = problemOf(machine, tests, extra);
    if (findSurvivor(problem.specification.mealy, tests, problem.maxStates)) return problem;
  }
  return undefined;
}

const WINDOWS_APART = 'areToldApart(attempt, windows)';
const identifiedOnly =
  'windows.every((window) => areToldApart(attempt, [{ ...window, before: undefined }]))';

it.each([
  ['the anchors are separated', 0, 'prover.ts', '!cover.every(isDistinct)', 'false'],
  ['E: no extra states', 1, 'rules.ts', 'attempt.extra === 0', 'true'],
  [
    'E: no rival is left',
    0,
    'separation.ts',
    'rivals(nodeClass).length === 0',
    'rivals(nodeClass).length <= 1',
  ],
  ['E+: the candidates are disjoint', 0, 'separation.ts', '!ones.some(', '!ones.every('],
  [
    'H, L: sequences of full length',
    1,
    'rules.ts',
    'before.length >= extra',
    'before.length >= extra - 1',
  ],
  [
    'H, L: every sequence',
    1,
    'rules.ts',
    'if (edges.includes(NONE)) return undefined',
    'if (edges.includes(NONE)) continue',
  ],
  ['H, L: identified', 1, 'rules.ts', 'separation.isIdentified(side)', 'true'],
  [
    'H: apart from its prefixes',
    1,
    'rules.ts',
    `undefined && ${WINDOWS_APART}`,
    `undefined && ${identifiedOnly}`,
  ],
  [
    'L: apart from its prefixes',
    1,
    'rules.ts',
    `(windows && ${WINDOWS_APART}`,
    `(windows && ${identifiedOnly}`,
  ],
  ['L: both sides', 1, 'rules.ts', ', graph.anchors[graph.mealy.next[cell]]]', ']'],
])('a false proof is caught without the premise "%s"', async (_, extra, file, premise, weaker) => {
  const problem = falseProof(await weakenedProver(file, premise, weaker), extra, 1500);
  expect(problem).toBeDefined();
  expect(proves(sound, problem)).toBe(false);
});

it.each([0, 1, 2])('no false proof is found with all premises and %i extra states', (extra) => {
  expect(falseProof(sound, extra, extra < 2 ? 100 : 20)).toBeUndefined();
});
