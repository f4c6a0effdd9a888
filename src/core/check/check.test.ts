import { describe, expect, it } from 'vitest';
import { fixtureMachine } from '../../testing/fixtures';
import { machineOf, named, sampleMachine, testsOf } from '../../testing/machines';
import { differingTest, findSurvivor, passes } from '../../testing/oracle';
import { agreesOn, allPassing, conforms } from '../../testing/oracle-all-machines';
import {
  damaged,
  fixtureProblem,
  generatedTests,
  problemOf,
  randomTests,
} from '../../testing/suites';
import { Meter } from '../budget';
import { range } from '../collections';
import { ALWAYS_COMPLETE, METHODS } from '../generate/catalogue';
import { generate } from '../generate/generate';
import { compile } from '../machine/compile';
import { Random } from '../random';
import { completeSuite } from './amend/complete';
import { select } from './amend/select';
import { check } from './check';
import { withNamedTests } from './named-tests';
import { emptyProblem, withTests } from './problem';
import { standardCover } from './prove/covers';
import { recordProof } from './prove/proof';
import { proveWith } from './prove/prover';
import { passingMachines } from './refute/passing';
import { exactWitness } from './refute/refute';
import { severalWitnesses } from './refute/several';

/** Holds the verdict, and the exact search alone, against the oracle. */
function judge(problem) {
  const { mealy } = problem.specification;
  const tests = testsOf(problem);
  const isComplete = findSurvivor(mealy, tests, problem.maxStates) === null;
  const result = check(problem);
  expect(result.verdict).toBe(isComplete ? 'complete' : 'incomplete');
  if (result.verdict === 'incomplete') {
    const { mealy: machine, exposingTest, differences } = result.witness;
    expect(machine.stateCount).toBeLessThanOrEqual(problem.maxStates);
    expect(machine.next).not.toContain(-1);
    expect(passes(machine, mealy, tests)).toBe(true);
    expect(passes(machine, mealy, [exposingTest])).toBe(false);
    expect(exposingTest.length).toBe(differingTest(mealy, machine).length);
    expect(differences.length).toBeGreaterThan(0);
  }
  const cover = standardCover(problem);
  const outcome = cover && proveWith(problem, cover, new Meter());
  if (outcome) expect(exactWitness(problem, new Meter(), outcome) === undefined).toBe(isComplete);
  return result;
}

function smallCase(random) {
  const extra = random.below(3);
  const size = {
    states: 1 + random.below(4 - Math.floor(extra / 2)),
    inputs: 2 + (extra < 2 ? random.below(2) : 0),
    outputs: 2,
  };
  return { machine: named(sampleMachine(size, random)), extra, inputs: size.inputs };
}

