import { describe, expect, it } from 'vitest';
import { readTreeTest } from '../../../formats/suites/tree-test';
import { fixtureMachine, fixtureSuite } from '../../../testing/fixtures';
import { machineOf, testsOf } from '../../../testing/machines';
import { graphOf, randomNfsm } from '../../../testing/nfsm';
import {
  allMachines,
  findEscapee,
  isReduction,
  passesAll,
  submachinesOf,
} from '../../../testing/oracle-nfsm';
import { Meter } from '../../budget';
import { range } from '../../collections';
import { specificationForTrees } from '../../execute/adaptive/adaptive';
import { generate } from '../../generate/generate';
import { compile } from '../../machine/compile';
import { Random } from '../../random';
import { check } from '../check';
import { SuiteBuilder, withNamedTests } from '../named-tests';
import { emptyProblem } from '../problem';
import { holdsCountingSuite } from '../prove/counting-proof';
import { mutationScore } from '../score/score';
import { classify } from './classify';
import { checkReduction } from './reduction';

function problemOf(machine, tests, maxStates) {
  const named = tests.map((test) => ({ inputs: test.map((input) => machine.names.inputs[input]) }));
  const { problem, errors } = withNamedTests(emptyProblem(machine, { maxStates }), named);
  expect(errors).toEqual([]);
  return problem;
}

function cases(shape, count) {
  const random = new Random(count);
  return range(count).flatMap((round) => {
    const machine = randomNfsm({ ...shape, states: 2 + (round % 3) }, random);
    const maxStates = 2 + random.below(2);
    const suite = generate(machine, { method: 'sc', maxStates, nodeLimit: 600 });
    if (suite.refusal) return [];
    const tests = testsOf(suite).map((test) =>
      round % 4 > 0 && random.below(3) === 0 ? test.slice(0, -1 - random.below(3)) : test,
    );
    return { machine, maxStates, tests };
  });
}

it('is judged by an oracle that agrees with trying every machine', () => {
  const everyMachine = [...allMachines(2, 2, 3)];
  const verdicts = cases({ choices: 3, gaps: 1 }, 25).map(({ machine, tests }) => {
    const graph = graphOf(machine);
    const escapes = everyMachine.some(
      (one) => !isReduction(one, graph) && passesAll(one, graph, tests),
    );
    expect(
      findEscapee(
        graph,
        tests.map((inputs) => ({ inputs })),
        2,
      ) !== null,
    ).toBe(escapes);
    return escapes;
  });
  expect(new Set(verdicts).size).toBe(2);
});

it.each([{ choices: 3 }, { choices: 3, gaps: 2, outputs: 3 }, { gaps: 3 }])(
  'agrees with the oracle on machines with %j',
  (shape) => {
    const verdicts = cases(shape, 200).map(({ machine, tests, maxStates }) => {
      const [graph, problem] = [graphOf(machine), problemOf(machine, tests, maxStates)];
      const isComplete =
        findEscapee(
          graph,
          tests.map((inputs) => ({ inputs })),
          maxStates,
        ) === null;
      const result = checkReduction(problem);
      expect(result.verdict).toBe(isComplete ? 'complete' : 'incomplete');
      if (!problem.specification.possibilities) expect(check(problem).verdict).toBe(result.verdict);
      if (holdsCountingSuite(problem, new Meter())) expect(isComplete).toBe(true);
      if (result.specimen) {
        const faulty = graphOf(compile(result.specimen.machine), machine);
        const exposing = result.specimen.inputs.map((name) => machine.names.inputs.indexOf(name));
        expect(faulty.stateCount).toBeLessThanOrEqual(maxStates);
        expect([passesAll(faulty, graph, tests), passesAll(faulty, graph, [exposing])]).toEqual([
          true,
          false,
        ]);
      }
      return result.verdict;
    });
    for (const verdict of ['complete', 'incomplete'])
      expect(verdicts.filter((one) => one === verdict).length).toBeGreaterThan(15);
  },
);

it.each([
  ['m0-suite-baseline-m5-derived', 'complete'],
  ['m0-suite-v1-m5', 'complete'],
  ['m0-suite-adaptive-000', 'incomplete'],
  ['trap-suite-d-distinguishing', 'incomplete'],
])('finds %s %s', (file, verdict) => {
  const m0 = fixtureMachine('adaptive-counting/m0-spec.dot');
  expect(
    checkReduction(problemOf(m0, fixtureSuite(`adaptive-counting/${file}.txt`, m0), 5)).verdict,
  ).toBe(verdict);
});

