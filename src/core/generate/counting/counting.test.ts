import { describe, expect, it } from 'vitest';
import { fixtureJson, fixtureMachine, fixtureSuite } from '../../../testing/fixtures';
import { machineOf, testsOf } from '../../../testing/machines';
import { graphOf, randomNfsm, spelt } from '../../../testing/nfsm';
import {
  allMachines,
  answersTo,
  findEscapee,
  isReduction,
  passesAll,
  submachinesOf,
} from '../../../testing/oracle-nfsm';
import { range } from '../../collections';
import { compile } from '../../machine/compile';
import { Random } from '../../random';
import { generate } from '../generate';

const escapee = (machine, tests, maxStates) =>
  findEscapee(
    graphOf(machine),
    tests.map((inputs) => ({ inputs })),
    maxStates,
  );
const spelling = (machine, request) =>
  spelt(machine.names, testsOf(generate(machine, request))).sort();
const stateNames = ({ names }, states) => [...states].map((state) => names.states[state]);

describe('partial', () => {
  const machine = fixtureMachine('partial-counting/fig2-spec.dot');
  const { paper, derived } = fixtureJson('partial-counting/expected.json').fig2;

  it('gives the paper’s core, sets and suite', () => {
    const { method, counting } = generate(machine, { method: 'auto', maxStates: 3 });
    expect(method).toBe('partial');
    expect(stateNames(machine, counting.access.keys())).toEqual(paper.core);
    expect(spelt(machine.names, counting.access.values())).toEqual(paper.coreCover);
    expect(counting.counters.map(({ states }) => stateNames(machine, states))).toEqual(
      paper.maximalDistinguishableSets,
    );
    expect(counting.counters.map(({ threshold }) => threshold)).toEqual(paper.thresholds);
    expect(spelling(machine, { method: 'partial', maxStates: 3 })).toEqual([
      '1 1 2 1 1',
      '1 2 1 1',
    ]);
  });

  it('serves bounds below and above the machine’s own states', () => {
    expect(spelling(machine, { method: 'partial', maxStates: 2 })).toEqual(derived.suiteForM2);
    expect(spelling(machine, { method: 'partial', maxStates: 4 })).toEqual(derived.suiteForM4);
    expect(generate(machine, { method: 'partial', maxStates: 1 }).refusal).toEqual({
      kind: 'nothing-conforms',
      maxStates: 1,
      needed: ['s1', 's2'],
    });
  });

  it('adds the core state that covers the head of a chain', () => {
    const trap = fixtureMachine('partial-counting/trap-step4-spec.dot');
    const faulty = graphOf(fixtureMachine('partial-counting/trap-step4-impl.dot'), trap);
    expect(passesAll(faulty, graphOf(trap), [[0, 1, 0]])).toBe(true);
    expect(spelling(trap, { method: 'partial', maxStates: 2 })).toEqual(['a b a a']);
    expect(passesAll(faulty, graphOf(trap), [[0, 1, 0, 0]])).toBe(false);
  });

  it('keeps a branch that runs out of defined inputs', () => {
    expect(
      spelling(compile(machineOf('p a 0 q', 'q b 0 r')), { method: 'partial', maxStates: 5 }),
    ).toEqual(['a b']);
  });

  it('reaches the bound of n·m inputs', () => {
    const cycle = fixtureMachine('partial-counting/fig1-spec-n3.dot');
    const faulty = graphOf(fixtureMachine('partial-counting/fig1-impl-m3.dot'), cycle);
    expect(
      passesAll(
        faulty,
        graphOf(cycle),
        testsOf(generate(cycle, { method: 'partial', maxStates: 3 })),
      ),
    ).toBe(false);
  });
});

