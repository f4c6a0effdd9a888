import { describe, expect, it } from 'vitest';
import { fixtureMachine } from '../../testing/fixtures';
import { named, sampleMachine, testsOf } from '../../testing/machines';
import { findSurvivor } from '../../testing/oracle';
import { range, sum } from '../collections';
import { Random } from '../random';
import { AUTO, METHODS } from './catalogue';
import { generate } from './generate';

const variants = [
  { method: AUTO, options: {} },
  ...METHODS.filter(({ guarantee }) => guarantee === 'complete').flatMap(({ id, options }) => [
    { method: id, options: {} },
    ...options.flatMap((option) =>
      option.values.slice(1).map((value) => ({ method: id, options: { [option.id]: value } })),
    ),
  ]),
];

/** The oracle's time grows steeply with the transitions of the largest implementation. */
function machinesPerSize(states, inputs, extra) {
  const transitions = (states + extra) * inputs;
  return transitions <= 10 ? 20 : transitions <= 15 ? 3 : 0;
}

function* cases() {
  const random = new Random(2009);
  for (const states of [1, 2, 3, 4, 5]) {
    for (const inputs of [1, 2, 3]) {
      for (const extra of [0, 1, 2]) {
        for (let count = machinesPerSize(states, inputs, extra); count > 0; count--) {
          const outputs = 2 + random.below(2);
          yield { machine: named(sampleMachine({ states, inputs, outputs }, random)), extra };
        }
      }
    }
  }
}

describe.each(variants)('$method $options', (variant) => {
  it('leaves no faulty machine within the bound', () => {
    for (const { machine, extra } of cases()) {
      const suite = generate(machine, { ...variant, extra });
      expect(suite.maxStates).toBe(machine.names.states.length + extra);
      expect(findSurvivor(suite.specification.mealy, testsOf(suite), suite.maxStates)).toBeNull();
    }
  });

  it('is complete where an input merges the states to be separated', () => {
    const suite = generate(fixtureMachine('spyh/sentinel-trap.dot'), { ...variant, extra: 1 });
    expect(findSurvivor(suite.specification.mealy, testsOf(suite), 5)).toBeNull();
  });

  it('counts its tests and inputs rightly, and builds the same suite when recorded', () => {
    const random = new Random(7);
    for (const states of range(8)) {
      const machine = named(sampleMachine({ states: states + 1, inputs: 3, outputs: 2 }, random));
      const suite = generate(machine, { ...variant, extra: 1 });
      const tests = testsOf(suite);
      expect(suite.size.tests).toBe(tests.length);
      expect(suite.size.inputs).toBe(sum(tests, (test) => test.length));
      expect(testsOf(generate(machine, { ...variant, extra: 1 }, { record: true }))).toEqual(tests);
    }
  });
});

it('is judged by an oracle that notices a missing extra state', () => {
  const undersized = [...cases()].filter(({ extra }) => extra === 1);
  const rejected = undersized.filter(({ machine }) => {
    const suite = generate(machine, { method: 'spyh', extra: 0 });
    return findSurvivor(suite.specification.mealy, testsOf(suite), suite.maxStates + 1);
  });
  expect(rejected.length).toBeGreaterThan(undersized.length * 0.9);
});
