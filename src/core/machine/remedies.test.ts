import { expect, it } from 'vitest';
import { minimisationWalkthrough } from '../../explain/minimisation';
import { machineOf } from '../../testing/machines';
import { differingTest } from '../../testing/oracle';
import { minimisationJob } from '../../workers/jobs/analyse';
import { range } from '../collections';
import { Random } from '../random';
import { compile, decompile } from './compile';
import { differenceBetween } from './difference';
import { machineToNames } from './model';
import { propertiesOf } from './properties';
import { randomMachine } from './random';
import { completeWithLoops, completeWithSink, minimised } from './remedies';

const random = new Random(8);
const samples = range(200).map((index) => {
  const states = 1 + (index % 7);
  const drawn = randomMachine({ states, inputs: 2, outputs: 2 }, random);
  const mealy = {
    ...drawn,
    initial: random.below(states),
    output: drawn.output.map((o) => o * random.below(2)),
  };
  const names = {
    states: range(states).map((state) => `s${state}`),
    inputs: ['a', 'b'],
    outputs: ['0', '1'],
  };
  return { mealy, machine: decompile(mealy, names) };
});

it('minimises a document to an equivalent minimal one', () => {
  for (const { machine } of samples) {
    const smaller = compile(minimised(machine));
    expect(propertiesOf(smaller).minimal.holds).toBe(true);
    expect(differenceBetween(compile(machine), smaller)).toEqual({ kind: 'equivalent' });
  }
});

it('tells minimisation as splits that end with the states that behave alike', () => {
  for (const { mealy, machine } of samples) {
    const subject = minimisationJob(compile(machine));
    const walkthrough = minimisationWalkthrough(subject);
    const steps = range(walkthrough.stepCount).map((index) => walkthrough.step(index));
    const alike = (a, b) =>
      differingTest({ ...mealy, initial: a }, { ...mealy, initial: b }) === null;
    for (const group of steps.at(-1).groups) {
      expect(group).toEqual(subject.reachable.filter((state) => alike(state, group[0])));
    }
    const counts = steps.slice(0, -1).map(({ groups }) => groups.length);
    expect(new Set(counts).size).toBe(counts.length);
    expect(counts.at(-1)).toBe(steps.at(-1).groups.length);
  }
});

it('compares machines by the names of their symbols, in whatever order', () => {
  const first = compile(machineOf('a x 0 b', 'a y 1 a', 'b x 1 b', 'b y 1 a'));
  const second = compile(machineOf('p y 1 p', 'p x 0 q', 'q y 1 p', 'q x 2 q'));
  expect(differenceBetween(first, second)).toEqual({
    kind: 'different',
    inputs: ['x', 'x'],
    outputs: [
      ['0', '1'],
      ['0', '2'],
    ],
  });
  expect(differenceBetween(first, compile(machineOf('a x 0 a')))).toEqual({
    kind: 'lacks-input',
    side: 1,
    input: 'y',
  });
});

it('completes with loops, or with a sink of a free name', () => {
  const added = (complete) =>
    machineToNames(complete(machineOf('a x 0 sink')))
      .transitions.slice(1)
      .map((t) => Object.values(t));
  expect(added(completeWithLoops)).toEqual([['sink', 'x', '', 'sink']]);
  expect(added(completeWithSink)).toEqual([
    ['sink', 'x', 'error', 'sink 2'],
    ['sink 2', 'x', 'error', 'sink 2'],
  ]);
});
