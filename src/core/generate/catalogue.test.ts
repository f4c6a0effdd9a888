import { describe, expect, it } from 'vitest';
import { fixtureMachine } from '../../testing/fixtures';
import { named, sampleMachine, testsOf } from '../../testing/machines';
import { findSurvivor } from '../../testing/oracle';
import { randomTests } from '../../testing/suites';
import { range, sum } from '../collections';
import { toMealy } from '../machine/compile';
import { stateAfter, transitionsAlong } from '../machine/mealy';
import { Random } from '../random';
import { AUTO, METHODS } from './catalogue';
import { generate } from './generate';
import { optionsInForce } from './options';
import { declarationOf } from './plan';

/** Every way to set a method's options, with a few numbers for those that take any. */
function settingsOf({ options }) {
  const all = options.reduce(
    (settings, { id, values, takesNumber }) =>
      [...values, ...(takesNumber ? ['1', '2'] : [])].flatMap((value) =>
        settings.map((setting) => ({ ...setting, [id]: value })),
      ),
    [{}],
  );
  const inForce = all.map((setting) => optionsInForce(options, setting));
  return [...new Map(inForce.map((setting) => [JSON.stringify(setting), setting])).values()];
}

// The usual effort takes seconds, and differs from a small one only in how long it searches.
const settings = METHODS.flatMap((method) =>
  settingsOf(method)
    .filter(({ effort }) => effort !== 'usual')
    .map((options) => ({ method, options })),
);
const claiming = (guarantee) =>
  settings
    .filter(({ method, options }) => method.guarantee(options, 0) === guarantee)
    .map(({ method, options }) => ({ method: method.id, options }));
const variants = [{ method: AUTO, options: {} }, ...claiming('complete')];

/** Only these may say that a minimal machine does not suit them. */
const MAY_REFUSE = ['ds', 'beta', 'dd'];

/** Undefined if the method declines this machine or bound, as it may. */
function suiteFor(machine, variant, extra, observers) {
  const suite = generate(machine, { ...variant, extra }, observers);
  const kind = suite.refusal?.kind;
  if (kind === 'no-extra-states' || (kind === 'lacking' && MAY_REFUSE.includes(variant.method)))
    return undefined;
  expect(kind).toBeUndefined();
  return suite;
}

/** The oracle's time grows steeply with the transitions of the largest implementation. */
function machinesPerSize(states, inputs, extra) {
  const transitions = (states + extra) * inputs;
  return transitions <= 10 ? 20 : transitions <= 15 ? 3 : 0;
}

function* cases() {
  const random = new Random(2009);
  for (const states of [1, 2, 3, 4, 5]) {
    for (const inputs of [1, 2, 3]) {
      for (const extra of [0, 1, 2]) {
        for (let count = machinesPerSize(states, inputs, extra); count > 0; count--) {
          const outputs = 2 + random.below(2);
          yield { machine: named(sampleMachine({ states, inputs, outputs }, random)), extra };
        }
      }
    }
  }
}

const CASES = [...cases()];

describe.each(variants)('$method $options', (variant) => {
  it('leaves no faulty machine within the bound', () => {
    let judged = 0;
    for (const { machine, extra } of CASES) {
      const suite = suiteFor(machine, variant, extra);
      if (suite?.guarantee !== 'complete') continue;
      expect(suite.maxStates).toBe(machine.names.states.length + extra);
      expect(findSurvivor(suite.specification.mealy, testsOf(suite), suite.maxStates)).toBeNull();
      judged++;
    }
    expect(judged).toBeGreaterThan(80);
    if (!declarationOf(variant.method).takesChoices) expect(judged).toBe(CASES.length);
  });

  it('counts its tests and inputs rightly, and builds the same suite when recorded', () => {
    const random = new Random(7);
    const extra = declarationOf(variant.method).refusesExtraStates ? 0 : 1;
    for (const states of range(8)) {
      const machine = named(sampleMachine({ states: states + 1, inputs: 3, outputs: 2 }, random));
      const suite = suiteFor(machine, variant, extra);
      if (!suite) continue;
      const tests = testsOf(suite);
      expect(suite.size.tests).toBe(tests.length);
      expect(suite.size.inputs).toBe(sum(tests, (test) => test.length));
      expect(testsOf(suiteFor(machine, variant, extra, { record: true }))).toEqual(tests);
    }
  });
});

it.each(variants.filter(({ method }) => !MAY_REFUSE.includes(method)))(
  '$method $options is complete where an input merges the states to be separated',
  (variant) => {
    const extra = declarationOf(variant.method).refusesExtraStates ? 0 : 1;
    const suite = generate(fixtureMachine('spyh/sentinel-trap.dot'), { ...variant, extra });
    expect(findSurvivor(suite.specification.mealy, testsOf(suite), 4 + extra)).toBeNull();
  },
);

it.each(claiming('outputs'))('$method $options takes every transition', (variant) => {
  const random = new Random(3);
  const suites = range(24).flatMap((round) => {
    const size = { states: 1 + (round % 6), inputs: 2, outputs: 3 };
    return suiteFor(named(sampleMachine(size, random)), variant, 0, { record: true }) ?? [];
  });
  expect(suites.length).toBeGreaterThan(8);
  for (const suite of suites) {
    const { mealy } = suite.specification;
    const taken = testsOf(suite).flatMap((test) => transitionsAlong(mealy, mealy.initial, test));
    expect(new Set(taken.map(({ state, input }) => `${state} ${input}`)).size).toBe(
      mealy.next.length,
    );
  }
});

it.each(['ds', 'uiov', 'uio-tour'])('%s stays complete with any preambles', (method) => {
  const random = new Random(5);
  for (const { machine } of CASES.filter(({ extra }) => extra === 0)) {
    const mealy = toMealy(machine);
    const walks = randomTests(mealy, 4, 4, random).map((walk) => [
      stateAfter(mealy, mealy.initial, walk),
      walk,
    ]);
    // The initial state's preamble is always the empty one.
    const ends = [...new Map(walks)].filter(([state]) => state !== mealy.initial);
    const preambles = ends.map(([state, walk]) => ({
      state: machine.names.states[state],
      inputs: walk.map((input) => machine.names.inputs[input]),
    }));
    const request = {
      method,
      options: { safety: 'sound' },
      choices: { identifiers: [], preambles },
    };
    const suite = suiteFor(machine, request, 0);
    if (suite) expect(findSurvivor(mealy, testsOf(suite), suite.maxStates)).toBeNull();
  }
});

it('is judged by an oracle that notices a missing extra state', () => {
  const undersized = CASES.filter(({ extra }) => extra === 1);
  const rejected = undersized.filter(({ machine }) => {
    const suite = generate(machine, { method: 'spyh', extra: 0 });
    return findSurvivor(suite.specification.mealy, testsOf(suite), suite.maxStates + 1);
  });
  expect(rejected.length).toBeGreaterThan(undersized.length * 0.9);
});
