import { expect, it } from 'vitest';
import {
  alike,
  cellNamed,
  diagnosedMachine,
  diagnoseMachine,
  diagnoseRecord,
  factsOf,
  faultsNamed,
  fixtureRuns,
  recordOf,
  runsOn,
} from '../../../testing/diagnosis';
import { fixtureJson, fixtureMachine, fixtureSuite } from '../../../testing/fixtures';
import { named, sampleMachine } from '../../../testing/machines';
import { differingTest } from '../../../testing/oracle';
import {
  everyMutant,
  fitsRuns,
  reachesDirectly,
  signature,
} from '../../../testing/oracle-diagnosis';
import { randomTests } from '../../../testing/suites';
import { Meter } from '../../budget';
import { range } from '../../collections';
import { searchPairs } from '../../machine/compare';
import { toMealy } from '../../machine/compile';
import { randomMutant } from '../../machine/mutate';
import { Random } from '../../random';
import { keyOf } from '../fitting';

const fixture = (name) => fixtureMachine(`multiple-faults/${name}.dot`);
const { stated, derived, transitions } = fixtureJson('multiple-faults/expected.json');
const spec = fixture('spec');
const mealy = toMealy(spec);
const tests = fixtureSuite('multiple-faults/suite-wp.txt', spec);
const observed = fixtureRuns('multiple-faults/observed-wp.txt', spec);
const strategy = 'multiple';

const label = (cell) =>
  Object.keys(transitions).find((t) => transitions[t].startsWith(cellNamed(spec, cell)));
const inPaperTerms = (hypothesis) =>
  hypothesis.flatMap(({ cell, output, target }) => [
    ...(output === mealy.output[cell] ? [] : [`${label(cell)}:out=${spec.names.outputs[output]}`]),
    ...(target === mealy.next[cell] ? [] : [`${label(cell)}:to=${spec.names.states[target]}`]),
  ]);
const asSets = (lists) => lists.map((list) => list.toSorted().join()).sort();

it('has the 6 symptoms, 15 candidates and 21 diagnoses of the paper', async () => {
  const diagnosis = await diagnoseRecord(spec, observed, { strategy });
  expect(factsOf(diagnosis, 'runs')).toMatchObject([{ failing: 4, symptoms: 6 }]);
  const claim = ({ cell, item, output }) =>
    label(cell) + (item === 'target' ? '*' : `:out=${spec.names.outputs[output]}`);
  const [{ candidates }] = factsOf(diagnosis, 'tentative');
  expect(asSets(candidates.items.map((one) => one.map(claim)))).toEqual(
    asSets(stated.tentativeCandidates),
  );
  expect(asSets(diagnosis.groups.flat().map(inPaperTerms))).toEqual(asSets(stated.diagnoses));
  expect(diagnosis).toMatchObject({
    verdict: 'ambiguous',
    groups: { length: derived.equivalenceClasses },
  });
  expect(diagnosis.nextTests.length).toBeGreaterThan(0);
});

it('keeps to bounds on the faults', async () => {
  const count = async (request) =>
    (await diagnoseRecord(spec, observed, { strategy, ...request })).groups.flat().length;
  for (const [faults, expected] of Object.entries(derived.diagnosesWithAtMostKFaults)) {
    expect(await count({ options: { faults } })).toBe(expected);
  }
  expect(await count({ options: { 'output-faults': '0' } })).toBe(2);
  expect(await count({ options: { 'transfer-faults': '1' } })).toBe(1);
  expect(await count({ maxFaults: 3 })).toBe(9);
});

it('ends with the three diagnoses that are equivalent to the implementation', async () => {
  const diagnosis = await diagnoseMachine(spec, fixture('impl-i1'), { strategy, tests });
  expect(diagnosis).toMatchObject({ verdict: 'located', groups: [{ length: 3 }] });
  expect(inPaperTerms(diagnosis.groups[0][0])).toEqual(derived.actualFaults);
  expect(factsOf(diagnosis, 'direct-reach')[0].faults.items).toMatchObject([
    { isReached: true },
    { isReached: true },
  ]);
});