describe('against the oracle', () => {
  it('decides random suites', () => {
    const random = new Random(1);
    const seen = new Set();
    for (let round = 0; round < 700; round++) {
      const { machine, extra } = smallCase(random);
      const empty = problemOf(machine, [], extra);
      const tests = randomTests(empty.specification.mealy, 1 + random.below(20), 14, random);
      const result = judge(withTests(empty, tests));
      seen.add(result.by ?? result.verdict);
    }
    expect([...seen].sort()).toEqual(['derivation', 'incomplete', 'prover', 'search']);
  });

  it.each(ALWAYS_COMPLETE.map(({ id }) => id))(
    'proves suites of %s, and decides them when damaged',
    (id) => {
      const random = new Random(2);
      for (let round = 0; round < 25; round++) {
        const { machine, extra, inputs } = smallCase(random);
        let tests = generatedTests(machine, id, extra);
        expect(check(problemOf(machine, tests, extra)).by).toBe('prover');
        for (let step = 0; step < 12; step++) {
          const worse = damaged(tests, inputs, random);
          if (judge(problemOf(machine, worse, extra)).verdict === 'complete') tests = worse;
        }
      }
    },
  );

  it.each(METHODS.filter((method) => !ALWAYS_COMPLETE.includes(method)).map(({ id }) => id))(
    'decides suites of %s',
    (method) => {
      const random = new Random(2);
      const verdicts = range(60).flatMap(() => {
        const { machine, extra } = smallCase(random);
        const suite = generate(machine, { method });
        return suite.refusal ? [] : judge(problemOf(machine, testsOf(suite), extra)).verdict;
      });
      expect(new Set(verdicts)).toEqual(new Set(['complete', 'incomplete']));
    },
  );

  it('decides, completes and selects for partial machines', () => {
    const random = new Random(3);
    const verdicts = new Set();
    for (let round = 0; round < 120; round++) {
      const states = 2 + random.below(2);
      const rows = range(states * 2)
        .filter((cell) => cell < 2 || random.below(4) > 0)
        .map((cell) => `s${cell >> 1} i${cell % 2} o${random.below(2)} s${random.below(states)}`);
      const empty = emptyProblem(compile(machineOf(...rows)), {
        maxStates: states + random.below(4 - states),
      });
      const { mealy } = empty.specification;
      const isComplete = (suite) =>
        Array.from(allPassing(mealy, testsOf(suite), suite.maxStates, 2), (m) =>
          conforms(mealy, m),
        ).every(Boolean);
      const problem = withTests(empty, randomTests(mealy, 1 + random.below(12), 9, random));
      const { verdict, witness } = check(problem);
      verdicts.add(verdict);
      expect(verdict).toBe(isComplete(problem) ? 'complete' : 'incomplete');
      if (witness) {
        expect(testsOf(problem).every((test) => agreesOn(mealy, witness.mealy, test))).toBe(true);
        expect(conforms(mealy, witness.mealy)).toBe(false);
      }
      expect(isComplete(select(completeSuite(problem).completed).selected)).toBe(true);
    }
    expect(verdicts.size).toBe(2);
  });
});

describe('the traps of the papers', () => {
  it.each([
    ['indistinguishable/fig1-spec.dot', 'fig1-uio.txt', 0, 'incomplete'],
    ['indistinguishable/fig1-spec.dot', 'fig1-uio-preamble-b.txt', 0, 'complete'],
    ['indistinguishable/fig1-spec.dot', 'derived-untested-transition.txt', 0, 'incomplete'],
    ['indistinguishable/fig3-spec.dot', 'fig3-t1.txt', 0, 'complete'],
    ['indistinguishable/fig3-spec.dot', 'fig3-t4.txt', 0, 'incomplete'],
    ['selection/cover-choice.dot', 'cover-choice.txt', 0, 'complete'],
    ['selection/unprovable.dot', 'unprovable.txt', 0, 'complete'],
    ['selection/cover-pairs.dot', 'cover-pairs-input.txt', 0, 'complete'],
    ['selection/cover-pairs.dot', 'cover-pairs-bad-output.txt', 0, 'incomplete'],
    ['selection/select.dot', 'select-output.txt', 0, 'complete'],
    ['spyh/turnstile.dot', 'printed-four-tests.txt', 1, 'incomplete'],
    ['spyh/turnstile.dot', 'spyh-m3.txt', 1, 'complete'],
    ['spy/s0.dot', 'spy-m3.txt', 1, 'complete'],
    ['spy/s0.dot', 'spy-m3.txt', 2, 'incomplete'],
  ])('%s with %s and %i extra is %s', (model, suite, extra, verdict) => {
    expect(judge(fixtureProblem(model, model.replace(/[^/]+$/, suite), extra)).verdict).toBe(
      verdict,
    );
  });

  it.each(['t2', 't2a', 't3', 't4'])(
    'gives for %s a witness as close as any that passes',
    (name) => {
      const problem = fixtureProblem(
        'indistinguishable/fig3-spec.dot',
        `indistinguishable/fig3-${name}.txt`,
      );
      const distances = [];
      passingMachines(problem, {
        onMachine: ({ witness }) => distances.push(witness?.differences.length ?? Infinity),
      });
      expect(check(problem).witness.differences).toHaveLength(Math.min(...distances));
    },
  );

  it('finds the closest witness', () => {
    const problem = fixtureProblem(
      'indistinguishable/fig1-spec.dot',
      'indistinguishable/fig1-uio.txt',
    );
    expect(check(problem).witness.differences).toMatchObject([{ state: 0, input: 1, target: 0 }]);
  });
});

