import { expect, it } from 'vitest';
import { explainAssumptions, titleOf } from '../../../explain/diagnose/verdict';
import { diagnosisWalkthrough } from '../../../explain/diagnose/walkthrough';
import { plainText } from '../../../explain/text';
import { diagnoseMachine, diagnoseRecord, factsOf, fixtureRuns } from '../../../testing/diagnosis';
import { fixtureJson, fixtureMachine, fixtureSuite } from '../../../testing/fixtures';
import { graphOf, machineOfGraph, randomNfsm } from '../../../testing/nfsm';
import { allTests, answersTo } from '../../../testing/oracle-nfsm';
import { range } from '../../collections';
import { Random } from '../../random';

const expected = fixtureJson('nfsm-diagnosis/expected.json');
const fixture = (name) => fixtureMachine(`nfsm-diagnosis/${name}.dot`);
const AS_IN_THE_THESIS = { strategy: 'nondeterministic', options: { 'cross-check': 'no' } };

function diagnoseObserved(name, figure, request) {
  const machine = fixture(name);
  return diagnoseRecord(machine, fixtureRuns(`nfsm-diagnosis/${figure}-observed.txt`, machine), {
    strategy: 'nondeterministic',
    ...request,
  });
}

/** In the notation of the fixtures, whose transitions are numbered as their files list them. */
const named = ({ transitions, mealy, names }, faults) =>
  faults
    .flatMap(({ cell, output, target }) => [
      ...(output === mealy.output[cell]
        ? []
        : [`t${transitions[cell] + 1}:out=${names.outputs[output]}`]),
      ...(target === mealy.next[cell]
        ? []
        : [`t${transitions[cell] + 1}:to=${names.states[target]}`]),
    ])
    .sort();
const diagnosesOf = (diagnosis) =>
  diagnosis.groups.flat().map((faults) => named(diagnosis, faults));

function mutantOf(graph, { transitions }, faults) {
  return {
    ...graph,
    edges: faults.reduce(
      (edges, { cell, output, target }) =>
        edges.with(transitions[cell], { ...edges[transitions[cell]], output, to: target }),
      graph.edges,
    ),
  };
}

it('gives the 23 candidates of the main example, and its two equivalent diagnoses', async () => {
  const { stated, derived } = expected.mainExample;
  const diagnosis = await diagnoseObserved('fig7-spec', 'fig9');
  const { names, transitions } = diagnosis;
  const blame = ({ cell, part, input, output }) =>
    `t${transitions[cell] + 1}${part === 'output' ? `:out=${names.outputs[output]}` : `*(${names.inputs[input]}/${names.outputs[output]})`}`;
  const candidates = factsOf(diagnosis, 'blamed')[0].candidates;
  expect(factsOf(diagnosis, 'observed-sets')[0]).toMatchObject({ missing: 3, additional: 2 });
  expect(candidates.total).toBe(23);
  expect(candidates.items.map(({ faulty }) => faulty.map(blame).sort()).sort()).toEqual(
    stated.tentativeCandidates.toSorted(),
  );
  expect([diagnosis.verdict, diagnosesOf(diagnosis)]).toEqual(['located', derived.diagnoses]);
  for (const { text } of diagnosisWalkthrough(diagnosis).steps)
    expect(plainText(text)).not.toMatch(/undefined|NaN/);
});

it('finds the one faulty transition of Table 1, with and without that bound', async () => {
  const { stated, derived } = expected.singleFaultyTransition;
  expect(diagnosesOf(await diagnoseObserved('fig2-spec', 'fig3', { maxFaults: 1 }))).toEqual(
    stated.diagnoses,
  );
  expect(diagnosesOf(await diagnoseObserved('fig2-spec', 'fig3')).sort()).toEqual(
    derived.diagnosesWithoutTheOneTransitionBound.toSorted(),
  );
});

it('explains nothing where a fault is not directly reached', async () => {
  expect((await diagnoseObserved('fig7-spec', 'fig8')).verdict).toBe('unexplained');
});

