import { expect, it } from 'vitest';
import { generate } from '../core/generate/generate';
import { changesBetween } from '../core/retest/changes';
import { fixtureMachine } from '../testing/fixtures';
import { machineOf, testsOf } from '../testing/machines';
import { constructionWalkthrough } from './construction/walkthrough';
import { summariseChanges } from './retest';
import { plainText } from './text';

it('says what is new in the transitions that changed', () => {
  const old = machineOf('p a 0 p', 'p b 0 q', 'q a 1 q', 'q b 1 p');
  const summary = (...rows) => plainText(summariseChanges(changesBetween(old, machineOf(...rows))));
  expect(summary('p a 1 p', 'p b 0 q', 'q a 1 q', 'q b 1 p')).toBe('1 transition changed (output)');
  expect(summary('p a 1 p', 'p b 0 q', 'q a 1 p', 'q b 0 q')).toBe(
    '3 transitions changed (output: 1; target: 1; output and target: 1)',
  );
});

it('names Hierons’s bound on further copies', () => {
  const request = { method: 'sc', maxStates: 5, options: { apart: 'vk' } };
  const suite = generate(fixtureMachine('adaptive-counting/m0-spec.dot'), request, {
    record: true,
  });
  const { step } = constructionWalkthrough(suite);
  const opening = Array.from({ length: 8 }, (_, index) => plainText(step(index).text)).join();
  expect(opening).toMatch(/The bound k is \d/);
});

it('takes a tour in another order for another seed, at the same length', () => {
  const [usual, other] = [1, 2].map((seed) =>
    generate(fixtureMachine('indistinguishable/fig3-spec.dot'), {
      ...{ method: 'uio-tour', seed },
      options: { identification: 'none' },
    }),
  );
  expect(other.size.inputs).toBe(usual.size.inputs);
  expect(testsOf(other)).not.toEqual(testsOf(usual));
});