it('separates Diag1 from Diag2 by a b a, not by the printed c b, and I1 from I2 beyond W', async () => {
  const [one, diag2, two] = ['impl-i1', 'diag2', 'impl-i2'].map((name) => toMealy(fixture(name)));
  const between = (other) =>
    searchPairs(one, other, new Meter())
      .test.map((input) => spec.names.inputs[input])
      .join(' ');
  expect(between(diag2)).toBe(derived.shortestTestForDiag1Diag2.test);
  expect(runsOn(one, [[2, 1]])).toEqual(runsOn(diag2, [[2, 1]]));

  const w = fixtureSuite('multiple-faults/suite-w.txt', spec);
  expect(runsOn(one, w)).toEqual(runsOn(two, w));
  expect(between(two)).toBe(derived.shortestTestForI1I2);
  expect(
    (await diagnoseRecord(spec, fixtureRuns('multiple-faults/observed-w.txt', spec), { strategy }))
      .verdict,
  ).toBe('ambiguous');
});

it('is wrong without direct reach, says what it assumes, and is refuted by confirming', async () => {
  const hidden = fixture('derived-hidden-fault');
  const trusting = await diagnoseMachine(spec, hidden, { strategy, tests });
  expect(trusting.groups.flat().map(inPaperTerms)).toEqual(derived.hiddenFault.diagnoses);
  expect(trusting).toMatchObject({
    assumptions: [{ kind: 'direct-reach' }],
    confirmedUpToStates: undefined,
  });
  expect(
    factsOf(trusting, 'direct-reach')[0].faults.items.map(({ isReached }) => isReached),
  ).toEqual([true, false]);
  expect(
    (await diagnoseMachine(spec, hidden, { strategy, tests, options: { confirm: 'yes' } })).verdict,
  ).toBe('unexplained');

  const byAuto = await diagnoseMachine(spec, hidden, { tests });
  expect(faultsNamed(byAuto, byAuto.groups[0][0])).toEqual(['s0 b/e s1', 's1 b/f s0']);
  expect(
    (await diagnoseMachine(spec, fixture('derived-no-diagnosis'), { strategy, tests })).verdict,
  ).toBe('unexplained');
});

it('gives exactly the fitting machines whose faults are directly reached', async () => {
  const random = new Random(10);
  let reached = 0;
  for (const index of range(60)) {
    const machine = named(
      sampleMachine({ states: 2 + (index % 2), inputs: 2, outputs: 2 }, random),
    );
    const model = toMealy(machine);
    const actual = randomMutant(model, { faults: 1 + random.below(4), extraStates: 0 }, random);
    const suite = randomTests(model, 6, 6, random);
    const runs = runsOn(actual, suite);
    if (fitsRuns(model, runs)) continue;
    const expected = [...everyMutant(model, 6, 2)].filter(
      (one) => fitsRuns(one, runs) && reachesDirectly(model, one, runs),
    );
    const { groups } = await diagnoseRecord(machine, recordOf(machine, runs), { strategy });
    expect(groups.flat().map(keyOf).sort()).toEqual(
      expected.map((one) => signature(model, one)).sort(),
    );

    const live = await diagnoseMachine(machine, alike(machine, actual), { strategy, tests: suite });
    const isReached = reachesDirectly(model, actual, runs);
    expect(factsOf(live, 'direct-reach')[0].faults.items.every((one) => one.isReached)).toBe(
      isReached,
    );
    for (const { between, test } of factsOf(live, 'pairs')) {
      const [one, other] = between.map((hypothesis) =>
        diagnosedMachine({ mealy: model, groups: [[hypothesis]] }),
      );
      expect(test.length).toBe(differingTest(one, other).length);
    }
    if (isReached) expect(differingTest(diagnosedMachine(live), actual)).toBeNull();
    reached += Number(isReached);
  }
  expect(reached).toBeGreaterThan(10);
});
