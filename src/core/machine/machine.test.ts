import { describe, expect, it } from 'vitest';
import { fixtureMachine } from '../../testing/fixtures';
import { machineOf, named } from '../../testing/machines';
import { differingTest, outputsOn } from '../../testing/oracle';
import { range } from '../collections';
import { Random } from '../random';
import { shortestDifferingTest } from './compare';
import { compile, toMealy } from './compile';
import { minimise } from './minimise';
import { randomMutant } from './mutate';
import { propertiesOf } from './properties';
import { randomMachine, randomMinimalMachine } from './random';
import { refine } from './refinement';
import { shortestSeparating } from './separating';

function* samples(count) {
  const random = new Random(count);
  for (const index of range(count)) {
    const size = { states: 1 + (index % 9), inputs: 1 + random.below(3), outputs: 2 };
    const machine = randomMachine(size, random);
    // Mostly one output, so that equivalent states and long separating sequences are common.
    yield { ...machine, output: machine.output.map((output) => output * random.below(2)) };
  }
}

const between = (machine, first, second) =>
  differingTest({ ...machine, initial: first }, { ...machine, initial: second });

describe('separating and minimising', () => {
  it('finds the sequence that a search of the product finds, for every pair', () => {
    for (const machine of samples(400)) {
      const refinement = refine(machine);
      for (const first of range(machine.stateCount)) {
        for (const second of range(machine.stateCount)) {
          const word = shortestSeparating(machine, refinement, first, second);
          expect(word).toEqual(between(machine, first, second) ?? []);
        }
      }
    }
  });

  it('gives an equivalent machine in which all states differ and can be reached', () => {
    for (const sample of samples(400)) {
      const machine = { ...sample, initial: sample.stateCount - 1 };
      const { mealy } = minimise(machine);
      expect(differingTest(machine, mealy)).toBeNull();
      expect(propertiesOf(named(mealy)).initiallyConnected.holds).toBe(true);
      for (const first of range(mealy.stateCount)) {
        for (const second of range(first)) expect(between(mealy, first, second)).not.toBeNull();
      }
    }
  });

  it('copes with a counter of 100,000 states', () => {
    const next = Int32Array.from(range(100_000), (state) => (state + 1) % 100_000);
    const output = next.map((target) => Number(target === 0));
    const counter = { stateCount: 100_000, inputCount: 1, initial: 0, next, output };
    expect(shortestSeparating(counter, refine(counter), 0, 1)).toHaveLength(99_999);
  });
});

describe('comparing machines', () => {
  it('finds the exposing test of the SPY paper', () => {
    const [right, faulty] = ['spy/s0.dot', 'spy/s1-faulty.dot'].map(fixtureMachine).map(toMealy);
    expect(shortestDifferingTest(right, faulty)).toEqual([0, 1, 0, 0]);
  });

  it('agrees with a search of the product on mutants', () => {
    const random = new Random(5);
    const verdicts = [...samples(300)].map((machine) => {
      const mutation = { faults: random.below(3), extraStates: random.below(3) };
      const mutant = randomMutant(machine, mutation, random);
      const test = shortestDifferingTest(machine, mutant);
      expect(test).toEqual(differingTest(machine, mutant));
      if (mutation.faults === 0) expect(test).toBeNull();
      if (test) expect(outputsOn(mutant, test)).not.toEqual(outputsOn(machine, test));
      return test === null;
    });
    expect(new Set(verdicts).size).toBe(2);
  });
});

describe('random machines', () => {
  const size = { states: 30, inputs: 2, outputs: 2 };

  it('are minimal and depend on the seed alone', () => {
    const machine = randomMinimalMachine(size, new Random(1));
    expect(propertiesOf(named(machine)).minimal.holds).toBe(true);
    expect(randomMinimalMachine(size, new Random(1))).toEqual(machine);
    expect(randomMinimalMachine(size, new Random(2))).not.toEqual(machine);
  });

  it('refuse a size that cannot be minimal', () => {
    expect(() => randomMinimalMachine({ ...size, outputs: 1 }, new Random(1))).toThrow(RangeError);
  });
});

describe('properties', () => {
  const of = (...rows) => propertiesOf(compile(machineOf(...rows)));

  it('all hold for the turnstile', () => {
    const findings = Object.values(propertiesOf(fixtureMachine('spyh/turnstile.dot')));
    expect(findings.map(({ holds }) => holds)).toEqual(Array(7).fill(true));
  });

  it('tell observable from deterministic', () => {
    const observable = of('a x 0 a', 'a x 1 b', 'b x 0 a');
    expect(observable.deterministic.witness).toEqual({ kind: 'conflict', transitions: [0, 1] });
    expect(observable.observable.holds).toBe(true);
    expect(observable.minimal).toEqual({ holds: null, needs: 'deterministic' });
    expect(of('a x 1 a', 'a x 0 a', 'a x 0 b').observable.witness.transitions).toEqual([1, 2]);
  });

  it('take a repeated transition for one', () => {
    expect(of('a x 0 a', 'a x 0 a').deterministic.holds).toBe(true);
  });

  it('name the state that is cut off, has no way back, or has a twin', () => {
    expect(of('a x 0 a', 'b x 1 a').minimal.witness).toEqual({
      kind: 'unreachable',
      state: 1,
      from: 0,
    });
    expect(of('a x 0 b', 'b x 1 b').stronglyConnected.witness).toMatchObject({ state: 0, from: 1 });
    expect(of('a x 1 b', 'b x 0 c', 'c x 0 b').minimal.witness.states).toEqual([1, 2]);
  });
});
