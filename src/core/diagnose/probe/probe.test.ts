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
import { fixtureMachine, fixtureSuite, sequencesOf } from '../../../testing/fixtures';
import { named, sampleMachine } from '../../../testing/machines';
import { differingTest } from '../../../testing/oracle';
import {
  changedCells,
  costUntilFailure,
  everyMutant,
  fitsRuns,
  permutations,
  signature,
} from '../../../testing/oracle-diagnosis';
import { randomTests } from '../../../testing/suites';
import { Meter } from '../../budget';
import { range, sum } from '../../collections';
import { toMealy } from '../../machine/compile';
import { entryAt, withFaults } from '../../machine/faults';
import { randomMutant } from '../../machine/mutate';
import { Random } from '../../random';
import { keyOf } from '../fitting';
import { planDiagnosis } from '../plan';
import { Verification } from '../verification';
import { orderBy, RULES, SORT_KEYS } from './ordering';
import { costOf, planOrder, testsAt } from './orders';
import { verifiersOf } from './prober';

const fixture = (name) => fixtureMachine(`location-cost/${name}.dot`);
const spec = fixture('g-complete');
const strategy = 'probe';
const SEARCHES = ['binary', 'linear', 'one-by-one', 'one-sequence'];

it('has the candidates and the costs of the stand-in', async () => {
  const identifiers = sequencesOf(
    Object.fromEntries(spec.names.states.map((state) => [state, 'b a'])),
  );
  const observed = fixtureRuns('location-cost/observed.txt', spec);
  const diagnosis = await diagnoseRecord(spec, observed, {
    strategy,
    choices: { identifiers, preambles: [] },
  });
  expect(factsOf(diagnosis, 'conflict')[0].impossibleFrom).toBe(3);
  expect(diagnosis.verdict).toBe('ambiguous');
  expect(diagnosis.groups.map(([one]) => faultsNamed(diagnosis, one)).sort()).toEqual([
    ['v4 b/y v3'],
    ['v5 a/z v2'],
  ]);
  expect(factsOf(diagnosis, 'orders')[0].orders[0].withReset.stops).toMatchObject([
    { route: [1, 0], verifier: [[1, 0]], candidate: { probability: 1 }, ifSound: 6, ifFaulty: 4 },
  ]);
});

it.each(SEARCHES)(
  '%s finds both faults of the stand-in, and those of the counterexamples',
  async (search) => {
    const found = async (model, actual, tests) => {
      const diagnosis = await diagnoseMachine(fixture(model), fixture(actual), {
        strategy,
        tests,
        options: { search },
      });
      expect(diagnosis.verdict).toBe('located');
      return faultsNamed(diagnosis, diagnosis.groups[0][0]);
    };
    const tests = fixtureSuite('location-cost/suite.txt', spec);
    expect(await found('g-complete', 'impl-output', tests)).toEqual(['v4 b/y v3']);
    expect(await found('g-complete', 'impl-transfer', tests)).toEqual(['v5 a/z v2']);
    expect(await found('derived-suffix-spec', 'derived-suffix-impl', [[1, 1, 0]])).toEqual([
      's0 b/1 s0',
    ]);
    expect(await found('derived-masking-spec', 'derived-masking-impl', [[0, 1, 0]])).toEqual([
      's1 b/1 s1',
    ]);
  },
);

it('does not lose the fault that lies before the impossible ending', async () => {
  const model = fixture('derived-suffix-spec');
  const diagnosis = await diagnoseMachine(model, fixture('derived-suffix-impl'), {
    strategy,
    tests: [[1, 1, 0]],
  });
  expect(factsOf(diagnosis, 'conflict')[0].impossibleFrom).toBe(1);
  expect(
    factsOf(diagnosis, 'candidates')[0].candidates.items.map(({ cell }) => cellNamed(model, cell)),
  ).toContain('s0 b');
});

it('sorts by c/p at 2.8 where the rule of the paper costs 3.0', () => {
  const stops = [0.4, 0.2, 0.4].map((probability, index) => ({
    candidate: { probability },
    ifSound: [5, 3, 3][index],
    ifFaulty: 0,
    ifWorst: 0,
  }));
  const costBy = (key) => costOf(stops.toSorted((a, b) => key(a) - key(b))).expected;
  expect(costBy(SORT_KEYS.ratio)).toBeCloseTo(2.8);
  expect(costBy(SORT_KEYS.paper)).toBeCloseTo(3.0);
});

function* singleFaultCases(count, random) {
  for (const index of range(count)) {
    const machine = named(
      sampleMachine({ states: 3 + (index % 4), inputs: 3, outputs: 2 }, random),
    );
    const mealy = toMealy(machine);
    const actual = randomMutant(mealy, { faults: 1, extraStates: 0 }, random);
    const tests = randomTests(mealy, 1 + (index % 2), 10, random);
    const runs = runsOn(actual, tests);
    if (!fitsRuns(mealy, runs)) yield { machine, mealy, actual, tests, runs };
  }
}