it('proves by counting what is too large to search, and says unknown without a budget', () => {
  const m0 = fixtureMachine('adaptive-counting/m0-spec.dot');
  const tests = testsOf(generate(m0, { method: 'sc', maxStates: 9 }));
  expect(checkReduction(problemOf(m0, tests, 9))).toEqual({ verdict: 'complete', by: 'counting' });
  expect(holdsCountingSuite(problemOf(m0, tests.slice(1), 9), new Meter())).toBe(false);
  expect(checkReduction(problemOf(m0, tests, 9), { work: 0 })).toEqual({ verdict: 'unknown' });
});

it('scores the single faults of every submachine as the oracle does', () => {
  for (const { machine, tests } of cases({ choices: 3 }, 30)) {
    const graph = graphOf(machine);
    const problem = problemOf(machine, tests.slice(0, 3), graph.stateCount);
    if (!problem.specification.possibilities || [...submachinesOf(graph)].length > 32) continue;
    const tally = { killed: 0, survived: 0, equivalent: 0 };
    for (const base of submachinesOf(graph)) {
      for (const [index, edge] of base.edges.entries()) {
        const changes = [
          { output: 1 - edge.output },
          ...range(graph.stateCount)
            .filter((to) => to !== edge.to)
            .map((to) => ({ to })),
        ];
        for (const mutant of changes.map((change) => ({
          ...base,
          edges: base.edges.with(index, { ...edge, ...change }),
        })))
          tally[
            isReduction(mutant, graph)
              ? 'equivalent'
              : passesAll(mutant, graph, tests.slice(0, 3))
                ? 'survived'
                : 'killed'
          ]++;
      }
    }
    expect(mutationScore(problem, { kind: 'single' })).toMatchObject(tally);
  }
});

it('takes only inputs that are defined whatever is answered, and outputs that are allowed', () => {
  const machine = compile(machineOf('p a 0 p', 'p a 1 q', 'q a 1 q', 'q b 1 q'));
  const builder = new SuiteBuilder(emptyProblem(machine, {}, 'run'));
  expect(builder.add({ inputs: ['a', 'a'], outputs: ['0', '1'] })).toBeUndefined();
  expect(builder.add({ inputs: ['a', 'b'] })).toMatchObject({
    kind: 'undefined-input',
    position: 1,
    state: 0,
  });
  expect(builder.add({ inputs: ['a', 'a'], outputs: ['1', '0'] })).toMatchObject({
    kind: 'wrong-output',
    position: 1,
    expected: '1',
  });
});

describe('a test that is a tree', () => {
  const machine = specificationForTrees(compile(machineOf('p a 0 p', 'p a 1 q', 'q a 2 p')));
  const classified = (maxStates, ...lines) =>
    classify(machine, readTreeTest(lines.join('\n'), machine), maxStates);

  it('is preset if it goes on alike after every allowed answer', () => {
    expect(classified(1, 'a/0 a/0 => pass', 'a/1 a/2 => pass').adaptsAfter).toBeUndefined();
    expect(classified(1, 'a/1 a/2 => pass').adaptsAfter).toEqual([0]);
  });

  it('is complete up to some bound', () => {
    expect(classified(1, 'a/1 a/2 => pass')).toMatchObject({
      sound: { holds: true },
      complete: { holds: true },
    });
    expect(classified(2, 'a/1 a/2 => pass').complete.holds).toBe(false);
    expect(classified(1, 'a/1 a/1 => pass').complete.specimen.observed).toEqual(['1', '1']);
  });

  it('is unsound only if a correct machine within the bound fails', () => {
    expect(classified(1, 'a/1 => fail').sound.holds).toBe(true);
    expect(classified(2, 'a/1 => fail').sound.specimen.observed).toEqual(['1']);
  });

  it.each([
    [['a/0 => pass', 'a/1'], 'line 2, column 1: each line'],
    [['a => pass'], 'line 1, column 1: write each step'],
    [['# a comment', 'z/0 => pass'], 'line 2, column 1: "z" is not an input'],
    [['a/0 => fail', 'a/0 a/0 => pass'], 'one line fails and another goes on'],
    [['a/0 a/0 => pass', 'a/0 => fail'], 'one line fails and another goes on'],
  ])('is refused as %j', (lines, message) => {
    expect(() => classified(1, ...lines)).toThrow(message);
  });
});
