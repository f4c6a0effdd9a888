import { describe, expect, it } from 'vitest';
import { adaptiveRunWalkthrough } from '../../../explain/execute/adaptive-steps';
import { plainText } from '../../../explain/text';
import { readTreeTest, writeBranch } from '../../../formats/suites/tree-test';
import { fixtureJson, fixtureMachine, fixtureSuite } from '../../../testing/fixtures';
import { machineOf, testsOf } from '../../../testing/machines';
import {
  graphOf,
  machineOfGraph,
  randomImplementation,
  randomNfsm,
  spelt,
} from '../../../testing/nfsm';
import { findEscapee, isReduction, passesAll, submachinesOf } from '../../../testing/oracle-nfsm';
import { range } from '../../collections';
import { generate } from '../../generate/generate';
import { compile } from '../../machine/compile';
import { Random } from '../../random';
import { leavesOf, pathTo } from '../../suite/paths';
import { conduct } from '../experiment';
import { machineImplementation } from '../implementations';
import { runTests } from '../run';
import { testListOf } from '../test-list';
import {
  branchesOf,
  planAdaptive,
  planStored,
  runAdaptive,
  specificationForTrees,
} from './adaptive';
import { findAdaptive } from './catalogue';

async function run(method, machine, actual, request) {
  const plan = planAdaptive(machine, findAdaptive(`adaptive-${method}`), request);
  if (plan.refusal) return plan;
  const implementation = actual.edges ? machineOfGraph(actual, machine.names) : actual;
  return conduct(runAdaptive(plan), machineImplementation(implementation));
}

const runFixture = (method, machine, actual, request) =>
  run(
    method,
    fixtureMachine(`adaptive-${method}/${machine}.dot`),
    fixtureMachine(`adaptive-${method}/${actual}.dot`),
    request,
  );

const observedIn = ({ tree }) =>
  [...leavesOf(tree)]
    .map((leaf) => pathTo(tree, leaf))
    .map((path) => ({
      inputs: path.map((node) => tree.input[node]),
      outputs: path.map((node) => tree.output[node]),
    }));

function expectWorded(result) {
  const walkthrough = adaptiveRunWalkthrough(result);
  for (const index of range(walkthrough.stepCount))
    expect(plainText(walkthrough.step(index).text)).not.toMatch(/undefined|NaN/);
}

describe('adaptive counting', () => {
  it('executes the paper’s six tests, and less than the preset suite', async () => {
    const result = await runFixture('counting', 'm0-spec', 'impl-submachine-000');
    expect(result.verdict).toBe('conforms');
    expect(testsOf(result)).toEqual(
      fixtureSuite('adaptive-counting/m0-suite-adaptive-000.txt', result.machine).sort(),
    );
    expect(result.cost.inputs).toBeLessThan(result.baseline.size.inputs);
    expectWorded(result);
  });

  it.each([
    ['trap-impl-faulty-000', 'fail'],
    ['trap-impl-conforming-merged', 'conforms'],
  ])('says of %s: %s', async (actual, verdict) => {
    expect((await runFixture('counting', 'm0-spec', actual)).verdict).toBe(verdict);
  });

  it('claims nothing when it is cut off, or has seen more states than the bound', async () => {
    expect(
      (await runFixture('counting', 'm0-spec', 'impl-submachine-000', { nodeLimit: 12 })).verdict,
    ).toBe('over-budget');
    expect(
      (await runFixture('counting', 'm0-spec', 'impl-submachine-000', { maxStates: 4 })).verdict,
    ).toBe('beyond-bound');
    expect(
      (await runFixture('counting', 'm0-spec', 'impl-submachine-000', { maxStates: 3 })).refusal
        .kind,
    ).toBe('nothing-conforms');
  });

  it.each([
    {},
    { options: { shrink: 'no' } },
    { choices: { separators: [['i0']] } },
    { choices: { separators: [[]] } },
  ])('agrees with the product check, with %j', async (request) => {
    const random = new Random(7);
    const verdicts = new Set();
    for (const round of range(200)) {
      const machine = randomNfsm(
        { states: 2 + (round % 2), choices: 3, outputs: 2 + (round % 3 > 0 ? 1 : 0) },
        random,
      );
      const maxStates = 2 + random.below(2);
      const actual = randomImplementation(machine, maxStates, random.below(3), random);
      const result = await run('counting', machine, actual, { ...request, maxStates });
      const conforms = isReduction(actual, graphOf(machine));
      verdicts.add(result.verdict);
      if (result.refusal)
        expect([result.refusal.kind, conforms]).toEqual(['nothing-conforms', false]);
      else expect(result.verdict).toBe(conforms ? 'conforms' : 'fail');
      if (result.verdict === 'conforms')
        expect(findEscapee(graphOf(machine), observedIn(result), maxStates)).toBeNull();
    }
    expect([...verdicts]).toEqual(expect.arrayContaining(['conforms', 'fail']));
  });
});

