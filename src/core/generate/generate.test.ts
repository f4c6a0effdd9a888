import { describe, expect, it } from 'vitest';
import { fixtureMachine, fixtureSuite, fixtureText } from '../../testing/fixtures';
import { machineOf, named, testsOf } from '../../testing/machines';
import { compile } from '../machine/compile';
import { randomMinimalMachine } from '../machine/random';
import { Random } from '../random';
import { wordOf } from '../suite/paths';
import { METHODS } from './catalogue';
import { buildSuite, generate } from './generate';
import { planSuite } from './plan';

const ids = METHODS.map(({ id }) => id);
const randomMachine = (states, inputs) =>
  named(randomMinimalMachine({ states, inputs, outputs: 4 }, new Random(states)));
/** With this many outputs it has a distinguishing sequence. */
const easyMachine = named(
  randomMinimalMachine({ states: 40, inputs: 4, outputs: 30 }, new Random(1)),
);
const IGNORING_EXTRA = ['dd', 'uio', 'uio-tour', 'tour'];

describe("the papers' examples", () => {
  const spyExample = fixtureMachine('spy/s0.dot');
  const turnstile = fixtureMachine('spyh/turnstile.dot');

  it.each([
    ['spy', spyExample, 'spy/spy-m3.txt', 3, 18],
    ['hsi', spyExample, 'spy/hsi-m3.txt', 6, 22],
    ['spyh', turnstile, 'spyh/spyh-m3.txt', 5, 20],
    ['h', turnstile, 'spyh/h-m3.txt', 6, 22],
  ])('%s gives the suite of its paper', (method, machine, file, tests, inputs) => {
    const suite = generate(machine, { method, extra: 1 });
    expect(suite.size).toMatchObject({ tests, inputs });
    expect(testsOf(suite)).toEqual(fixtureSuite(file, machine));
  });

  it.each(['w', 'wp', 'h'])('%s has length 28 on the example of SPY', (method) => {
    const { size } = generate(spyExample, { method, extra: 1 });
    expect(size.tests + size.inputs).toBe(28);
  });

  it('SPYH verifies transitions and adds nodes in the order of its paper', () => {
    const { paper } = JSON.parse(fixtureText('spyh/expected.json'));
    const { tree, verified } = generate(turnstile, { method: 'spyh', extra: 1 });
    const { states, inputs } = turnstile.names;
    const spell = (node) =>
      wordOf(tree, node)
        .map((input) => inputs[input])
        .join(' ');
    expect(verified.map(({ state, input }) => [states[state], inputs[input]])).toEqual(
      paper.transitionOrder,
    );
    expect(paper.nodes1to12.map((_, node) => spell(node))).toEqual(paper.nodes1to12);
    expect(tree.size).toBe(paper.spyh.treeNodes);
  });
});

describe('planning', () => {
  it('counts extra states from the minimised machine', () => {
    const machine = compile(machineOf('a x 0 b', 'b x 0 a', 'lost x 1 lost'));
    expect(generate(machine, { method: 'w', extra: 1 })).toMatchObject({ maxStates: 2 });
    expect(generate(machine, { method: 'w', maxStates: 3 })).toMatchObject({ extra: 2 });
  });

  it.each([
    [['a x 0 b', 'a y 0 a', 'b x 1 a'], { kind: 'missing', state: 1, input: 1 }],
    [['a x 0 a', 'a x 1 a'], { kind: 'conflict', transitions: [0, 1] }],
  ])('refuses %j with the transition at fault', (rows, witness) => {
    expect(generate(compile(machineOf(...rows)), { method: 'spyh' }).refusal.witness).toEqual(
      witness,
    );
  });

  it('refuses a bound that no right implementation meets', () => {
    const { refusal } = generate(randomMachine(5, 2), { method: 'hsi', maxStates: 4 });
    expect(refusal).toEqual({ kind: 'bound-too-low', maxStates: 4, states: 5 });
  });

  it.each(IGNORING_EXTRA)('%s refuses a suite past a low limit before building it', (method) => {
    const { refusal } = planSuite(easyMachine, { method, nodeLimit: 100 });
    expect(refusal.kind).toBe('too-large');
  });

  it.each(ids.filter((id) => !IGNORING_EXTRA.includes(id)))(
    '%s refuses a suite past the limit before building it',
    (method) => {
      for (const extra of [12, 5000, 2 ** 40]) {
        const { refusal } = planSuite(randomMachine(10, 5), { method, extra });
        expect(refusal.kind).toBe('too-large');
        expect(refusal.estimate.nodes).toBeGreaterThan(refusal.limit);
      }
    },
  );

  it('stops at the limit even if the estimate was too low', () => {
    const plan = planSuite(randomMachine(10, 5), { method: 'spy', extra: 1 });
    expect(buildSuite({ ...plan, nodeLimit: 300 }).refusal.kind).toBe('too-large');
  });

  it.each(ids)('%s is estimated within a factor of two', (method) => {
    const machine = ['ds', 'dd', 'beta'].includes(method) ? easyMachine : randomMachine(40, 4);
    // The estimate of a search is that of the suite which it starts from, the largest that it holds.
    const plan = planSuite(machine, {
      method,
      extra: method === 'dd' ? 0 : 1,
      options: { effort: '0' },
    });
    const { size } = buildSuite(plan);
    for (const ratio of [
      plan.estimate.nodes / size.nodes,
      plan.estimate.length / (size.tests + size.inputs),
    ]) {
      expect(Math.abs(Math.log2(ratio))).toBeLessThan(1);
    }
  });

  it('lets auto leave SPYH where that would be slow', () => {
    const machine = randomMachine(300, 5);
    expect(planSuite(machine, { method: 'auto', extra: 0 }).method.id).toBe('spyh');
    expect(planSuite(machine, { method: 'auto', extra: 3 }).method.id).toBe('spy');
  });
});

it.each(['w', 'wp', 'hsi'])('%s builds a test of 100,000 inputs', (method) => {
  const { size } = generate(compile(machineOf('a x 0 a')), { method, extra: 99_999 });
  expect(size).toMatchObject({ tests: 1, inputs: 100_000 });
});
