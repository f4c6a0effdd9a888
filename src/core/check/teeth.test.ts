// Each premise is weakened in a copy of the source, so that the product holds no unsound switch.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { named, sampleMachine } from '../../testing/machines';
import { findSurvivor } from '../../testing/oracle';
import { damaged, generatedTests, problemOf } from '../../testing/suites';
import { Meter } from '../budget';
import { firstOf } from '../collections';
import { Random } from '../random';
import { standardCover } from './prove/covers';
import * as sound from './prove/prover';

async function weakenedProver(file, premise, weaker) {
  const folder = mkdtempSync(join(tmpdir(), 'teeth-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(fileURLToPath(new URL('..', import.meta.url)), folder, { recursive: true });
  const path = join(folder, 'check', 'prove', file);
  const source = readFileSync(path, 'utf8');
  expect(source.split(premise)).toHaveLength(2);
  writeFileSync(path, source.replace(premise, weaker));
  return import(join(folder, 'check', 'prove', 'prover.ts'));
}

function proves({ isProved, proveWith }, problem) {
  const cover = standardCover(problem);
  return cover !== undefined && isProved(proveWith(problem, cover, new Meter()));
}

/** Complete suites, each damaged for as long as it is still proved. */
function* atTheEdge(prover, extra, rounds, methods) {
  const random = new Random(10);
  for (let round = 0; round < rounds; round++) {
    const machine = named(
      sampleMachine({ states: 2 + random.below(3), inputs: 2, outputs: 2 }, random),
    );
    let tests = generatedTests(machine, methods[round % methods.length], extra, { effort: '5' });
    for (let step = 0; step < 100; step++) {
      const worse = damaged(tests, 2, random);
      if (proves(prover, problemOf(machine, worse, extra))) tests = worse;
    }
    yield { problem: problemOf(machine, tests, extra), tests };
  }
}

function falseProof(prover, extra, rounds, methods = ['h', 'spyh', 'w']) {
  for (const { problem, tests } of atTheEdge(prover, extra, rounds, methods)) {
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

describe('rule Split', () => {
  const methods = ['shortest', 'shortest', 'spyh'];
  const rounds = Number(process.env.SPLIT_ROUNDS ?? 300);

  it.each([
    ['a test is given up after a doubtful visit', '!this.isDoubtful(tree.parent[exit])', 'true'],
    [
      'a self-loop from a doubtful visit does not count',
      'this.isDoubtful(tree.parent[visit])',
      'false',
    ],
    ['a run turns doubtful', 'isOpen[cell] ? DOUBTFUL : EXACT', 'EXACT'],
    ['the extra state is a rival', '[] : [EXTRA]', '[] : []'],
  ])('gives a false proof without the premise "%s"', async (_, premise, weaker) => {
    const problem = falseProof(
      await weakenedProver('split/trial.ts', premise, weaker),
      1,
      1500,
      methods,
    );
    expect(problem).toBeDefined();
    expect(proves(sound, problem)).toBe(false);
  });

  it('asks that the successors are separated pairwise', async () => {
    const weak = await weakenedProver(
      'split/split.ts',
      'arePairwiseApart(separation, successors)',
      'true',
    );
    expect(
      firstOf(atTheEdge(weak, 1, 1500, methods), 1, ({ problem }) => !proves(sound, problem)),
    ).toHaveLength(1);
  });

  it('gives no false proof with all premises', { timeout: 200 * rounds }, () => {
    let bySplit = 0;
    for (const { problem, tests } of atTheEdge(sound, 1, rounds, methods)) {
      expect(findSurvivor(problem.specification.mealy, tests, problem.maxStates)).toBeNull();
      if (sound.proveWith(problem, standardCover(problem), new Meter()).graph.closed) bySplit++;
    }
    expect(bySplit).toBeGreaterThan(rounds / 5);
  });
});
