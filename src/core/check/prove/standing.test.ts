import { expect, it } from 'vitest';
import { named, sampleMachine } from '../../../testing/machines';
import { differingTest, outputsOn } from '../../../testing/oracle';
import { Meter } from '../../budget';
import { range } from '../../collections';
import { Random } from '../../random';
import { wordOf } from '../../suite/paths';
import { emptyProblem, withTests } from '../problem';
import { standingOf } from './standing';

/** Every machine of three states, two inputs and two outputs. Smaller ones are among them. */
const ALL = range(6 ** 6).map((code) => {
  const digits = range(6).map((cell) => Math.floor(code / 6 ** cell) % 6);
  const [next, output] = [digits.map((one) => one >> 1), digits.map((one) => one & 1)];
  return { stateCount: 3, inputCount: 2, initial: 0, next, output };
});
const stateAfter = ({ next }, word) => word.reduce((state, input) => next[2 * state + input], 0);

it('says of two nodes only what holds in every machine that passes', () => {
  const random = new Random(5);
  const seen = new Set();
  for (let round = 0; round < 24; round++) {
    const machine = named(
      sampleMachine({ states: 2 + (round % 2), inputs: 2, outputs: 2 }, random),
    );
    const tests = range(3 + random.below(6)).map(() => range(5).map(() => random.below(2)));
    const problem = withTests(emptyProblem(machine, { maxStates: 3 }), tests);
    const { tree, specification } = problem;
    const expected = tests.map((test) => outputsOn(specification.mealy, test).join());
    const passing = ALL.filter((one) =>
      tests.every((test, index) => outputsOn(one, test).join() === expected[index]),
    );
    for (let pair = 0; pair < 25; pair++) {
      const first = random.below(tree.size);
      const second = random.belowExcept(tree.size, first);
      const { kind, facts } = standingOf(problem, first, second, new Meter());
      const areAlike = tree.state[first] === tree.state[second];
      seen.add(`${facts?.length === 1 ? 'observed' : kind} ${areAlike}`);
      if (kind === 'undecided') continue;
      if (facts)
        expect([facts.at(-1).first, facts.at(-1).second].sort()).toEqual([first, second].sort());
      const contradicts = (one) => {
        const [a, b] = [first, second].map((node) => stateAfter(one, wordOf(tree, node)));
        return areAlike ? differingTest({ ...one, initial: a }, { ...one, initial: b }) : a === b;
      };
      expect(passing.filter(contradicts)).toEqual([]);
    }
  }
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'observed false',
      'derived true',
      'derived false',
      'proved true',
      'undecided true',
    ]),
  );
});
