import { expect, it } from 'vitest';
import { fixtureMachine } from '../../testing/fixtures';
import { smallMachines } from '../../testing/identify';
import { machineOf } from '../../testing/machines';
import { answerOf, hasAdaptiveSequence, shortestPresetLength } from '../../testing/oracle-identify';
import { range } from '../collections';
import { compile, toMealy } from '../machine/compile';
import { randomMinimalMachine } from '../machine/random';
import { Random } from '../random';
import { adaptiveIdentifiers } from './adaptive';
import { presetDistinguishing } from './distinguishing';
import { splittingTree } from './splitting-tree';

const random = new Random(1);
const MACHINES = [
  ...smallMachines(600, 6),
  ...range(600).map(() => randomMinimalMachine({ states: 5, inputs: 3, outputs: 2 }, random)),
];

it('finds a shortest preset sequence, or that there is none', () => {
  const reasons = new Set();
  for (const mealy of MACHINES.filter(({ stateCount }) => stateCount < 6)) {
    const { kind, word, reason } = presetDistinguishing(mealy);
    const length = shortestPresetLength(mealy);
    expect([kind, word?.length]).toEqual([length === undefined ? 'none' : 'found', length]);
    reasons.add(reason?.kind);
    if (!word) continue;
    const answers = range(mealy.stateCount).map((state) => answerOf(mealy, state, word));
    expect(new Set(answers).size).toBe(mealy.stateCount);
  }
  expect(reasons).toEqual(new Set([undefined, 'merging', 'exhausted']));
});

it('says "unknown" when its budget runs out', () => {
  const mealy = toMealy(fixtureMachine('hierarchies/fig1.dot'));
  expect(presetDistinguishing(mealy).kind).toBe('found');
  expect(presetDistinguishing(mealy, { work: 1 }).kind).toBe('unknown');
});

it('knows whether an adaptive sequence exists, and then gives one word for each state', () => {
  for (const mealy of MACHINES) {
    const { identifiers, isSingle } = adaptiveIdentifiers(mealy);
    expect(isSingle).toBe(hasAdaptiveSequence(mealy));
    expect(identifiers.every(({ length }) => length === 1)).toBe(isSingle);
  }
});

it('gives harmonised identifiers', () => {
  const larger = range(20).map(() =>
    randomMinimalMachine({ states: 25, inputs: 2, outputs: 2 }, random),
  );
  for (const mealy of [...MACHINES, ...larger]) {
    const { identifiers } = adaptiveIdentifiers(mealy);
    const shared = (one, other) => {
      const end = one.findIndex((input, index) => input !== other[index]);
      return end < 0 ? one : one.slice(0, end);
    };
    const areSeparated = (s, t) =>
      identifiers[s]
        .flatMap((one) => identifiers[t].map((other) => shared(one, other)))
        .some((word) => answerOf(mealy, s, word) !== answerOf(mealy, t, word));
    const states = range(mealy.stateCount);
    expect(states.every((s) => range(s).every((t) => areSeparated(s, t)))).toBe(true);
  }
});

it('names equivalent states as the obstacle', () => {
  const mealy = toMealy(compile(machineOf('A a 0 B', 'B a 1 C', 'C a 1 B')));
  const reason = { kind: 'equivalent', states: [1, 2] };
  expect(splittingTree(mealy).obstacle).toEqual(reason);
  expect(presetDistinguishing(mealy)).toMatchObject({ kind: 'none', reason });
});
