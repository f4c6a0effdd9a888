import { expect, it } from 'vitest';
import { named, sampleMachine } from '../../../testing/machines';
import { outputsOn } from '../../../testing/oracle';
import { range } from '../../collections';
import { accessSequence } from '../../identify/cover';
import { Random } from '../../random';
import { generate } from '../generate';

// Random mutants seldom show the need for TULD, so the property itself is asserted.
const random = new Random(14);
const MACHINES = range(200).map((round) =>
  named(sampleMachine({ states: 2 + (round % 4), inputs: 2, outputs: 2 }, random)),
);
const suitesWith = (options) =>
  MACHINES.map((machine) => generate(machine, { method: 'dd', options }));
const built = (suites) => suites.filter(({ refusal }) => !refusal);

function labelsOn(mealy, word, from) {
  return outputsOn(mealy, word, from).map((output, place) => `${word[place]}/${output}`);
}

/** The states whose UIO holds the label of the tree's edge into them. */
function offenders({ specification: { mealy }, cover, identifiers }) {
  return range(mealy.stateCount).filter((state) =>
    labelsOn(mealy, identifiers[state][0], state).includes(
      labelsOn(mealy, accessSequence(cover, state)).at(-1),
    ),
  );
}

it('builds a tree and true UIOs with the TULD property', () => {
  const suites = built(suitesWith({}));
  expect(suites.length).toBeGreaterThan(60);
  for (const suite of suites) {
    const { mealy } = suite.specification;
    expect(offenders(suite)).toEqual([]);
    suite.identifiers.forEach(([uio], state) => {
      const answer = (from) => outputsOn(mealy, uio, from).join();
      expect(range(mealy.stateCount).filter((one) => answer(one) === answer(state))).toEqual([
        state,
      ]);
    });
  }
});

it('takes machines under the weak condition that have no TULD tree', () => {
  const [strict, weak] = ['strict', 'weak'].map((tuld) => suitesWith({ tuld }));
  const gained = built(weak.filter((_, index) => strict[index].refusal));
  expect(built(weak)).toHaveLength(built(strict).length + gained.length);
  expect(gained.length).toBeGreaterThan(0);
  for (const suite of gained) expect(offenders(suite)).not.toEqual([]);
});

it('keeps to a limit on the length of UIOs, or says that it is too low', () => {
  const longestIn = (suites) =>
    Math.max(
      ...built(suites).flatMap(({ identifiers }) => identifiers.flat().map((uio) => uio.length)),
    );
  const limited = suitesWith({ 'longest-uio': '2' });
  expect(longestIn(suitesWith({}))).toBeGreaterThan(2);
  expect(longestIn(limited)).toBe(2);
  expect(limited.map(({ refusal }) => refusal?.lack.kind)).toContain('short-uio');
});