it('has the candidates that enumeration gives, and every search ends on the fault', async () => {
  for (const { machine, mealy, actual, tests, runs } of singleFaultCases(250, new Random(11))) {
    const isPure = (one) =>
      changedCells(mealy, one).every(
        (c) => one.next[c] === mealy.next[c] || one.output[c] === mealy.output[c],
      );
    const expected = [...everyMutant(mealy, 1, 2)].filter(
      (one) => isPure(one) && fitsRuns(one, runs),
    );
    const { groups, verdict } = await diagnoseRecord(machine, recordOf(machine, runs), {
      strategy,
    });
    if (verdict === 'ambiguous' && expected.length > 1)
      expect(groups.flat().map(keyOf)).toEqual(
        expect.arrayContaining(expected.map((one) => signature(mealy, one))),
      );
    for (const [search, verify] of SEARCHES.flatMap((one) => [
      [one, 'uio'],
      [one, 'characterising'],
    ])) {
      const live = await diagnoseMachine(machine, alike(machine, actual), {
        strategy,
        tests,
        options: { search, verify },
      });
      expect(differingTest(diagnosedMachine(live), actual)).toBeNull();
      const [{ output, candidates }] = factsOf(live, 'candidates');
      const transfers = candidates.items.flatMap(({ cell, ends }) =>
        ends.map((target) => ({ ...entryAt(mealy, cell), target })),
      );
      expect(
        [...transfers, ...(output ? [output] : [])].map((fault) => keyOf([fault])).sort(),
      ).toEqual(expected.map((one) => signature(mealy, one)).sort());
    }
  }
});

it('prices each order as running it on every mutant does, and finds the best', async () => {
  let [priced, paperLost, improved] = [0, 0, 0];
  for (const { machine, mealy, runs } of singleFaultCases(2500, new Random(12))) {
    const weights = [{ state: 's1', input: 'i0', weight: 3 }];
    const diagnosis = await diagnoseRecord(machine, recordOf(machine, runs), { strategy, weights });
    const candidates = factsOf(diagnosis, 'candidates')[0].candidates.items;
    if (candidates.length < 2 || candidates.length > 5) continue;
    const weightOf = ({ cell }) => (cellNamed(machine, cell) === 's1 i0' ? 3 : 1);
    const mutants = candidates.flatMap((one) =>
      one.ends.map((target) => ({
        weight: weightOf(one),
        table: withFaults(mealy, [{ ...entryAt(mealy, one.cell), target }]),
      })),
    );
    const verification = new Verification(planDiagnosis(machine, { strategy }).inquiry);
    for (const [hasResets, usesCleared, kind] of [
      [true, true, 'uio'],
      [true, false, 'uio'],
      [false, true, 'uio'],
      [true, true, 'characterising'],
    ]) {
      const costing = {
        model: mealy,
        candidates,
        verifiers: verifiersOf(verification, kind),
        hasResets,
        usesCleared,
        meter: new Meter(),
      };
      const valid = [...permutations(candidates)].flatMap(
        (order) => planOrder(costing, order) ?? [],
      );
      for (const { stops, expected, worst } of valid) {
        const tests = stops.flatMap((stop) => testsAt(mealy, stop));
        const cost = ({ table }) =>
          costUntilFailure(mealy, table, hasResets ? tests : [tests.flat()]);
        expect(expected).toBeCloseTo(
          sum(mutants, (one) => one.weight * cost(one)) / sum(mutants, (one) => one.weight),
        );
        expect(worst).toBe(Math.max(...mutants.map(cost)));
        priced++;
      }
      const by = Object.fromEntries(
        RULES.map((rule) => [rule, orderBy(costing, rule)?.expected ?? Infinity]),
      );
      expect(by.best).toBe(Math.min(...valid.map(({ expected }) => expected)));
      expect(Math.max(by.climb, by.tabu)).toBeLessThanOrEqual(by.paper);
      if (hasResets) expect(Number.isFinite(by.ratio)).toBe(valid.length > 0);
      paperLost += Number(by.paper > by.best + 1e-9);
      improved += Number(by.tabu < by.paper - 1e-9);
    }
  }
  expect(priced).toBeGreaterThan(500);
  expect(Math.min(paperLost, improved)).toBeGreaterThan(5);
});

/** The last input tells the state, and is never faulty. */
function withStatus(mealy) {
  const { stateCount, inputCount } = mealy;
  const column = (table, last) =>
    Int32Array.from(
      range(stateCount).flatMap((s) => [
        ...table.slice(s * inputCount, (s + 1) * inputCount),
        last(s),
      ]),
    );
  return {
    ...mealy,
    inputCount: inputCount + 1,
    next: column(mealy.next, (s) => s),
    output: column(mealy.output, (s) => 2 + s),
  };
}

it.each(['binary', 'linear'])(
  '%s reports only real faults, however many, if verification can be trusted',
  async (search) => {
    const random = new Random(13);
    let several = 0;
    for (const index of range(300)) {
      const plain = sampleMachine({ states: 3 + (index % 3), inputs: 2, outputs: 2 }, random);
      const [mealy, actual] = [
        plain,
        randomMutant(plain, { faults: 1 + (index % 5), extraStates: 0 }, random),
      ].map(withStatus);
      const machine = named(mealy);
      const tests = randomTests(plain, 8, 10, random);
      const identifiers = machine.names.states.map((state) => ({ state, inputs: ['i2'] }));
      const diagnosis = await diagnoseMachine(machine, named(actual), {
        strategy,
        tests,
        options: { search },
        choices: { identifiers, preambles: [] },
      });
      if (!diagnosis.hasSeenFault) continue;
      expect(diagnosis.verdict).toBe('located');
      const [model, compiled] = [diagnosedMachine(diagnosis), toMealy(machine)];
      const outputOf = (table, cell) => machine.names.outputs[table.output[cell]];
      for (const cell of changedCells(compiled, model)) {
        if (model.next[cell] !== mealy.next[cell]) expect(model.next[cell]).toBe(actual.next[cell]);
        if (model.output[cell] !== compiled.output[cell])
          expect(outputOf(model, cell)).toBe(`o${actual.output[cell]}`);
      }
      expect(
        runsOn(model, tests).map(({ outputs }) => outputs.map((o) => machine.names.outputs[o])),
      ).toEqual(runsOn(actual, tests).map(({ outputs }) => outputs.map((o) => `o${o}`)));
      several += Number(diagnosis.groups[0][0].length > 2);
    }
    expect(several).toBeGreaterThan(20);
  },
);
