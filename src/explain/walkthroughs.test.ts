import { describe, expect, it } from 'vitest';
import { range } from '../core/collections';
import { METHODS } from '../core/generate/catalogue';
import { generate } from '../core/generate/generate';
import { randomMinimalMachine } from '../core/machine/random';
import { Random } from '../core/random';
import { leavesOf } from '../core/suite/paths';
import { fixtureMachine } from '../testing/fixtures';
import { named, sampleMachine } from '../testing/machines';
import { constructionWalkthrough } from './construction/walkthrough';
import { testWalkthrough } from './test-run';
import { plainText } from './text';

const turnstile = fixtureMachine('spyh/turnstile.dot');
const stepsOf = (walkthrough) => range(walkthrough.stepCount).map((i) => walkthrough.step(i));

function construct(machine, method, extra) {
  const suite = generate(machine, { method, extra }, { record: true });
  return { suite, walkthrough: constructionWalkthrough(suite) };
}

describe.each(METHODS.map(({ id }) => id))('the construction of %s', (method) => {
  it('grows from the root to the suite, and points only at nodes that exist by then', () => {
    const random = new Random(4);
    for (const index of range(12)) {
      const size = { states: 1 + (index % 4), inputs: 1 + (index % 3), outputs: 2 };
      const { suite, walkthrough } = construct(
        named(sampleMachine(size, random)),
        method,
        index >> 3,
      );
      const steps = stepsOf(walkthrough);
      const counts = steps.map((step) => step.size.nodes);
      expect(counts).toEqual(counts.toSorted((a, b) => a - b));
      expect([counts[0], steps.at(-1).size]).toEqual([1, suite.size]);
      for (const { heading, text, marked = [], size } of steps) {
        expect(plainText([...heading, ...text])).not.toMatch(/undefined|NaN|null| {2}/);
        expect(marked.filter((node) => node < 0 || node >= size.nodes)).toEqual([]);
      }
    }
  });

  it('takes larger steps past the cap', () => {
    const machine = named(
      randomMinimalMachine({ states: 300, inputs: 6, outputs: 3 }, new Random(1)),
    );
    const { suite, walkthrough } = construct(machine, method, 1);
    expect(walkthrough.stepCount).toBeLessThan(5100);
    const late = walkthrough.step(walkthrough.stepCount - 3);
    expect(plainText(late.heading)).toMatch(/larger steps/);
    expect(walkthrough.step(walkthrough.stepCount - 1).size).toEqual(suite.size);
  });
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