it('does not take one of two faults that share a symptom for both', async () => {
  const [machine, actual] = ['spec', 'impl'].map((name) =>
    fixture(`derived-shared-symptom-${name}`),
  );
  const thesis = await diagnoseMachine(machine, actual, { ...AS_IN_THE_THESIS, tests: [[0, 1]] });
  expect(
    factsOf(thesis, 'grouped')[0]
      .diagnoses.items.map((faults) => named(thesis, faults))
      .sort(),
  ).toEqual(expected.sharedSymptom.derived.diagnoses);
  if (thesis.verdict === 'located') expect(titleOf(thesis)).toContain('if the assumptions hold');
  expect(explainAssumptions(thesis).map(plainText).join()).toContain('the diagnosis can be wrong');
  const crossChecked = await diagnoseMachine(machine, actual, {
    strategy: 'nondeterministic',
    tests: [[0, 1]],
  });
  expect(diagnosesOf(crossChecked)).toContainEqual(expected.sharedSymptom.derived.actualFaults);
});

it('compares by inclusion under reduction', async () => {
  const machine = fixture('fig7-spec');
  const graph = graphOf(machine);
  const edges = graph.edges
    .with(5, { ...graph.edges[5], output: machine.names.outputs.indexOf('f') })
    .toSpliced(9, 1);
  const actual = machineOfGraph({ ...graph, edges }, machine.names);
  const diagnoseBy = (relation) =>
    diagnoseMachine(machine, actual, {
      strategy: 'nondeterministic',
      options: { relation, 'cross-check': 'no', repetitions: '200' },
      tests: fixtureSuite('nfsm-diagnosis/fig9-suite.txt', machine),
    });
  expect(diagnosesOf(await diagnoseBy('equivalence'))).not.toContainEqual(['t6:out=f']);
  expect(diagnosesOf(await diagnoseBy('reduction'))).toContainEqual(['t6:out=f']);
});

it('shows false missing sequences with too few repetitions', async () => {
  const machine = fixture('fig7-spec');
  const missingWith = async (repetitions) => {
    const request = {
      strategy: 'nondeterministic',
      options: { repetitions },
      maxFaults: 1,
      tests: fixtureSuite('nfsm-diagnosis/fig9-suite.txt', machine),
    };
    return factsOf(await diagnoseMachine(machine, machine, request), 'observed-sets')[0].missing;
  };
  expect(await missingWith('1')).toBeGreaterThan(0);
  expect(await missingWith('enough')).toBe(0);
});

it('gives the 21 diagnoses of the deterministic example of Ghedamsi et al.', async () => {
  const machine = fixtureMachine('multiple-faults/spec.dot');
  const diagnosis = await diagnoseRecord(
    machine,
    fixtureRuns('multiple-faults/observed-wp.txt', machine),
    { strategy: 'nondeterministic' },
  );
  expect([
    factsOf(diagnosis, 'blamed')[0].candidates.total,
    factsOf(diagnosis, 'grouped')[0].diagnoses.total,
  ]).toEqual([27, 21]);
});

it.each([true, false])(
  'locates one fault by its traces on random machines (observable: %s)',
  async (isObservable) => {
    const random = new Random(17);
    let located = 0;
    for (const round of range(60)) {
      const machine = randomNfsm(
        { states: 2 + (round % 2), choices: 2, outputs: 3, isObservable },
        random,
      );
      const graph = graphOf(machine);
      const index = random.below(graph.edges.length);
      const change =
        random.below(2) === 0
          ? { output: random.below(machine.names.outputs.length) }
          : { to: random.below(graph.stateCount) };
      const actual = {
        ...graph,
        edges: graph.edges.with(index, { ...graph.edges[index], ...change }),
      };
      if (new Set(graph.edges.map((edge) => JSON.stringify(edge))).size < graph.edges.length)
        continue;
      const isAlike = (one) =>
        allTests(2, 6).every(
          (test) =>
            [...answersTo(one, test)].sort().join(' ') ===
            [...answersTo(actual, test)].sort().join(' '),
        );
      const diagnosis = await diagnoseMachine(machine, machineOfGraph(actual, machine.names), {
        strategy: 'nondeterministic',
        maxFaults: 1,
      });
      expect(diagnosis.verdict).toBe(isAlike(graph) ? 'no-fault-seen' : 'located');
      if (diagnosis.verdict !== 'located') continue;
      for (const faults of diagnosis.groups[0])
        expect(isAlike(mutantOf(graph, diagnosis, faults))).toBe(true);
      located++;
    }
    expect(located).toBeGreaterThan(20);
  },
);
