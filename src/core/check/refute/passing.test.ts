import { expect, it } from 'vitest';
import { fixtureText } from '../../../testing/fixtures';
import { machineOf, named, sampleMachine, testsOf } from '../../../testing/machines';
import { allPassing, testedPart } from '../../../testing/oracle-all-machines';
import { fixtureProblem, problemOf, randomTests } from '../../../testing/suites';
import { compile, toMealy } from '../../machine/compile';
import { Random } from '../../random';
import { passingMachines } from './passing';

const paper = (figure, suite, extra) =>
  fixtureProblem(`indistinguishable/${figure}-spec.dot`, `indistinguishable/${suite}.txt`, extra);

function listed(problem) {
  const machines = [];
  const census = passingMachines(problem, { shown: Infinity, onMachine: (m) => machines.push(m) });
  return { census, machines };
}

it.each([
  ['T1', 0, 0],
  ['T2', 9, 0],
  ['T2a', 4, 0],
  ['T3', 8, 1],
  ['T4', 26, 4],
])('finds that %s lets %i faulty machines pass, those of the appendix', (name, faulty, partial) => {
  const problem = paper('fig3', `fig3-${name.toLowerCase()}`);
  const { census, machines } = listed(problem);
  expect(census).toMatchObject({ total: faulty + 1, faulty, partial, isExhaustive: true });
  expect(machines.filter(({ witness }) => witness)).toHaveLength(faulty);
  expect(machines.filter(({ free }) => free.length > 0)).toHaveLength(partial);
  const printed = JSON.parse(fixtureText('indistinguishable/appendix-solutions.json'))[name].map(
    ({ transitions }) =>
      toMealy(
        compile({
          ...machineOf(...transitions.map((row) => row.replace('/', ' '))),
          inputs: ['a', 'b', 'c'],
        }),
      ),
  );
  const parts = (tables) => tables.map((table) => testedPart(table, testsOf(problem))).sort();
  expect(parts(machines.map(({ mealy }) => mealy))).toEqual(parts(printed));
});

it('counts with an extra state, and says when it was cut short', () => {
  expect(passingMachines(paper('fig3', 'fig3-t1', 1)).total).toBe(734);
  expect(passingMachines(paper('fig3', 'fig3-t3', 1)).total).toBe(4825);
  expect(passingMachines(paper('fig3', 'fig3-t4', 1), { work: 5000 }).isExhaustive).toBe(false);
});

it('does not take a single solution for full coverage', () => {
  const { census, machines } = listed(paper('fig1', 'derived-untested-transition'));
  expect(census).toMatchObject({ total: 1, faulty: 1 });
  expect(machines[0].free).toEqual([{ state: 0, input: 1 }]);
});

it('lists the tested parts of all machines that pass, each once', () => {
  const random = new Random(5);
  for (let round = 0; round < 60; round++) {
    const states = 1 + random.below(3);
    const machine = named(sampleMachine({ states, inputs: 2, outputs: 2 }, random));
    const mealy = toMealy(machine);
    const tests = randomTests(mealy, 1 + random.below(4), 7, random);
    const expected = new Set(
      Array.from(allPassing(mealy, tests, 3, 2), (m) => testedPart(m, tests)),
    );
    const { machines } = listed(problemOf(machine, tests, 3 - states));
    expect(machines.map((m) => testedPart(m.mealy, tests)).sort()).toEqual([...expected].sort());
  }
});
