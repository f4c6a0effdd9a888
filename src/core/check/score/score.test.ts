import { expect, it } from 'vitest';
import { named, sampleMachine, testsOf } from '../../../testing/machines';
import { differingTest, passes } from '../../../testing/oracle';
import { fixtureProblem, problemOf, randomTests } from '../../../testing/suites';
import { range } from '../../collections';
import { toMealy } from '../../machine/compile';
import { Random } from '../../random';
import { check } from '../check';
import { coverageOf } from '../coverage';
import { mutationScore, survivorWitness } from './score';

it('counts all single faults as running each of them does', () => {
  const random = new Random(9);
  for (let round = 0; round < 100; round++) {
    const machine = named(
      sampleMachine({ states: 2 + random.below(4), inputs: 2, outputs: 2 }, random),
    );
    const mealy = toMealy(machine);
    const tests = randomTests(mealy, random.below(6), 10, random);
    const expected = { killed: 0, survived: 0, equivalent: 0 };
    for (const [column, count] of [
      ['next', mealy.stateCount],
      ['output', 2],
    ]) {
      mealy[column].forEach((right, cell) => {
        for (const value of range(count).filter((other) => other !== right)) {
          const mutant = { ...mealy, [column]: mealy[column].with(cell, value) };
          if (!differingTest(mealy, mutant)) expected.equivalent++;
          else expected[passes(mutant, mealy, tests) ? 'survived' : 'killed']++;
        }
      });
    }
    expect(mutationScore(problemOf(machine, tests), { kind: 'single' })).toMatchObject(expected);
  }
});

it('samples the ten classes by seed, discounts equivalent mutants, and opens survivors', () => {
  const sample = (problem) => mutationScore(problem, { kind: 'sample', perClass: 200, seed: 3 });
  const complete = sample(fixtureProblem('spyh/turnstile.dot', 'spyh/spyh-m3.txt', 1));
  expect([complete.survived, complete.killed + complete.equivalent]).toEqual([0, 2000]);
  expect(complete.equivalent).toBeGreaterThan(0);

  const weak = fixtureProblem('spyh/turnstile.dot', 'spyh/printed-four-tests.txt', 1);
  const score = sample(weak);
  expect(score).toEqual(sample(weak));
  expect(score.survivors.length).toBeGreaterThan(0);
  for (const survivor of score.survivors) {
    const { mealy, exposingTest } = survivorWitness(weak, survivor);
    expect(passes(mealy, weak.specification.mealy, testsOf(weak))).toBe(true);
    expect(passes(mealy, weak.specification.mealy, [exposingTest])).toBe(false);
  }
});

it('can be full for a suite that is incomplete', () => {
  const weak = fixtureProblem('spyh/turnstile.dot', 'spyh/printed-four-tests.txt', 1);
  expect(mutationScore(weak, { kind: 'single' }).survived).toBe(0);
  expect(check(weak).verdict).toBe('incomplete');
});

it('counts the states and transitions that the tests reach', () => {
  const problem = fixtureProblem(
    'indistinguishable/fig1-spec.dot',
    'indistinguishable/derived-untested-transition.txt',
  );
  expect(coverageOf(problem)).toMatchObject({
    states: { covered: 3, total: 3 },
    transitions: { covered: 5, total: 6 },
  });
});
