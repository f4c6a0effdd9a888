import { describe, expect, it } from 'vitest';
import { Random } from '../core/random';
import { jsonFrom } from '../testing/command';
import { fixturePath, fixtureText } from '../testing/fixtures';
import { named, sampleMachine } from '../testing/machines';
import { findSurvivor } from '../testing/oracle';
import * as library from './index';

const { check, diagnose, generate, readMachine, readSuite, run, writeMachine, writeSuite } =
  library;
const machineIn = (name) => readMachine(fixtureText(name));
const turnstile = machineIn('spyh/turnstile.dot');
const plain = (value) => JSON.parse(JSON.stringify(value));

it('exports what it has promised, and nothing else', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'WorkbenchError check diagnose generate readMachine readSuite run writeMachine writeSuite',
  );
});

describe('gives what the command prints', () => {
  it.each(['spyh/turnstile.dot', 'state-counting/fig1-spec.dot', 'partial-counting/fig2-spec.dot'])(
    'generate and check: %s',
    (name) => {
      const suite = generate(machineIn(name));
      const printed = jsonFrom(['generate', fixturePath(name)]);
      expect(suite).toEqual({
        ...printed,
        stats: { ...printed.stats, generationMs: expect.any(Number) },
      });
      const fewer = { tests: suite.tests.slice(-1) };
      const result = check(machineIn(name), fewer);
      expect(result.verdict).toBe('incomplete');
      expect(result).toEqual(jsonFrom(['check', fixturePath(name), '-'], JSON.stringify(fewer)));
    },
  );

  it('run and diagnose', async () => {
    const names = ['multiple-faults/spec.dot', 'multiple-faults/impl-i1.dot'];
    const [machine, faulty] = names.map(machineIn);
    const flags = [fixturePath(names[0]), '--impl', fixturePath(names[1])];
    const ran = await run(machine, generate(machine), faulty);
    const diagnosed = await diagnose(machine, faulty);
    expect([ran.verdict, diagnosed.verdict]).toEqual(['fail', 'located']);
    expect(plain(ran)).toEqual(jsonFrom(['run', ...flags]));
    expect(plain(diagnosed)).toEqual(jsonFrom(['diagnose', ...flags]));
  });
});

it('agrees with the oracle on machines written as data, and its witnesses pass', async () => {
  const random = new Random(12);
  const verdicts = new Set();
  for (let round = 0; round < 60; round++) {
    const mealy = sampleMachine({ states: 3, inputs: 2, outputs: 2 }, random);
    const { states, inputs, outputs } = named(mealy).names;
    const transitions = [...mealy.next].map((to, cell) => ({
      from: states[cell >> 1],
      input: inputs[cell & 1],
      output: outputs[mealy.output[cell]],
      to: states[to],
    }));
    const machine = {
      initial: states[mealy.initial],
      states: states.map((name) => ({ name })),
      inputs,
      transitions,
    };
    const suite = { tests: generate(machine, { maxStates: 3 }).tests.slice(round % 2) };
    const words = suite.tests.map((test) => test.inputs.map((name) => inputs.indexOf(name)));
    const result = check(machine, suite, { maxStates: 3 });
    verdicts.add(result.verdict);
    expect(result.verdict).toBe(findSurvivor(mealy, words, 3) ? 'incomplete' : 'complete');
    if (!result.witness) continue;
    const all = { tests: [...suite.tests, { inputs: result.exposingTest }] };
    const { failures } = await run(machine, all, result.witness);
    expect(failures.map(({ test }) => test)).toEqual([all.tests.length]);
  }
  expect(verdicts.size).toBe(2);
});

it('reads what it writes', () => {
  const tests = [{ inputs: ['p', 'c'] }, { inputs: ['p'] }];
  expect(readMachine(writeMachine(turnstile, 'txt'))).toEqual(turnstile);
  expect(readMachine(JSON.stringify(turnstile))).toEqual(turnstile);
  expect(readSuite(turnstile, writeSuite(turnstile, { tests }, 'txt'))).toEqual({ tests });
  expect(writeSuite(turnstile, { tests }, 'csv')).toContain('1,2,c,N');
});

it('says when a suite promises less than completeness', () => {
  const notes = [];
  const { guarantee } = generate(turnstile, { method: 'tour', onNote: (note) => notes.push(note) });
  expect([guarantee, notes.join()]).toEqual(['outputs', expect.stringContaining('output')]);
});

it.each([
  [() => Promise.reject(new Error('unplugged')), /unplugged/],
  [() => undefined, /step gave undefined, not a string/],
])('does not take a mishap for a fault: case %#', async (step, message) => {
  const implementation = { reset: () => ({}), step };
  const error = expect.stringMatching(message);
  expect(await run(turnstile, generate(turnstile), implementation)).toMatchObject({
    verdict: 'fail',
    failures: [],
    error,
  });
  expect(await diagnose(turnstile, implementation)).toMatchObject({ verdict: 'unknown', error });
});

it.each([
  [() => readMachine('digraph { a -> '), /line 1, column/],
  [() => readMachine(undefined), /string or a Uint8Array/],
  [() => generate({ ...turnstile, initial: 'Ajar' }), /initial is "Ajar", which is not listed/],
  [() => generate('turnstile.dot'), /the machine: /],
  [() => generate(turnstile, { method: 'x' }), /no method "x"; choose from auto/],
  [() => generate(turnstile, { extra: -1 }), /extra must be a whole number/],
  [() => generate(turnstile, { extra: 1, maxStates: 3 }), /cannot both/],
  [() => generate(turnstile, { extra: 40 }), /limit/],
  [() => generate(turnstile, { options: { a: 1 } }), /no option "a=1"/],
  [() => check(turnstile, [['c']]), /a suite must be/],
  [() => check(turnstile, { tests: [{ inputs: ['c', 'x'] }] }), /test 1: "x" \(input 2/],
  [() => check(turnstile, { tests: [] }, { budget: NaN }), /budget must be/],
  [() => run(turnstile, { tests: [] }, turnstile), /no tests/],
  [() => run(turnstile, generate(turnstile), {}), /reset\(\) and step\(\)/],
  [() => diagnose(turnstile, turnstile, { strategy: 'x' }), /no strategy "x"/],
  [() => writeMachine(turnstile, 'png'), /no format "png"/],
])('refuses with the cause: case %#', async (call, message) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(library.WorkbenchError);
  expect(error.message).toMatch(message);
});
