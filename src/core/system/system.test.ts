import { describe, expect, it } from 'vitest';
import { explainProductFlaw, explainSystemFlaw } from '../../explain/system';
import { plainText } from '../../explain/text';
import { fixtureDrawing } from '../../testing/fixtures';
import { machineOf, testsOf } from '../../testing/machines';
import {
  behaveAlike,
  plainAnswers,
  SILENCE,
  singleFaults,
  withRules,
} from '../../testing/oracle-system';
import { built, drawingOf, paperSystem, randomSystem } from '../../testing/systems';
import { range } from '../collections';
import { generate } from '../generate/generate';
import { compile, toMealy } from '../machine/compile';
import { EMPTY_MACHINE } from '../machine/edit';
import { responseTo } from '../machine/mealy';
import { Random } from '../random';
import { addComponent } from './assemble';
import { compose } from './product';
import { compileSystem } from './system';

const paper = paperSystem();
const fault = (row) =>
  Object.fromEntries(
    row.split(' ').map((name, index) => [['from', 'input', 'output', 'to'][index], name]),
  );

describe('the product', () => {
  it('has 2 states in the example, and 4 after one local fault', () => {
    const faulty = withRules(paper, [fault('s11 a x s12')]);
    expect(
      [paper, faulty].map((one) => built(one, 'specification').product.names.states.length),
    ).toEqual([2, 4]);
  });

  it('answers as a plain message loop does', () => {
    const random = new Random(1);
    let livelocks = 0;
    for (let round = 0; round < 200; round++) {
      const sample = randomSystem(random);
      const { product } = built(sample, 'implementation');
      const word = range(30).map(() => random.below(product.names.inputs.length));
      const expected = plainAnswers(
        sample,
        word.map((input) => product.names.inputs[input]),
      );
      expect(
        responseTo(toMealy(product), product.initial, word).map(
          (output) => product.names.outputs[output],
        ),
      ).toEqual(expected);
      if (!expected.includes(SILENCE)) continue;
      livelocks++;
      expect(built(sample, 'specification')).toBeUndefined();
    }
    expect(livelocks).toBeGreaterThan(5);
  });

  it('names the input that causes a livelock', () => {
    const system = compileSystem(drawingOf(withRules(paper, [fault('s11 a c s11')])));
    expect(plainText(explainProductFlaw(system, compose(system, 'specification')))).toMatch(
      /^After "a", the input "a" causes a livelock/,
    );
  });

  it('stops at its budget', () => {
    expect(compose(compileSystem(drawingOf(paper)), 'specification', { work: 300 })).toEqual({
      kind: 'too-large',
    });
  });
});

describe('a drawing that is no system', () => {
  const joined = (...machines) =>
    machines.reduce(
      (system, machine, index) => addComponent(system, `M${index + 1}`, machine),
      EMPTY_MACHINE,
    );
  const told = (machine) => plainText(explainSystemFlaw(compile(machine), compileSystem(machine)));

  it('has a symbol that two components claim', () => {
    expect(told(joined(fixtureDrawing('communicating/spec-m1.dot'), machineOf('p b x p')))).toMatch(
      /^"b" is an input of M1 and M2/,
    );
  });

  it('has a gap, or nothing to drive it', () => {
    expect(told(joined(machineOf('p a x q', 'p b x p', 'q a x p'), machineOf('r c x r')))).toMatch(
      /\bq\b.*\bb\b/,
    );
    expect(told({ ...drawingOf(paper), externalInputs: [] })).toMatch(/no external input/);
  });

  it('is not made by states of the same name', () => {
    expect(
      joined(machineOf('s a b s'), machineOf('s b x s')).states.map(({ name }) => name),
    ).toEqual(['s', 'M2.s']);
  });
});

describe('the suite for single local faults', () => {
  it('exposes each one that can be seen from outside', () => {
    const random = new Random(2);
    const samples = [paper, ...range(40).map(() => randomSystem(random))].filter((sample) =>
      built(sample, 'specification'),
    );
    for (const sample of samples) {
      const { product, system } = built(sample, 'specification');
      const suite = generate(product, { method: 'local-faults', system });
      const tests = testsOf(suite).map((test) => test.map((input) => product.names.inputs[input]));
      const mutants = singleFaults(sample.components).map((one) => withRules(sample, [one]));
      const isExposed = (mutant) =>
        tests.some(
          (test) => plainAnswers(mutant, test).join() !== plainAnswers(sample, test).join(),
        );
      expect(mutants.map(isExposed)).toEqual(
        mutants.map((mutant) => !behaveAlike(sample, mutant, sample.externalInputs)),
      );
    }
    expect(samples.length).toBeGreaterThan(20);
  });
});
