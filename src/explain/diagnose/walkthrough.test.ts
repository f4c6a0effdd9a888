import { expect, it } from 'vitest';
import { range } from '../../core/collections';
import { STRATEGIES } from '../../core/diagnose/catalogue';
import { planDiagnosis } from '../../core/diagnose/plan';
import { toMealy } from '../../core/machine/compile';
import { randomMutant } from '../../core/machine/mutate';
import { Random } from '../../core/random';
import { alike, diagnoseMachine } from '../../testing/diagnosis';
import { named, sampleMachine } from '../../testing/machines';
import { singleFaults, withRules } from '../../testing/oracle-system';
import { randomTests } from '../../testing/suites';
import { built, randomSystem } from '../../testing/systems';
import { plainText } from '../text';
import { STRATEGY_OPTION_WORDING, STRATEGY_SUMMARIES } from './options';
import { explainAssumptions, explainCost } from './verdict';
import { diagnosisWalkthrough } from './walkthrough';

const variants = STRATEGIES.flatMap(({ id: strategy, options }) => [
  { strategy, options: {} },
  ...options.flatMap(({ id, values }) =>
    values.slice(1).map((value) => ({
      strategy,
      options: { search: id === 'order' ? 'one-by-one' : undefined, [id]: value },
    })),
  ),
]);

function onMachine(request, index, random) {
  const machine = named(sampleMachine({ states: 1 + (index % 5), inputs: 3, outputs: 2 }, random));
  if ('refusal' in planDiagnosis(machine, request)) return undefined;
  const mealy = toMealy(machine);
  const actual = alike(
    machine,
    randomMutant(mealy, { faults: 1 + (index % 3), extraStates: 0 }, random),
  );
  const tests = index % 2 ? randomTests(mealy, 3, 12, random) : undefined;
  return diagnoseMachine(machine, actual, { ...request, tests, maxFaults: 2 });
}

function onSystem(request, index, random) {
  const sample = randomSystem(random);
  const { product, system } = built(sample, 'specification') ?? {};
  if (!system) return undefined;
  const faults = singleFaults(sample.components);
  const planted = range(1 + (index % 2)).map(() => faults[random.below(faults.length)]);
  const actual = built({ ...sample, ...withRules(sample, planted) }, 'implementation').product;
  return diagnoseMachine(product, actual, { ...request, system, longestConfirmation: 2000 });
}

it.each(variants)('words every step of $strategy $options', async (request) => {
  const random = new Random(5);
  let steps = 0;
  for (const index of range(30)) {
    const diagnosis = await (request.strategy === 'communicating' ? onSystem : onMachine)(
      request,
      index,
      random,
    );
    if (!diagnosis) continue;
    const walkthrough = diagnosisWalkthrough(diagnosis);
    const texts = [
      ...walkthrough.steps.map(({ text }) => text),
      ...explainAssumptions(diagnosis),
      explainCost(diagnosis),
    ];
    const exhibits = walkthrough.steps.map(({ shown, above }) => [shown, above].filter(Boolean));
    expect(texts.map(plainText).join()).not.toMatch(/undefined|NaN|Infinity|\[object/);
    expect(JSON.stringify(exhibits)).not.toMatch(/"symbols":\[[^\]]*null|NaN|"style":"state"}/);
    expect(diagnosisWalkthrough(diagnosis, true).steps.map(({ phase }) => phase)).not.toContain(
      'Look inside',
    );
    steps += walkthrough.stepCount;
  }
  expect(steps).toBeGreaterThan(40);
});

it('has words for every strategy and option', () => {
  for (const { id, options } of STRATEGIES) {
    expect(STRATEGY_SUMMARIES).toHaveProperty(id);
    for (const option of options)
      expect(Object.keys(STRATEGY_OPTION_WORDING[option.id].values)).toEqual(
        expect.arrayContaining(option.values),
      );
  }
});
