import { expect, it } from 'vitest';
import {
  alike,
  diagnosedMachine,
  diagnoseMachine,
  diagnoseRecord,
  factsOf,
  faultsNamed,
  recordOf,
  runsOn,
} from '../../testing/diagnosis';
import { machineOf, named, sampleMachine } from '../../testing/machines';
import { differingTest } from '../../testing/oracle';
import {
  changedCells,
  everyMutant,
  fitsRuns,
  reachesAllChanges,
  signature,
} from '../../testing/oracle-diagnosis';
import { randomTests } from '../../testing/suites';
import { range } from '../collections';
import { compile, toMealy } from '../machine/compile';
import { minimise } from '../machine/minimise';
import { randomMutant } from '../machine/mutate';
import { randomMachine } from '../machine/random';
import { Random } from '../random';
import { keyOf } from './fitting';

/** Every third machine need be neither minimal nor rich in outputs. */
function sample(index, random, largest = 6) {
  const size = { states: 1 + (index % largest), inputs: 2 + (index % 2), outputs: 2 };
  const machine = named(
    index % 3 === 2 ? randomMachine(size, random) : sampleMachine(size, random),
  );
  return { machine, mealy: toMealy(machine) };
}

it('lists exactly the machines within the bound that fit recorded runs', async () => {
  const random = new Random(7);
  const verdicts = new Set();
  for (const index of range(300)) {
    const { machine, mealy } = sample(index, random, 4);
    const maxFaults = mealy.next.length <= 6 ? 1 + (index % 3) : 1 + (index % 2);
    const actual = randomMutant(mealy, { faults: 1 + random.below(3), extraStates: 0 }, random);
    const runs = runsOn(actual, randomTests(mealy, 1 + random.below(12), 8, random));
    const diagnosis = await diagnoseRecord(machine, recordOf(machine, runs), { maxFaults });
    verdicts.add(diagnosis.verdict);
    expect(diagnosis.verdict === 'no-fault-seen').toBe(fitsRuns(mealy, runs));
    if (diagnosis.verdict === 'no-fault-seen') continue;

    const fitting = [...everyMutant(mealy, maxFaults, 2)].filter((one) => fitsRuns(one, runs));
    const areAlike = fitting.every((one) => !differingTest(one, fitting[0]));
    expect(diagnosis.verdict).toBe(
      fitting.length === 0 ? 'unexplained' : areAlike ? 'located' : 'ambiguous',
    );
    if (diagnosis.verdict !== 'ambiguous') continue;
    const listed = fitting.filter((one) => reachesAllChanges(mealy, one));
    expect(diagnosis.groups.flat().map(keyOf).sort()).toEqual(
      listed.map((one) => signature(mealy, one)).sort(),
    );
    expect(diagnosis.nextTests.length).toBeGreaterThan(0);
  }
  expect(verdicts.size).toBe(4);
});

it('comes to the fault by running the tests that it asks for', async () => {
  const random = new Random(8);
  for (const index of range(40)) {
    const { machine, mealy } = sample(index, random);
    const actual = randomMutant(mealy, { faults: 2, extraStates: 0 }, random);
    const tests = randomTests(mealy, 1, 4, random);
    let diagnosis;
    do {
      diagnosis = await diagnoseRecord(machine, recordOf(machine, runsOn(actual, tests)));
      tests.push(...diagnosis.nextTests);
    } while (diagnosis.nextTests.length > 0);
    expect(
      differingTest(diagnosis.hasSeenFault ? diagnosedMachine(diagnosis) : mealy, actual),
    ).toBeNull();
  }
});

it.each([500_000, 0])(
  'locates up to two faults, with suites of up to %i to confirm',
  async (longestConfirmation) => {
    const random = new Random(9);
    const ways = new Set();
    for (const index of range(400)) {
      const { machine, mealy } = sample(index, random, 8);
      const actual = randomMutant(mealy, { faults: 1 + random.below(2), extraStates: 0 }, random);
      const diagnosis = await diagnoseMachine(machine, alike(machine, actual), {
        longestConfirmation,
      });
      expect(diagnosis.verdict).toBe(differingTest(mealy, actual) ? 'located' : 'no-fault-seen');
      if (diagnosis.verdict !== 'located') continue;
      for (const hypothesis of diagnosis.groups[0]) {
        expect(
          differingTest(diagnosedMachine({ mealy, groups: [[hypothesis]] }), actual),
        ).toBeNull();
      }
      expect(diagnosis.groups[0][0].length).toBeLessThanOrEqual(changedCells(mealy, actual).length);
      const least = longestConfirmation > 0 ? mealy.stateCount : minimise(actual).mealy.stateCount;
      expect(diagnosis.confirmedUpToStates).toBe(least);
      ways.add(factsOf(diagnosis, 'no-rivals').at(-1).by);
    }
    expect([...ways].sort()).toEqual(longestConfirmation > 0 ? ['suite'] : ['search', 'suite']);
  },
);

it.each([
  { faults: 3, extraStates: 0 },
  { faults: 1, extraStates: 1 },
])('is never wrong within the bound that it states, given %j', async (mutation) => {
  const random = new Random(10);
  const verdicts = new Set();
  for (const index of range(200)) {
    const { machine, mealy } = sample(index, random, 4);
    const actual = randomMutant(mealy, mutation, random);
    const diagnosis = await diagnoseMachine(machine, alike(machine, actual), {
      extra: mutation.extraStates,
    });
    verdicts.add(diagnosis.verdict);
    if (diagnosis.verdict === 'unexplained') {
      expect(diagnosis.groups).toEqual([]);
      expect([...everyMutant(mealy, 2, 2)].some((one) => !differingTest(one, actual))).toBe(false);
    } else {
      expect(diagnosis.confirmedUpToStates).toBe(actual.stateCount);
      expect(
        differingTest(diagnosis.hasSeenFault ? diagnosedMachine(diagnosis) : mealy, actual),
      ).toBeNull();
    }
  }
  expect([...verdicts]).toEqual(expect.arrayContaining(['located', 'unexplained']));
});

const TWINS = ['A a 0 B', 'A b 1 A', 'B a 1 A', 'B b 1 C', 'C a 1 A', 'C b 1 B'];

it('finds a fault in one of two equivalent states, and reports alike faults together', async () => {
  const machine = compile(machineOf(...TWINS));
  const inTwin = await diagnoseMachine(machine, compile(machineOf(...TWINS.with(5, 'C b 0 B'))));
  expect(faultsNamed(inTwin, inTwin.groups[0][0])).toEqual(['C b/0 B']);

  const toTwin = await diagnoseMachine(machine, compile(machineOf(...TWINS.with(1, 'A b 1 C'))), {
    maxFaults: 1,
  });
  expect(toTwin.groups.map((group) => group.map((one) => faultsNamed(toTwin, one)))).toEqual([
    [['A b/1 B'], ['A b/1 C']],
  ]);
});

it('says "unknown" when the budget runs out, and stops at a given suite that passes', async () => {
  const machine = compile(machineOf(...TWINS));
  const actual = compile(machineOf(...TWINS.with(5, 'C b 0 B')));
  expect(await diagnoseMachine(machine, actual, { work: 50 })).toMatchObject({
    verdict: 'unknown',
    isCutShort: true,
    confirmedUpToStates: undefined,
  });
  expect(await diagnoseMachine(machine, actual, { tests: [[0, 0]] })).toMatchObject({
    verdict: 'no-fault-seen',
    confirmedUpToStates: undefined,
    cost: { resets: 1, inputs: 2 },
  });
});