describe('edge cases', () => {
  const turnstile = fixtureMachine('spyh/turnstile.dot');

  it('calls the empty suite incomplete, even with a single output', () => {
    expect(judge(problemOf(turnstile, [])).verdict).toBe('incomplete');
    const { witness } = judge(problemOf(compile(machineOf('s a wrong s')), []));
    expect(witness.names.outputs).toEqual(['wrong', 'wrong 2']);
  });

  it('offers further witnesses, all different', () => {
    const problem = fixtureProblem(
      'indistinguishable/fig3-spec.dot',
      'indistinguishable/fig3-t4.txt',
    );
    const found = severalWitnesses(problem, 5).map(({ mealy }) => mealy);
    expect(new Set(found.map(({ next, output }) => `${next} ${output}`)).size).toBe(5);
    for (const machine of found)
      expect(passes(machine, problem.specification.mealy, testsOf(problem))).toBe(true);
  });

  it('gives plain data, and reports progress', () => {
    const machine = named(sampleMachine({ states: 60, inputs: 5, outputs: 3 }, new Random(13)));
    const tests = generatedTests(machine, 'hsi', 1);
    const stages = new Set();
    for (const suite of [tests, tests.slice(5)]) {
      const result = check(problemOf(machine, suite, 1), {
        onProgress: ({ stage }) => stages.add(stage),
      });
      expect(structuredClone(result)).toStrictEqual(result);
    }
    expect(stages).toContain('proving');
  });

  it('counts extra states from the minimised machine', () => {
    const problem = problemOf(compile(machineOf('s a 0 t', 't a 0 s')), [[0]]);
    expect([problem.maxStates, check(problem).verdict]).toEqual([1, 'complete']);
  });

  it('says unknown, and never guesses, when the budget ends', () => {
    const problem = fixtureProblem(
      'indistinguishable/fig3-spec.dot',
      'indistinguishable/fig3-t1.txt',
    );
    expect(check(problem, { shouldStop: () => true }).unproved).toHaveLength(12);
    const verdicts = range(22).map((power) => check(problem, { work: 2 ** power }).verdict);
    expect([...new Set(verdicts)]).toEqual(['unknown', 'complete']);
  });

  it('takes a test of 100,000 inputs', () => {
    const random = new Random(4);
    const problem = problemOf(turnstile, [range(100_000).map(() => random.below(2))]);
    expect(check(problem).verdict).toBe('complete');
  });

  it('reports bad tests with their lines, and keeps the rest', () => {
    const empty = problemOf(compile(machineOf('s a 0 t', 't b 1 s')), []);
    const { errors, problem } = withNamedTests(empty, [
      { inputs: ['a', 'x'], line: 3 },
      { inputs: ['a', 'a'], line: 5 },
      { inputs: ['a', 'b'], outputs: ['0', '0'], line: 8 },
      { inputs: ['a'], outputs: ['0'] },
    ]);
    expect(errors).toMatchObject([
      { kind: 'unknown-input', line: 3, position: 1 },
      { kind: 'undefined-input', line: 5, state: 1 },
      { kind: 'wrong-output', line: 8, written: '0', expected: '1' },
    ]);
    expect(testsOf(problem)).toEqual([[0]]);
  });

  it('records the proof that it found, with every node proved by the end', () => {
    const problem = fixtureProblem('spyh/turnstile.dot', 'spyh/spyh-m3.txt', 1);
    const { proof } = check(problem);
    expect(recordProof(problem, proof.cover)).toMatchObject(proof);
    expect(proof.verified).toHaveLength(3);
    expect([Math.min(...proof.provedAfter), Math.max(...proof.provedAfter)]).toEqual([0, 3]);
  });
});
