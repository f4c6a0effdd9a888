import { describe, expect, it } from 'vitest';
import { alike, diagnosedMachine, diagnoseMachine, factsOf } from '../../testing/diagnosis';
import { fixtureMachine, fixtureSuite } from '../../testing/fixtures';
import { machineOf } from '../../testing/machines';
import { differingTest, outputsOn } from '../../testing/oracle';
import { everyMutant } from '../../testing/oracle-diagnosis';
import { withRules } from '../../testing/oracle-system';
import { built, paperSystem } from '../../testing/systems';
import { range } from '../collections';
import { compile, toMealy } from '../machine/compile';
import { planDiagnosis } from './plan';

describe('probing with a distinguishing sequence', () => {
  const request = { strategy: 'probe', options: { verify: 'ds' } };

  it('checks every state with that one sequence, and finds each single fault', async () => {
    const machine = fixtureMachine('hierarchies/fig1.dot');
    const mealy = toMealy(machine);
    const checks = new Map();
    // A wrong output and a wrong target count as two faults, also on one transition.
    const isSingle = ({ next, output }) =>
      (next.join() === mealy.next.join()) !== (output.join() === mealy.output.join());
    for (const mutant of [...everyMutant(mealy, 1, 2)].filter(isSingle)) {
      const diagnosis = await diagnoseMachine(machine, alike(machine, mutant), request);
      expect(differingTest(diagnosedMachine(diagnosis), mutant)).toBeNull();
      for (const { prefix, trial } of factsOf(diagnosis, 'probe').filter((one) => one.trial.passes))
        checks.set(trial.inputs.slice(prefix).join(), trial.inputs.slice(prefix));
    }
    expect(checks.size).toBe(1);
    const [word] = checks.values();
    expect(new Set(range(3).map((state) => outputsOn(mealy, word, state).join())).size).toBe(3);
  });

  it('is refused where there is none', () => {
    const machine = fixtureMachine('partial-uios/derived-signature-spec.dot');
    expect(planDiagnosis(machine, request).refusal.lack.kind).toBe('distinguishing');
  });
});

describe('the fault window', () => {
  const [spec, actual] = ['spec', 'iut'].map((name) => fixtureMachine(`fault-window/${name}.dot`));
  const tests = fixtureSuite('fault-window/test-prefix.txt', spec);

  it.each([1, 2, 3])('clears a suspect by %i UIOs', async (count) => {
    const options = { 'uios-per-check': String(count) };
    const diagnosis = await diagnoseMachine(spec, actual, { strategy: 'window', tests, options });
    const rows = factsOf(diagnosis, 'suspect-grid').flatMap(({ rows }) => rows.items);
    const unquestioned = rows.filter(({ checks }) => checks.every(({ passes }) => passes));
    expect(new Set(unquestioned.map(({ checks }) => checks.length))).toEqual(new Set([count]));
    expect(differingTest(diagnosedMachine(diagnosis), toMealy(actual))).toBeNull();
  });

  it('accounts for every input between the symptom and the safe finish', async () => {
    const diagnosis = await diagnoseMachine(spec, actual, { strategy: 'window', tests });
    const spentAt = (kind) =>
      diagnosis.journal.entries.find(({ fact }) => fact.event.kind === kind).inputs;
    const [{ isolation, identification }] = factsOf(diagnosis, 'window-cost');
    expect(isolation[0] + identification[0]).toBe(spentAt('window-cost') - spentAt('symptom'));
    for (const [spent, bound] of [isolation, identification]) {
      expect(spent).toBeGreaterThan(0);
      expect(spent).toBeLessThanOrEqual(bound);
    }
  });

  it('counts each time that a weak UIO masks the fault', async () => {
    // Once astray in C, the implementation answers B's UIO `b` rightly, again and again.
    const rows = ['A a 0 B', 'A b 0 A', 'B a 1 A', 'B b 1 B', 'C a 2 A', 'C b 2 C', 'A c 0 C'];
    const model = [...rows, 'B c 0 B', 'C c 0 C'];
    const faulty = model.with(0, 'A a 0 C').with(5, 'C b 1 C');
    const diagnosis = await diagnoseMachine(
      ...[model, faulty].map((one) => compile(machineOf(...one))),
      {
        strategy: 'window',
        tests: [[0, 1, 1, 1, 0]],
        choices: { identifiers: [{ state: 'B', inputs: ['b'] }], preambles: [] },
      },
    );
    const { items } = factsOf(diagnosis, 'uio-strength')[0].uios;
    expect(items.filter(({ maskings }) => maskings > 0)).toEqual([
      { state: 1, uio: [1], fitting: [1, 2], maskings: 3 },
    ]);
  });
});

describe('pruning the candidates of a system', () => {
  const paper = paperSystem();
  const { product, system } = built(paper, 'specification');
  const tests = fixtureSuite('communicating/suite.txt', product);

  async function prunedBy(fault, options) {
    const actual = built({ ...paper, ...withRules(paper, [fault]) }, 'implementation').product;
    const request = { strategy: 'communicating', system, tests, options };
    const diagnosis = await diagnoseMachine(product, actual, request);
    const steps = factsOf(diagnosis, 'pruned').filter(({ by }) => by !== 'replay');
    return { left: steps.map(({ left }) => left.total), groups: diagnosis.groups };
  }

  it.each([
    [{ 'few-candidates': '7' }, (left) => left <= 7],
    [{ patience: '1' }, (left, index, all) => left === all[index - 1]],
  ])('stops early with %j, and ends with the same fault', async (options, isLast) => {
    const fault = { from: 's11', input: 'a', output: 'x', to: 's12' };
    const [full, early] = [await prunedBy(fault, {}), await prunedBy(fault, options)];
    expect(early.left).toEqual(full.left.slice(0, full.left.findIndex(isLast) + 1));
    expect(early.left.length).toBeLessThan(full.left.length);
    expect(early.groups).toEqual(full.groups);
  });
});
