import { expect, it } from 'vitest';
import { named, sampleMachine } from '../../../../testing/machines';
import { outputsOn } from '../../../../testing/oracle';
import { problemOf, randomTests } from '../../../../testing/suites';
import { Meter } from '../../../budget';
import { groupBy, range } from '../../../collections';
import { Random } from '../../../random';
import { wordOf } from '../../../suite/paths';
import { ClassGraph } from '../class-graph';
import { Separation } from '../separation';
import { arePairwiseApart } from './apart';

/** By the definition: the tests go on alike after both, until the outputs differ. */
function areSeparated(mealy, tests, ...prefixes) {
  const [ones, others] = prefixes.map((prefix) =>
    tests
      .filter((test) => prefix.every((input, place) => test[place] === input))
      .map((test) => ({
        inputs: test.slice(prefix.length),
        outputs: outputsOn(mealy, test).slice(prefix.length),
      })),
  );
  return ones.some((one) =>
    others.some((other) => {
      const parting = one.inputs.findIndex((input, place) => input !== other.inputs[place]);
      return one.outputs
        .slice(0, parting < 0 ? undefined : parting)
        .some((output, place) => output !== other.outputs[place]);
    }),
  );
}

it('holds exactly if every two nodes of different states are separated', () => {
  const random = new Random(4);
  const counts = { true: 0, false: 0 };
  for (let round = 0; round < 600; round++) {
    const machine = sampleMachine({ states: 2 + random.below(3), inputs: 2, outputs: 2 }, random);
    const tests = randomTests(machine, 4 + random.below(40), 7, random);
    const { tree } = problemOf(named(machine), tests);
    const nodes = range(tree.size).filter((node) => tree.depth[node] <= 2 && random.below(3) > 0);
    const expected = nodes.every((one) =>
      nodes.every(
        (other) =>
          tree.state[one] === tree.state[other] ||
          areSeparated(machine, tests, wordOf(tree, one), wordOf(tree, other)),
      ),
    );
    const separation = new Separation(new ClassGraph(machine, tree), new Meter());
    expect(
      arePairwiseApart(separation, [...groupBy(nodes, (node) => tree.state[node]).values()]),
    ).toBe(expected);
    counts[expected]++;
  }
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(100);
});
