import { expect, it } from 'vitest';
import { Meter } from '../../core/budget';
import { range } from '../../core/collections';
import { READINGS } from '../../core/identify/reading';
import { surveyUios } from '../../core/identify/survey';
import { compile } from '../../core/machine/compile';
import { machineFromNames } from '../../core/machine/model';
import { randomMachine, randomMinimalMachine } from '../../core/machine/random';
import { Random } from '../../core/random';
import { adaptiveWalkthrough } from '../../explain/identify/adaptive';
import * as findings from '../../explain/identify/findings';
import { Narrator } from '../../explain/identify/narrator';
import { explainSurveyed } from '../../explain/identify/overview';
import { partialWalkthrough } from '../../explain/identify/partial';
import { presetWalkthrough } from '../../explain/identify/preset';
import { splittingWalkthrough } from '../../explain/identify/splitting';
import { uioWalkthrough } from '../../explain/identify/uio';
import { plainText } from '../../explain/text';
import { fixtureMachine } from '../../testing/fixtures';
import { smallMachines } from '../../testing/identify';
import { machineOf, named } from '../../testing/machines';
import { statesAlike } from '../../testing/oracle-identify';
import * as jobs from './identify';

/** No search here comes near it. */
const SECONDS = 600;
const ignore = () => {};
const PAPER = { machine: fixtureMachine('partial-uios/fig1-spec.dot'), reading: 'specified' };

const scenesOf = (walkthrough) => range(walkthrough.stepCount).map((i) => walkthrough.step(i));
const story = (walkthrough) => scenesOf(walkthrough).map(({ text }) => plainText(text));

it('tells the two searches of the papers’ example side by side', () => {
  const request = { state: 4, innerNodes: false, extraTest: 0 };
  const walkthrough = partialWalkthrough(jobs.partialJob(PAPER, request, SECONDS, ignore));
  const told = story(walkthrough);
  expect(told[6]).toMatch(/follows "a a" has \{"g0" "g3"\}.*The partial UIO "a c" is shorter/);
  expect(walkthrough.step(6).trees[1]).toMatchObject({ current: 3, related: 5 });
  expect(plainText(walkthrough.step(4).trees[1].notes[1])).toContain('siblings: "a a" · "a b"');
  expect(told.join()).toContain(
    'gives 7 partial UIOs in 12 nodes. The pruned search gives 2 partial UIOs in 5 nodes.',
  );
  expect(told.at(-1)).toContain('"c / z" and "a / x c / z" tell "g4" from every other state');
});

it('calls rivals equivalent only once inner nodes were offered', () => {
  const rows = ['A a 0 A', 'B a 0 B', 'C a 1 C'];
  const subject = { machine: compile(machineOf(...rows)), reading: 'specified' };
  const [leaves, all] = [false, true].map((innerNodes) => {
    const study = jobs.partialJob(subject, { state: 0, innerNodes, extraTest: 0 }, SECONDS, ignore);
    return plainText(findings.coverFinding(study).text);
  });
  expect(leaves).toContain('offer inner nodes');
  expect(all).toBe('No sequence tells "A" from "B" at all: they are equivalent.');
});

it('names the group that cannot be split, and the states that merge', () => {
  const machine = fixtureMachine('partial-uios/derived-signature-spec.dot');
  const study = jobs.adaptiveJob({ machine, reading: 'specified' }, SECONDS, ignore);
  expect(story(splittingWalkthrough(study))[1]).toContain(
    'On "a", for example, "g0" and "g1" both answer "0" and end in "g2".',
  );
});

it('words every step of every search, also of partial and redundant machines', () => {
  const random = new Random(1);
  const redundant = range(10).map(() =>
    randomMachine({ states: 4, inputs: 2, outputs: 2 }, random),
  );
  const subjects = [
    ...READINGS.map((reading) => ({ ...PAPER, reading })),
    ...[
      ...[...smallMachines(20, 5), ...redundant].map(named),
      compile(machineOf('A a 0 B', 'B a 1 C', 'C a 1 B')),
      compile(machineOf('A a 0 B', 'B a 0 C')),
      compile(machineFromNames({ initial: 'A', states: ['A', 'B'], transitions: [] })),
    ].map((machine) => ({ machine, reading: 'specified' })),
  ];
  const check = (study, findingOf, ...walkthroughs) => {
    const scenes = walkthroughs.flatMap((walkthroughOf) => scenesOf(walkthroughOf(study)));
    const texts = scenes.flatMap(({ heading, text, trees, exhibit, grid }) => [
      heading,
      text,
      ...(exhibit?.rows.flatMap(({ cells }) => cells) ?? []),
      ...(grid?.rows.map(({ label }) => label) ?? []),
      ...trees.flatMap(({ nodes, marks, notes, current = 0 }) => [
        ...notes,
        nodes[current].label,
        nodes[current].edge,
        marks.get(current)?.text ?? [],
      ]),
    ]);
    const fragments = [findingOf(study).text, ...texts].flat();
    expect(fragments.filter((part) => part.symbols?.includes(undefined))).toEqual([]);
    expect(fragments.filter(({ style, name }) => style === 'state' && !name)).toEqual([]);
    expect(plainText(fragments)).not.toMatch(/undefined|NaN|\[object/);
  };
  subjects.forEach((subject, index) => {
    const time = [SECONDS, ignore];
    const survey = jobs.surveyJob(subject, ...time);
    const rows = survey.states.flatMap((one, s) => explainSurveyed(new Narrator(survey), s, one));
    expect(plainText([...findings.surveyFinding(survey).text, ...rows])).not.toContain('undefined');
    const state = Math.max(
      0,
      survey.states.findIndex(({ uio }) => uio.kind === 'none'),
    );
    const uio = { state, most: 1 + (index % 3), circuits: index % 2 === 1 };
    // The unpruned search takes all that it is given.
    check(jobs.uioJob(subject, uio, 0.05, ignore), findings.uioFinding, uioWalkthrough);
    const partial = { state, innerNodes: index % 2 === 1, extraTest: index % 3 };
    check(jobs.partialJob(subject, partial, ...time), findings.coverFinding, partialWalkthrough);
    check(jobs.presetJob(subject, ...time), findings.presetFinding, presetWalkthrough);
    const adaptive = jobs.adaptiveJob(subject, ...time);
    check(adaptive, findings.adaptiveFinding, splittingWalkthrough, adaptiveWalkthrough);
  });
});

it('falls back on true UIOs from the splitting tree when the survey runs out', () => {
  const mealy = randomMinimalMachine({ states: 200, inputs: 3, outputs: 3 }, new Random(1));
  const surveyed = surveyUios(mealy, range(200), new Meter({ work: 200_000 }));
  const spared = range(200).filter((state) => surveyed[state].spare);
  expect(spared.length).toBeGreaterThan(20);
  expect(spared.flatMap((state) => statesAlike(mealy, state, surveyed[state].spare))).toEqual([]);
});

it('finds that pruning saves more on larger random machines', () => {
  const trials = jobs.pruningJob({ machines: 600, seed: 1 }, SECONDS, ignore);
  const kept = trials.map(({ plain, pruned }) => pruned.partialUios / plain.partialUios);
  expect(kept[0]).toBeLessThan(1);
  expect(kept[3]).toBeLessThan(kept[0] / 2);
});
