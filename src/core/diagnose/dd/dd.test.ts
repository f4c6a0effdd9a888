import { expect, it } from 'vitest';
import {
  alike,
  cellNamed,
  diagnosedMachine,
  diagnoseMachine,
  factsOf,
  faultsNamed,
} from '../../../testing/diagnosis';
import { fixtureMachine, sequencesOf } from '../../../testing/fixtures';
import { named, sampleMachine } from '../../../testing/machines';
import { differingTest } from '../../../testing/oracle';
import { changedCells, everyMutant } from '../../../testing/oracle-diagnosis';
import { range } from '../../collections';
import { toMealy } from '../../machine/compile';
import { Random } from '../../random';
import { planDiagnosis } from '../plan';

const spec = fixtureMachine('dd/standin-spec.dot');
const identifiers = sequencesOf(
  Object.fromEntries(spec.names.states.map((state) => [state, 'a x b x x'])),
);
const asInPaper = { strategy: 'dd', choices: { identifiers, preambles: [] } };

it.each([asInPaper, { strategy: 'dd' }])(
  'has one suspect on the stand-in, where Wp has more',
  async (request) => {
    const diagnosis = await diagnoseMachine(spec, fixtureMachine('dd/standin-iut.dot'), request);
    const [{ resolution }] = factsOf(diagnosis, 'resolution');
    expect(resolution.cells.map((cell) => cellNamed(spec, cell))).toEqual(['s3 x']);
    const [{ wpSuspects }] = factsOf(diagnosis, 'against-wp');
    expect(wpSuspects).toContain(resolution.cells[0]);
    expect(wpSuspects.length).toBeGreaterThan(1);
    expect(faultsNamed(diagnosis, diagnosis.groups[0][0])).toEqual(['s3 x/0 s1']);
  },
);

it('has at most six suspects for any of the 736 mutants of the stand-in', async () => {
  const mealy = toMealy(spec);
  const sizes = [];
  for (const mutant of [...everyMutant(mealy, 1, 3)].slice(1)) {
    const diagnosis = await diagnoseMachine(spec, alike(spec, mutant), {
      ...asInPaper,
      options: { narrow: 'no' },
    });
    const [{ resolution }] = factsOf(diagnosis, 'resolution');
    expect(resolution.cells).toContain(changedCells(mealy, mutant)[0]);
    sizes.push(resolution.cells.length);
  }
  expect([sizes.length, Math.max(...sizes)]).toEqual([736, 6]);
});

it('finds the fault that the printed phase 1 misses', async () => {
  const [model, actual] = ['spec', 'iut'].map((name) => fixtureMachine(`dd/root-gap-${name}.dot`));
  const choices = { identifiers: sequencesOf({ s1: 'b', s2: 'a', s3: 'a b' }), preambles: [] };
  const diagnosis = await diagnoseMachine(model, actual, { strategy: 'dd', choices });
  expect(differingTest(diagnosedMachine(diagnosis), toMealy(actual))).toBeNull();
});

it.each(['basic', 'minimisation'])(
  '%s never loses a single fault, and narrowing helps',
  async (variant) => {
    const random = new Random(14);
    let narrowed = 0;
    for (const index of range(24)) {
      const machine = named(
        sampleMachine({ states: 2 + (index % 3), inputs: 3, outputs: 2 }, random),
      );
      const request = { strategy: 'dd', options: { variant } };
      if ('refusal' in planDiagnosis(machine, request)) continue;
      const mealy = toMealy(machine);
      for (const mutant of [...everyMutant(mealy, 1, 2)].slice(1)) {
        const diagnosis = await diagnoseMachine(machine, alike(machine, mutant), request);
        const [fault] = changedCells(mealy, mutant);
        const [{ resolution }] = factsOf(diagnosis, 'resolution');
        expect(resolution.cells).toContain(fault);
        expect(resolution.trusted).not.toContain(fault);
        if (!['identification', 'uio-ends'].includes(resolution.part))
          expect(resolution.cells).toEqual([fault]);
        const rounds = diagnosis.journal.entries.filter(
          ({ fact }) => fact.event.kind === 'localise',
        );
        for (const { fact } of rounds) expect(fact.suspicion.cells).toContain(fault);
        narrowed += Number(rounds.at(-1)?.fact.suspicion.cells.length < resolution.cells.length);
        expect(differingTest(diagnosedMachine(diagnosis), mutant)).toBeNull();
      }
    }
    expect(narrowed).toBeGreaterThan(20);
  },
);

it('does not name one fault where the rest of its suite shows a second', async () => {
  const mealy = toMealy(spec);
  const twice = {
    ...mealy,
    output: mealy.output.map((output, cell) =>
      cell === 1 || cell === 30 ? (output + 1) % 3 : output,
    ),
  };
  const diagnosis = await diagnoseMachine(spec, alike(spec, twice), { strategy: 'dd' });
  expect(diagnosis).toMatchObject({ verdict: 'unexplained', groups: [] });
});
