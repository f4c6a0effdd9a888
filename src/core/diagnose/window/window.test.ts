import { expect, it } from 'vitest';
import {
  alike,
  cellNamed,
  diagnosedMachine,
  diagnoseMachine,
  diagnoseRecord,
  factsOf,
  faultsNamed,
  fixtureRuns,
} from '../../../testing/diagnosis';
import { fixtureJson, fixtureMachine, fixtureSuite, sequencesOf } from '../../../testing/fixtures';
import { differingTest } from '../../../testing/oracle';
import { changedCells, everyMutant } from '../../../testing/oracle-diagnosis';
import { toMealy } from '../../machine/compile';
import { planDiagnosis } from '../plan';

const fixture = (name) => fixtureMachine(`fault-window/${name}.dot`);
const { paper, derived, transitions } = fixtureJson('fault-window/expected.json');
const spec = fixture('spec');
const [prefix, full] = ['test-prefix', 'test-full-derived'].map((name) =>
  fixtureSuite(`fault-window/${name}.txt`, spec),
);
const identifiers = Object.entries(paper.uiocs).flatMap(([state, uios]) =>
  uios.flatMap((uio) => sequencesOf({ [state]: uio })),
);
const asInPaper = { strategy: 'window', tests: prefix, choices: { identifiers, preambles: [] } };
const label = (cell) =>
  Object.keys(transitions).find((t) => transitions[t].startsWith(cellNamed(spec, cell)));
const states = (list) => list.map((state) => spec.names.states[state]).sort();
const inputs = (word) => word.map((input) => spec.names.inputs[input]).join(' ');
const suspectsAt = ({ journal }, kind) =>
  journal.entries.find(({ fact }) => fact.event.kind === kind).fact.suspicion.cells.map(label);

it('follows the case study to t3 and t17', async () => {
  const diagnosis = await diagnoseMachine(spec, fixture('iut'), asInPaper);
  expect(suspectsAt(diagnosis, 'symptom')).toEqual(paper.maximalConflictSet);
  expect(suspectsAt(diagnosis, 'window')).toEqual(paper.reducedConflictSet);
  expect(factsOf(diagnosis, 'window')[0].from + 1).toBe(paper.window[0]);
  expect(inputs(factsOf(diagnosis, 'transfer')[0].route)).toBe(paper.firstTransfer);
  const vdis = factsOf(diagnosis, 'end-states').map(({ cell, rows, intersection }) => ({
    transition: label(cell),
    vdis: Object.fromEntries(
      rows.map((row) => [
        `${inputs([row.input])}/${spec.names.outputs[row.output]}`,
        states(row.states),
      ]),
    ),
    endStateCandidates: states(intersection),
  }));
  expect(paper.faults).toMatchObject(vdis);
  expect(faultsNamed(diagnosis, diagnosis.groups[0][0])).toEqual(['s0 c/x s0', 's4 b/x s4']);

  const strength = factsOf(diagnosis, 'uio-strength')[0];
  expect(
    Object.fromEntries(
      strength.uios.items.map(({ state, fitting }) => [states([state]), states(fitting)]),
    ),
  ).toEqual(derived.statesOfIutMatchingGenerationUioc);
  expect(strength.weak).toBe(3);
});

it.each([
  ['its own tour', undefined],
  ['the printed inputs', prefix],
  ['the whole test', full],
])('finds both with its own UIOs and %s', async (_, tests) => {
  const diagnosis = await diagnoseMachine(spec, fixture('iut'), { strategy: 'window', tests });
  expect(faultsNamed(diagnosis, diagnosis.groups[0][0])).toEqual(['s0 c/x s0', 's4 b/x s4']);
});

it('widens the window where Proposition 1 fails, although all UIOs are strong', async () => {
  const diagnosis = await diagnoseMachine(spec, fixture('iut-window-counterexample'), asInPaper);
  expect(factsOf(diagnosis, 'uio-strength')[0].weak).toBe(0);
  expect(suspectsAt(diagnosis, 'window')).not.toContain('t20');
  expect(factsOf(diagnosis, 'window').length).toBeGreaterThan(1);
  expect(faultsNamed(diagnosis, diagnosis.groups[0][0])).toEqual(['s4 a/y s4']);
});

it('is exact on every single-fault mutant, and its certain conflict set holds the fault', async () => {
  const mealy = toMealy(spec);
  let cutsKept = 0;
  for (const mutant of [...everyMutant(mealy, 1, 2)].slice(1)) {
    const diagnosis = await diagnoseMachine(spec, alike(spec, mutant), {
      ...asInPaper,
      tests: full,
    });
    expect(differingTest(diagnosedMachine(diagnosis), mutant)).toBeNull();
    expect(suspectsAt(diagnosis, 'symptom')).toContain(label(changedCells(mealy, mutant)[0]));
    cutsKept += factsOf(diagnosis, 'cycle-cut').filter(({ trial }) => trial.passes).length;
  }
  expect(cutsKept).toBeGreaterThan(0);
});

it('lists the single faults that explain the printed run, if that is all there is', async () => {
  const observed = fixtureRuns('fault-window/observed-prefix.txt', spec);
  const { groups, verdict } = await diagnoseRecord(spec, observed, {
    strategy: 'window',
    maxFaults: 1,
  });
  const transfers = groups
    .flat(2)
    .filter(({ cell, output }) => output === toMealy(spec).output[cell]);
  expect(verdict).toBe('ambiguous');
  expect(transfers.map(({ cell, target }) => `${label(cell)}->${states([target])}`).sort()).toEqual(
    derived.singleFaultExplanationsOfPrefix.toSorted(),
  );
});

it('refuses a machine with a state that has no UIO', () => {
  const { refusal } = planDiagnosis(fixtureMachine('partial-uios/derived-signature-spec.dot'), {
    strategy: 'window',
  });
  expect(refusal).toMatchObject({ kind: 'lacking', lack: { kind: 'uio', state: 0 } });
});
