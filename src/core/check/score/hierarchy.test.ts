import { expect, it } from 'vitest';
import { fixtureJson, fixtureMachine, sequencesOf } from '../../../testing/fixtures';
import { testsOf } from '../../../testing/machines';
import { differingTest, passes } from '../../../testing/oracle';
import { sum } from '../../collections';
import { generate } from '../../generate/generate';
import { inSymbolsOf, toMealy } from '../../machine/compile';
import { detectionsOf, openSurvivor, studyHierarchy } from './hierarchy';

const machine = fixtureMachine('hierarchies/fig1.dot');
const { specification } = generate(machine, { method: 'beta' });
const { paper } = fixtureJson('hierarchies/expected.json');
const study = studyHierarchy(specification, {}, 1);
const survivorsIn = ({ classes }) => sum(classes, ({ survived }) => survived);

it('loses no mutant to a distinguishing sequence once the level exceeds the extra states', () => {
  for (const { level, cells } of study.levels.ds) {
    cells.forEach((cell, extra) => {
      if (level > extra) expect(survivorsIn(cell)).toBe(0);
      if (level === extra && level < 3) expect(survivorsIn(cell)).toBeGreaterThan(0);
    });
  }
});

it("gives the paper's bounds on the length", () => {
  const [, first, second] = study.levels.uio;
  expect([first.bound, second.bound]).toEqual([paper.lengthBound.beta1, paper.lengthBound.beta2]);
});

it('lists only survivors that are faulty and pass', () => {
  const mutants = study.levels.uio[1].cells.flatMap(({ survivors }) => survivors);
  expect(mutants.length).toBeGreaterThan(10);
  for (const mutant of mutants) {
    const { problem, witness, detections } = openSurvivor(specification, {}, 1, mutant);
    expect(passes(witness.mealy, specification.mealy, testsOf(problem))).toBe(true);
    expect(differingTest(specification.mealy, witness.mealy)).not.toBeNull();
    expect(detections[1].joined).toBe(false);
  }
});

it("finds the paper's fault by preambles, where the subsequences alone miss it", () => {
  const faulty = fixtureMachine('hierarchies/fig1-faulty.dot');
  const namesakes = specification.names.states.map((name) => faulty.names.states.indexOf(name));
  const choices = { identifiers: sequencesOf(paper.characterizingSequences.uio2), preambles: [] };
  const mealy = toMealy(inSymbolsOf(specification.names, faulty));
  const at = (request) => detectionsOf(specification, request, mealy, namesakes)[1];
  expect(at({ choices })).toEqual({ level: 1, joined: true, apart: false });
  expect(at({ options: { identifiers: 'ds' } }).apart).toBe(true);
});