describe('sc', () => {
  const machine = fixtureMachine('state-counting/fig1-spec.dot');
  const { paper, derived } = fixtureJson('state-counting/expected.json').fig1;

  it('gives the paper’s cover, identifiers and threshold', () => {
    const { method, counting, size } = generate(machine, { method: 'auto', maxStates: 4 });
    const byName = (entries) =>
      Object.fromEntries(
        [...entries].map(([state, value]) => [machine.names.states[state], value]),
      );
    expect(method).toBe('sc');
    expect(
      byName([...counting.access].map(([state, word]) => [state, spelt(machine.names, [word])[0]])),
    ).toEqual(paper.deterministicCover);
    expect(
      byName(counting.identifiers.map((words) => spelt(machine.names, words)).entries()),
    ).toEqual(derived.identifiers);
    expect(counting.counters).toEqual([{ states: [0, 1, 2, 3], threshold: paper.threshold }]);
    expect(size).toMatchObject({ tests: derived.tests, inputs: derived.inputs });
  });

  it('is complete for four states, and not for five', () => {
    const tests = testsOf(generate(machine, { method: 'sc', maxStates: 4 }));
    expect(tests).toEqual(fixtureSuite('state-counting/fig1-suite-m4-derived.txt', machine).sort());
    expect(escapee(machine, tests, 4)).toBeNull();
    expect(escapee(machine, tests, 5)).not.toBeNull();
  });

  const m0 = fixtureMachine('adaptive-counting/m0-spec.dot');
  it.each([
    ['separable', 'm0-suite-baseline-m5-derived', 'complete', false],
    ['vk', 'm0-suite-v1-m5', 'unproven', false],
    ['d', 'trap-suite-d-distinguishing', 'unproven', true],
  ])('gives Hierons’s suite with apart=%s', (apart, file, guarantee, missesFault) => {
    const choices = { separators: [['a', 'a', 'a']] };
    const suite = generate(m0, { method: 'sc', maxStates: 5, options: { apart }, choices });
    const faulty = graphOf(fixtureMachine('adaptive-counting/trap-impl-faulty-000.dot'), m0);
    expect(testsOf(suite)).toEqual(fixtureSuite(`adaptive-counting/${file}.txt`, m0).sort());
    expect(suite.guarantee).toBe(guarantee);
    expect(passesAll(faulty, graphOf(m0), testsOf(suite))).toBe(missesFault);
  });

  it('trims only endings on which every output is allowed, and calls that unproven', () => {
    const loose = compile(machineOf('p a 0 p', 'p a 1 p', 'p b 0 p'));
    expect(spelling(loose, { method: 'sc' })).toEqual(['a', 'b']);
    expect(spelling(loose, { method: 'sc', options: { trim: 'yes' } })).toEqual(['b']);
    expect(generate(loose, { method: 'sc', options: { trim: 'yes' } }).guarantee).toBe('unproven');
  });

  it.each([
    ['observable', ['p a 0 p', 'p a 0 q', 'q a 1 q'], { kind: 'conflict' }],
    [
      'harmonised',
      ['p a 0 p', 'p a 1 q', 'q a 1 q', 'q b 1 q'],
      { kind: 'unharmonised', word: [0], states: [1, 0], input: 1 },
    ],
  ])('refuses a machine that is not %s, with the witness', (property, rows, witness) => {
    expect(generate(compile(machineOf(...rows)), { method: 'auto' }).refusal).toMatchObject({
      property,
      witness,
    });
  });

  it('never returns a suite that was cut off', () => {
    expect(generate(machine, { method: 'sc', maxStates: 9, nodeLimit: 500 })).toEqual({
      refusal: { kind: 'over-budget', limit: 500, maxStates: 9, least: 3, isBaseline: false },
    });
  });
});

const separators = {
  identifiers: [],
  preambles: [],
  separators: [
    ['i1', 'i0', 'i0'],
    ['i0', 'i1'],
  ],
};
it.each([
  ['partial', {}, { gaps: 3 }, 300],
  ['partial', { roots: 'all' }, { gaps: 3 }, 100],
  ['partial', { choices: separators }, { gaps: 2 }, 100],
  ['partial', { counting: 'chains' }, { gaps: 4 }, 60],
  ['partial', { counting: 'states' }, { gaps: 4 }, 60],
  ['partial', { counting: 'none' }, { gaps: 5 }, 40],
  ['sc', {}, { choices: 3, outputs: 3 }, 200],
  ['sc', {}, { choices: 3, gaps: 3 }, 200],
  ['sc', { apart: 'r-all' }, { choices: 2, gaps: 2, outputs: 3 }, 60],
  ['sc', { apart: 'separable' }, { choices: 2, gaps: 2, outputs: 3 }, 60],
  ['sc', { apart: 'separable', choices: separators }, { choices: 2, gaps: 1, outputs: 3 }, 60],
  ['sc', { stage: 'states' }, { choices: 2, gaps: 3 }, 40],
  ['sc', { stage: 'cover' }, { choices: 2, gaps: 4 }, 40],
  ['sc', { stage: 'none' }, { choices: 2, gaps: 4 }, 40],
])(
  '%s with %j is complete on machines with %j',
  (method, { choices, ...options }, shape, count) => {
    const random = new Random(count);
    let judged = 0;
    for (const round of range(count)) {
      const machine = randomNfsm({ ...shape, states: 2 + (round % 3) }, random);
      const [graph, maxStates] = [graphOf(machine), 2 + random.below(2)];
      const suite = generate(machine, { method, options, choices, maxStates, nodeLimit: 1500 });
      if (suite.refusal?.kind === 'nothing-conforms' && maxStates === 2)
        expect([...allMachines(2, 2, 3)].some((one) => isReduction(one, graph))).toBe(false);
      if (['nothing-conforms', 'over-budget'].includes(suite.refusal?.kind)) continue;
      const tests = testsOf(suite);
      for (const submachine of submachinesOf(graph))
        expect(tests.every((test) => answersTo(submachine, test).size === 1)).toBe(true);
      expect(escapee(machine, tests, maxStates)).toBeNull();
      judged++;
    }
    expect(judged).toBeGreaterThan(count / 2);
  },
);