describe('adaptive cover', () => {
  it('has length 14 on the stand-in', async () => {
    const result = await runFixture('cover', 'standin-spec', 'standin-impl');
    expect(result).toMatchObject({ verdict: 'covered', cost: { resets: 2, inputs: 12 } });
    expect(testsOf(result)).toEqual(
      fixtureSuite('adaptive-cover/standin-test.txt', result.machine),
    );
    expect(result.chosen).toHaveLength(12);
    expect(result.baseline.leastLength).toBe(17);
    expectWorded(result);
  });

  it('says only "covered" of a latent output fault', async () => {
    const result = await runFixture('cover', 'trap-latent-spec', 'trap-latent-impl');
    const [machine, actual] = ['spec', 'impl'].map((name) =>
      fixtureMachine(`adaptive-cover/trap-latent-${name}.dot`),
    );
    expect([result.verdict, spelt(machine.names, testsOf(result))]).toEqual([
      'covered',
      ['a a b b'],
    ]);
    expect(isReduction(graphOf(actual, machine), graphOf(machine))).toBe(false);
  });

  it('finds the reachable part of each submachine, and fails only what is faulty', async () => {
    const random = new Random(3);
    for (const round of range(60)) {
      const machine = randomNfsm({ states: 2 + (round % 3), choices: 3, gaps: round % 2 }, random);
      const graph = graphOf(machine);
      for (const submachine of submachinesOf(graph)) {
        const reached = new Set([0]);
        for (const state of reached)
          for (const edge of submachine.edges) if (edge.from === state) reached.add(edge.to);
        const { chosen } = await run('cover', machine, submachine);
        expect(new Set(chosen.map(({ transition }) => graph.edges[transition]))).toEqual(
          new Set(submachine.edges.filter(({ from }) => reached.has(from))),
        );
      }
      const actual = randomImplementation(machine, 5, random.below(3), random);
      if ((await run('cover', machine, actual)).verdict !== 'covered')
        expect(isReduction(actual, graph)).toBe(false);
    }
  });

  it('reports an implementation that answers in two ways', async () => {
    const machine = compile(
      machineOf('p a 0 q', 'p a 1 q', 'p b 0 r', 'q a 0 r', 'q b 0 r', 'r a 0 r', 'r b 0 r'),
    );
    let turn = 0;
    const fickle = { reset: () => undefined, step: () => String(Number(turn++ === 0)) };
    const result = await conduct(
      runAdaptive(planAdaptive(machine, findAdaptive('adaptive-cover'))),
      fickle,
    );
    expect(result).toMatchObject({
      verdict: 'interrupted',
      incident: { trouble: { kind: 'inconsistent' } },
    });
  });
});

