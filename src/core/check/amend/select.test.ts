import { expect, it } from 'vitest';
import { named, sampleMachine, testsOf } from '../../../testing/machines';
import { findSurvivor } from '../../../testing/oracle';
import { allPassing } from '../../../testing/oracle-all-machines';
import { fixtureProblem, generatedTests, problemOf, randomTests } from '../../../testing/suites';
import { Meter } from '../../budget';
import { range } from '../../collections';
import { toMealy } from '../../machine/compile';
import { stateAfter } from '../../machine/mealy';
import { isPrefix } from '../../machine/words';
import { Random } from '../../random';
import { wordOf } from '../../suite/paths';
import { derive, nodesMentioned } from '../prove/derivation';
import { Relations } from '../prove/relations';
import { completeSuite } from './complete';
import { keep, keptPart } from './pruning';
import { select } from './select';

const example = (model, suite = model) =>
  fixtureProblem(`selection/${model}.dot`, `selection/${suite}.txt`);
const isComplete = (suite) =>
  !findSurvivor(suite.specification.mealy, testsOf(suite), suite.maxStates);
const lengthOf = ({ size }) => size.tests + size.inputs;
const isWithin = (part, whole) =>
  testsOf(part).every((test) => testsOf(whole).some((other) => isPrefix(test, other)));

it('shrinks the example, and accounts for every test', () => {
  const problem = example('select', 'select-input');
  const { selected, dropped } = select(problem);
  expect(lengthOf(selected)).toBeLessThanOrEqual(18);
  expect(isComplete(selected) && isWithin(selected, problem)).toBe(true);
  expect(selected.size.tests + dropped.length).toBe(8);
});

it('looks past the first cover, traces its pairs, and keeps whole what it cannot prove', () => {
  expect(derive(example('cover-choice'), new Meter())).toBeDefined();
  expect(isComplete(select(example('cover-pairs', 'cover-pairs-input')).selected)).toBe(true);
  expect(derive(example('unprovable'), new Meter())).toBeUndefined();
  expect(select(example('unprovable'))).toMatchObject({ basis: 'nothing', dropped: [] });
  expect(select(example('cover-pairs', 'cover-pairs-bad-output')).verdict).toBe('incomplete');
});

it('derives only complete suites, from facts that alone make a complete suite', () => {
  const random = new Random(6);
  let derived = 0;
  for (let round = 0; round < 300; round++) {
    const machine = named(
      sampleMachine({ states: 2 + random.below(2), inputs: 2, outputs: 2 }, random),
    );
    const problem = problemOf(
      machine,
      randomTests(toMealy(machine), 1 + random.below(4), 16, random),
    );
    const derivation = derive(problem, new Meter());
    if (!derivation) continue;
    derived++;
    const kept = new Uint8Array(problem.tree.size);
    keep(problem.tree, kept, nodesMentioned(derivation));
    expect(isComplete(keptPart(problem, kept).part)).toBe(true);
    derivation.facts.forEach(({ premises }, index) => {
      expect(premises.every((premise) => premise >= 0 && premise < index)).toBe(true);
    });
  }
  expect(derived).toBeGreaterThan(30);
});

// Random suites seldom need the rules about loops, so two that do come first.
const LOOPS = [
  [{ next: [2, 1, 1, 2, 0, 0], output: [0, 0, 0, 1, 1, 1] }, ['00011000', '001', '01']],
  [{ next: [0, 1, 2, 2, 1, 1], output: [0, 0, 1, 1, 0, 1] }, ['001001101', '01', '111111011']],
].map(([{ next, output }, tests]) => {
  const tables = { next: Int32Array.from(next), output: Int32Array.from(output) };
  const machine = named({ stateCount: 3, inputCount: 2, initial: 0, ...tables });
  return problemOf(
    machine,
    tests.map((test) => [...test].map(Number)),
  );
});

it('uses every rule, and each fact holds in every machine that passes', () => {
  const random = new Random(11);
  const reasons = new Set();
  for (let round = 0; round < 120; round++) {
    const machine = named(sampleMachine({ states: 3, inputs: 2, outputs: 2 }, random));
    const problem =
      LOOPS[round] ?? problemOf(machine, randomTests(toMealy(machine), 3, 12, random));
    const { tree, specification } = problem;
    const relations = Relations.observed(problem, new Meter());
    const nodes = range(tree.size);
    const cover = nodes
      .flatMap((a) =>
        nodes.flatMap((b) => (relations.diverge(a, b) ? nodes.map((c) => [a, b, c]) : [])),
      )
      .find((three) =>
        three.every(
          (node, i) => tree.state[node] === i && (i === 2 || relations.diverge(node, three[2])),
        ),
      );
    if (!cover) continue;
    relations.close(cover);
    for (const { reason } of relations.facts) reasons.add(reason);
    for (const passing of allPassing(specification.mealy, testsOf(problem), 3, 2)) {
      const at = nodes.map((node) => stateAfter(passing, 0, wordOf(tree, node)));
      const isFalse = ({ first, second }) =>
        (at[first] === at[second]) !== (tree.state[first] === tree.state[second]);
      expect(relations.facts.filter(isFalse)).toEqual([]);
    }
  }
  expect([...reasons].sort()).toEqual([
    'detour',
    'divergent-successors',
    'elimination',
    'loop',
    'observed',
    'repetition',
    'same-suffix',
    'substitution',
    'transitivity',
  ]);
});

it('completes a suite without losing a test, and selects a complete part of that', () => {
  const random = new Random(7);
  for (let round = 0; round < 80; round++) {
    const machine = named(
      sampleMachine({ states: 1 + random.below(4), inputs: 2, outputs: 2 }, random),
    );
    const problem = problemOf(
      machine,
      randomTests(toMealy(machine), random.below(8), 8, random),
      round % 2,
    );
    const { completed, added, verdict } = completeSuite(problem);
    expect(verdict.verdict).toBe('complete');
    expect(isWithin(problem, completed)).toBe(true);
    expect(isComplete(problemOf(machine, [...testsOf(problem), ...added], round % 2))).toBe(true);
    const { selected } = select(completed);
    expect(isComplete(selected) && isWithin(selected, completed)).toBe(true);
  }
});

it('adds little, and drops much, for a larger machine', () => {
  const machine = named(sampleMachine({ states: 15, inputs: 4, outputs: 3 }, new Random(8)));
  const tests = generatedTests(machine, 'h', 1);
  expect(completeSuite(problemOf(machine, tests.slice(0, -2), 1)).added.length).toBeLessThanOrEqual(
    3,
  );
  const plenty = problemOf(machine, generatedTests(machine, 'w', 1), 1);
  expect(lengthOf(select(plenty).selected)).toBeLessThan(lengthOf(problemOf(machine, tests, 1)));
});
