import { expect, it } from 'vitest';
import { range } from '../core/collections';
import { METHODS } from '../core/generate/catalogue';
import { generate } from '../core/generate/generate';
import { compile } from '../core/machine/compile';
import { randomMinimalMachine } from '../core/machine/random';
import { Random } from '../core/random';
import { leavesOf } from '../core/suite/paths';
import { fixtureMachine } from '../testing/fixtures';
import { machineOf, named, sampleMachine } from '../testing/machines';
import { constructionWalkthrough } from './construction/walkthrough';
import { explainRefusal, remarksOn } from './generation';
import { testWalkthrough } from './test-run';
import { plainText } from './text';

const GARBLED = /undefined|NaN|null|Object| {2}| [,.]/;
const turnstile = fixtureMachine('spyh/turnstile.dot');
const stepsOf = (walkthrough) => range(walkthrough.stepCount).map((i) => walkthrough.step(i));

function construct(machine, method, extra) {
  const suite = generate(machine, { method, extra, options: { effort: '0' } }, { record: true });
  return { suite, walkthrough: constructionWalkthrough(suite) };
}

/** Each method as it comes, and with each other value of each option. */
const variants = METHODS.flatMap(({ id: method, options }) => [
  { method, options: method === 'shortest' ? { effort: '20' } : {} },
  ...options.flatMap(({ id, values, takesNumber }) =>
    [...values.slice(1), ...(takesNumber ? ['0', '3'] : [])].map((value) => ({
      method,
      options: { [id]: value },
    })),
  ),
  ...(method === 'beta' ? [{ method, options: { level: '0', join: 'tour' } }] : []),
  ...(method === 'uio-tour'
    ? [{ method, options: { uios: 'multiple', overlaps: 'optimal' } }]
    : []),
]);

it.each(variants)(
  '$method $options grows to the suite, and points only at what exists by then',
  ({ method, options }) => {
    const random = new Random(4);
    let told = 0;
    for (const index of range(36)) {
      const size = { states: 1 + (index % 4), inputs: 1 + (index % 3), outputs: 2 };
      const machine = named(sampleMachine(size, random));
      const suite = generate(machine, { method, options, extra: index >> 5 }, { record: true });
      if (suite.refusal) {
        expect(plainText(explainRefusal(machine, method, suite.refusal))).not.toMatch(GARBLED);
        continue;
      }
      told++;
      const steps = stepsOf(constructionWalkthrough(suite));
      const counts = steps.map((step) => step.size.nodes);
      expect(counts).toEqual(counts.toSorted((a, b) => a - b));
      expect([counts[0], steps.at(-1).size]).toEqual([1, suite.size]);
      for (const { heading, text, marked = [], size } of steps) {
        expect(plainText([...heading, ...text])).not.toMatch(GARBLED);
        expect(marked.filter((node) => node < 0 || node >= size.nodes)).toEqual([]);
      }
      expect(plainText(remarksOn(machine, suite).flat())).not.toMatch(GARBLED);
    }
    expect(told).toBeGreaterThan(7);
  },
);

it.each(METHODS.map(({ id }) => id))('%s takes larger steps past the cap', (method) => {
  const outputs = ['ds', 'dd'].includes(method) ? 400 : 3;
  const machine = named(randomMinimalMachine({ states: 300, inputs: 6, outputs }, new Random(1)));
  const { suite, walkthrough } = construct(machine, method, method === 'dd' ? 0 : 1);
  expect(walkthrough.stepCount).toBeLessThan(5100);
  const late = walkthrough.step(walkthrough.stepCount - 3);
  expect(plainText(late.heading)).toMatch(/larger steps/);
  expect(walkthrough.step(walkthrough.stepCount - 1).size).toEqual(suite.size);
});

it('tells a tour as segments, surpluses, transfers and the walk', () => {
  const machine = compile(machineOf('p a 0 q', 'p b 1 q', 'q a 1 p', 'q b 0 q'));
  const { walkthrough } = construct(machine, 'tour', 0);
  const steps = stepsOf(walkthrough);
  const [, segments, balance, walk] = walkthrough.phases.map(({ firstStep }) => firstStep);
  expect([balance - segments, steps[balance].surpluses]).toEqual([
    5,
    [
      [0, -1],
      [1, 1],
    ],
  ]);
  expect(plainText(steps[balance + 1].text)).toMatch(
    /^More segments end in "q" .* every state is balanced/,
  );
  expect(steps.slice(walk, -1).map(({ untested }) => untested.length)).toEqual([4, 3, 2, 1, 0, 0]);
});

it('says why SPYH extends a test that converges, and what the other choice cost', () => {
  const steps = stepsOf(construct(turnstile, 'spyh', 1).walkthrough);
  const step = steps.find(({ text }) =>
    plainText(text).includes('is proved to end in the same state'),
  );
  expect(plainText(step.text)).toContain('we need "c" after "c p". The test "p c p" is proved');
  const costs = step.exhibit.rows.map(({ cells, chosen }) => [plainText(cells[2]), chosen]);
  expect(costs).toEqual([
    ['1 input', true],
    ['3 inputs and a reset', false],
  ]);
  expect([...new Set(steps.map(({ verified }) => verified))]).toEqual([0, 1, 2, 3]);
});

it('steps through a test from its reset to its end', () => {
  const { suite } = construct(turnstile, 'spyh', 1);
  const steps = stepsOf(testWalkthrough(suite, [...leavesOf(suite.tree)][2], 'Test 3'));
  expect(steps.map(({ exhibit }) => exhibit.caret)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(plainText(steps[2].text)).toMatch(
    /In "Unlocked", apply "p".* "F", and should move to "Locked"/,
  );
  expect(plainText(steps[5].text)).toMatch(/^End of the test/);
});