describe('adaptive checking sequence', () => {
  it('gives Table 1, in one sequence without a reset', async () => {
    const { paper, derived } = fixtureJson('adaptive-checking/expected.json').fig1;
    const result = await runFixture('checking', 'fig1a-spec', 'fig1b-impl');
    const { states, outputs } = result.machine.names;
    const table = result.identifiers.map((one) => [
      states[one.state],
      {
        input: spelt(result.machine.names, [one.inputs])[0],
        output: one.outputs.map((output) => outputs[output]).join(' '),
        next: states[one.end],
      },
    ]);
    expect(Object.fromEntries(table)).toEqual(paper.table1);
    expect(result).toMatchObject({
      verdict: 'conforms',
      cost: { resets: 0, inputs: derived.totalLength },
    });
    expect(testsOf(result)).toEqual(
      fixtureSuite('adaptive-checking/checking-sequence-from-C-derived.txt', result.machine),
    );
    expectWorded(result);
  });

  it('keeps identifiers by state, and so fails what the printed procedure passes', async () => {
    const result = await runFixture('checking', 'trap-prop3-spec', 'trap-prop3-impl');
    expect(result.verdict).toBe('fail');
    expectWorded(result);
  });

  it('agrees with the product check from every start state', async () => {
    const random = new Random(11);
    const verdicts = [];
    for (const round of range(1500)) {
      const machine = randomNfsm({ states: 2 + (round % 3), choices: 2, outputs: 3 }, random);
      const graph = graphOf(machine);
      const actual = {
        ...randomImplementation(machine, graph.stateCount, random.below(3), random),
        initial: random.below(graph.stateCount),
      };
      const result = await run('checking', machine, actual);
      if (result.refusal) continue;
      const conforms = range(graph.stateCount).some((state) => isReduction(actual, graph, state));
      expect(result.verdict).toBe(conforms ? 'conforms' : 'fail');
      if (conforms) expect(result.chosen).toHaveLength(2 * graph.stateCount);
      verdicts.push(conforms);
    }
    for (const conforms of [true, false])
      expect(verdicts.filter((one) => one === conforms).length).toBeGreaterThan(100);
  });

  it.each([
    [['p a 0 q', 'q a 1 q'], { kind: 'no-transfer', from: 'q', to: 'p' }],
    [['p a 0 q', 'q a 0 p'], { kind: 'no-distinguishing-test', stuck: ['p', 'q'] }],
  ])('names what %j lacks', (rows, refusal) => {
    expect(planAdaptive(compile(machineOf(...rows)), findAdaptive('adaptive-checking'))).toEqual({
      refusal,
    });
  });
});

it('runs a stored tree again, by the answers', async () => {
  const machine = specificationForTrees(fixtureMachine('adaptive-counting/m0-spec.dot'));
  const again = async (result, actual) => {
    const test = readTreeTest([...branchesOf(result)].map(writeBranch).join(''), machine);
    return conduct(
      runAdaptive(planStored(machine, test)),
      machineImplementation(fixtureMachine(`adaptive-counting/${actual}.dot`)),
    );
  };
  const [passed, failed] = await Promise.all(
    ['impl-submachine-000', 'trap-impl-faulty-000'].map((actual) =>
      runFixture('counting', 'm0-spec', actual),
    ),
  );
  const repeated = await again(passed, 'impl-submachine-000');
  expect(repeated).toMatchObject({ verdict: 'passed', cost: { resets: 6, inputs: 38 } });
  expectWorded(repeated);
  expect((await again(failed, 'trap-impl-faulty-000')).breach.kind).toBe('fail-leaf');
  expect((await again(failed, 'impl-submachine-000')).verdict).toBe('passed');
});

it('judges a preset suite by the allowed responses', async () => {
  const random = new Random(13);
  const verdicts = new Set();
  for (const round of range(100)) {
    const machine = randomNfsm({ states: 3, choices: 3, gaps: round % 3 }, random);
    const suite = generate(machine, { method: 'auto' });
    const actual = randomImplementation(machine, 3, random.below(2), random);
    const { failures } = await conduct(
      runTests(testListOf(suite), {}),
      machineImplementation(machineOfGraph(actual, machine.names)),
    );
    const failing = testsOf(suite).flatMap((test, index) =>
      passesAll(actual, graphOf(machine), [test]) ? [] : index,
    );
    expect(failures.map(({ test }) => test)).toEqual(failing);
    verdicts.add(failing.length === 0);
  }
  expect(verdicts.size).toBe(2);
});
