import { describe, expect, it } from 'vitest';
import {
  completedFixture,
  fixtureJson,
  fixtureMachine,
  fixtureSuite,
  fixtureText,
  sequencesOf,
} from '../../../testing/fixtures';
import { machineOf, testsOf } from '../../../testing/machines';
import { findSurvivor } from '../../../testing/oracle';
import { shortestTour } from '../../../testing/oracle-tours';
import { problemOf } from '../../../testing/suites';
import { check } from '../../check/check';
import { range } from '../../collections';
import { accessSequence } from '../../identify/cover';
import { compile, toMealy } from '../../machine/compile';
import { differenceBetween } from '../../machine/difference';
import { responseTo } from '../../machine/mealy';
import { generate } from '../generate';

function suiteFor(machine, method, options = {}, identifiers = {}, preambles = {}, extra = 0) {
  const choices = { identifiers: sequencesOf(identifiers), preambles: sequencesOf(preambles) };
  return generate(machine, { method, options, choices, extra });
}

const spell = (suite, word) =>
  word.map((input) => suite.specification.names.inputs[input]).join(' ');
const linesOf = (suite) => testsOf(suite).map((test) => spell(suite, test));
const fixtureLines = (name) => fixtureText(name).trim().split('\n');
const lengthsOfParts = ({ script }) => script.parts.map(({ tests, inputs }) => tests + inputs);

/** By names, since the two files may number their symbols differently. */
function passes(implementation, specification, lines) {
  const answer = (machine, line) => {
    const word = line.split(' ').map((input) => machine.names.inputs.indexOf(input));
    const outputs = responseTo(toMealy(machine), machine.initial, word);
    return outputs.map((output) => machine.names.outputs[output]).join();
  };
  return lines.every((line) => answer(implementation, line) === answer(specification, line));
}

describe('the hierarchy of Sidhu, Motteler and Vallurupalli', () => {
  const machine = fixtureMachine('hierarchies/fig1.dot');
  const { paper, derived } = fixtureJson('hierarchies/expected.json');
  const beta = (kind, level, options, extra = 0) => {
    const chosen = kind === 'ds' ? {} : paper.characterizingSequences[kind];
    const identifiers = kind === 'ds' ? 'ds' : 'uio';
    return suiteFor(
      machine,
      'beta',
      { ...options, identifiers, level: `${level}` },
      chosen,
      {},
      extra,
    );
  };
  const kinds = ['uio1', 'uio2', 'ds'];

  it('has tours of 18, 20 and 20 inputs at level 1, and of 48 at level 2', () => {
    const tours = [...kinds.map((kind) => [kind, 1]), ['uio1', 2]].map(([kind, level]) =>
      beta(kind, level, { join: 'tour' }),
    );
    expect(tours.map(({ size }) => size.inputs)).toEqual([18, 20, 20, 48]);
    for (const { tour, size } of tours)
      expect([tour.isClosed, tour.slack, size.tests]).toEqual([true, 0, 1]);
  });

  it.each(kinds)('has the known lengths and verdicts with %s', (kind) => {
    const tours = [1, 2, 3, 4].map((level) => beta(kind, level, { join: 'tour' }).size.inputs);
    expect(tours).toEqual(derived.rcpLengthBeta0to4[kind].slice(1));
    const suites = range(4).map((level) => beta(kind, level, { levels: 'single' }));
    expect(suites.map(({ size }) => size.tests + size.inputs)).toEqual(
      derived.resetLengthBeta0to3[kind],
    );
    suites.forEach((suite, level) => {
      const verdicts = range(3).map(
        (extra) => check(problemOf(machine, testsOf(suite), extra)).verdict,
      );
      expect(verdicts.map((verdict) => verdict === 'complete')).toEqual(
        derived.resetCompleteAtM3M4M5[kind][`beta${level}`],
      );
    });
  });

  // The fixture gives 7 for the distinguishing sequence: a balanced graph, but one in two parts.
  it.each([
    ['uio1', 6],
    ['uio2', 7],
    ['ds', 8],
  ])('has the shortest tour at level 0 with %s', (kind, length) => {
    const { size, identifiers, specification } = beta(kind, 0, { join: 'tour' });
    const duties = identifiers.map((words, from) => ({ from, words }));
    expect([size.inputs, shortestTour(specification.mealy, duties, { resets: false })]).toEqual([
      length,
      length,
    ]);
  });

  it('claims completeness only for a distinguishing sequence at a level above the extra states', () => {
    expect(beta('ds', 2, {}, 1).guarantee).toBe('complete');
    const weaker = [
      beta('ds', 1, {}, 1),
      beta('ds', 2, { join: 'tour' }),
      beta('ds', 2, { levels: 'single' }),
      beta('uio2', 2, {}, 1),
    ];
    expect(weaker.map(({ guarantee }) => guarantee)).toEqual(weaker.map(() => 'outputs'));
  });

  it('lets a machine with one extra state pass levels 0 to 2 with UIOs', () => {
    const survivor = fixtureMachine('hierarchies/fig1-uio2-beta2-survivor.dot');
    expect(passes(survivor, machine, linesOf(beta('uio2', 2)))).toBe(true);
    expect(differenceBetween(machine, survivor).inputs.join(' ')).toBe('b b b a');
  });

  it('lets a machine with no extra state pass levels 0 and 1 with UIOs', () => {
    const [spec, impl] = ['spec', 'impl'].map((side) =>
      fixtureMachine(`hierarchies/uio-${side}.dot`),
    );
    const suite = suiteFor(spec, 'beta', { level: '1' }, derived.uio.cs);
    expect(passes(impl, spec, linesOf(suite))).toBe(true);
    expect([suite.guarantee, check(suite).verdict]).toEqual(['outputs', 'incomplete']);
  });

  it('keeps what level 0 finds, which level 1 alone loses', () => {
    const [spec, impl] = ['spec', 'impl'].map((side) =>
      fixtureMachine(`hierarchies/monotone-${side}.dot`),
    );
    const lines = (levels) =>
      linesOf(suiteFor(spec, 'beta', { level: '1', levels }, derived.monotone.cs));
    expect(lines('single').toSorted()).toEqual(derived.monotone.beta1);
    expect(['single', 'cumulative'].map((levels) => passes(impl, spec, lines(levels)))).toEqual([
      true,
      false,
    ]);
  });

  it('does not take agreement up to depth n for equivalence', () => {
    const [spec, impl] = ['spec', 'impl'].map((side) =>
      fixtureMachine(`hierarchies/depth-${side}.dot`),
    );
    expect(passes(impl, spec, ['a a', 'a b', 'b a', 'b b'])).toBe(true);
    const all = range(4).map((bits) => [bits >> 1, bits & 1]);
    expect(check(problemOf(spec, all)).verdict).toBe('incomplete');
    expect(passes(impl, spec, linesOf(suiteFor(spec, 'ds')))).toBe(false);
  });
});

describe('the tours of Anido and Cavalli', () => {
  const { paper, derived } = fixtureJson('uio-tours/expected.json');
  const machine = completedFixture('uio-tours/fig7-spec.dot');
  const { uio, preamble } = paper.fig7;
  const fig7 = (options) =>
    suiteFor(machine, 'uio-tour', { 'silent-loops': 'skip', ...options }, uio, preamble);

  it('has 29 inputs for Figure 7, of which 5 are transfers, and 28 with resets', () => {
    const suite = fig7({ identification: 'none' });
    expect(suite.size).toMatchObject({ tests: 1, inputs: 29 });
    expect(suite.tour).toMatchObject({ isClosed: true, slack: 0, segments: 10, transferInputs: 5 });
    expect(lengthsOfParts(fig7({ identification: 'none', resets: 'free' }))).toEqual([28]);
    const untoured = suiteFor(machine, 'uio', { 'silent-loops': 'skip' }, uio, preamble);
    expect(untoured.script.parts).toMatchObject(
      [derived.fig7.resetPreambleTransitionPart].map(({ tests, inputs }) => ({ tests, inputs })),
    );
  });

  it('finds the converging pair, and keeps the restricted tour off it', () => {
    const { convergence, specification } = fig7({});
    const names = convergence.groups.map((group) =>
      group.map(({ state }) => specification.names.states[state]).sort(),
    );
    expect(names).toEqual([['s1', 's3']]);
    expect(convergence.inIdentifiers).toBe(true);
    const restricted = fig7({ converging: 'avoid' });
    expect(restricted.convergence).toMatchObject({
      inIdentifiers: false,
      inTransfers: false,
      fellBack: false,
    });
    expect(passes(completedFixture('uio-tours/fig8-impl.dot'), machine, linesOf(restricted))).toBe(
      false,
    );
  });

  it('tests the converging transitions from a reset if no tour can avoid them', () => {
    const rows = ['p a 0 q', 'p b 0 r', 'q a 1 p', 'q b 1 p', 'r a 0 q', 'r b 2 p'];
    const suite = suiteFor(compile(machineOf(...rows)), 'uio-tour', {
      converging: 'avoid',
      identification: 'none',
    });
    expect([suite.convergence.fellBack, suite.tour.segments]).toEqual([true, 4]);
    expect(linesOf(suite).slice(0, 2)).toEqual(['a a', 'b a a']);
  });

  it.each(['derived-prop1', 'derived-no-acceptance', 'derived-fallback'])(
    'does not call the tour complete on %s, and mends it in both safe modes',
    (name) => {
      const expected = derived[name];
      const [spec, impl] = ['spec', 'impl'].map((side) =>
        fixtureMachine(`uio-tours/${name}-${side}.dot`),
      );
      const ours = (options) =>
        suiteFor(spec, 'uio-tour', options, expected.uio, expected.preamble);
      expect(['allow', 'avoid'].map((converging) => ours({ converging }).guarantee)).toEqual([
        'outputs',
        'outputs',
      ]);
      if (expected.converging.length === 0) {
        expect(ours({}).script.parts.at(-1)).toMatchObject({
          kind: 'tour',
          inputs: expected.tourLength,
        });
      }
      for (const safety of ['checked', 'sound']) {
        const suite = ours({ safety });
        expect(passes(impl, spec, linesOf(suite))).toBe(false);
        expect(findSurvivor(suite.specification.mealy, testsOf(suite), suite.maxStates)).toBeNull();
      }
    },
  );
});

describe('the partial UIOs of Chun and Amer', () => {
  const machine = completedFixture('partial-uios/fig1-spec.dot');
  const { paper, derived } = fixtureJson('partial-uios/expected.json');
  const { g4, ...uios } = paper.uio;
  const identifiers = [
    ...sequencesOf(uios),
    ...paper.chosenPuio.flatMap((text) => sequencesOf({ g4: text })),
  ];
  const choices = { identifiers, preambles: [] };
  const ours = (partial) =>
    generate(machine, { method: 'uio', options: { partial, 'silent-loops': 'skip' }, choices });

  it('gives Table 2: 13 tests with 43 inputs', () => {
    const suite = ours('cover');
    expect([g4, suite.guarantee]).toEqual([null, 'none']);
    expect(suite.script.parts).toMatchObject([{ tests: 13, inputs: 43 }]);
    expect(fixtureLines('partial-uios/table2-suite.txt')).toEqual(
      expect.arrayContaining(linesOf(suite)),
    );
  });

  it.each(['signature', 'chained', 'separate', 'cover'].map((way, index) => [way, index + 1]))(
    'tests the transition into g4 in the %s way',
    (way, number) => {
      const { recording, ...suite } = generate(
        machine,
        { method: 'uio', options: { partial: way, 'silent-loops': 'skip' }, choices },
        { record: true },
      );
      const written = recording.entries
        .flatMap(({ fact }) => fact.item?.tests ?? [])
        .filter(
          (legs) =>
            spell(suite, [...legs[1].word, ...legs[2].word]) === 'a b' && legs[1].word.length === 1,
        )
        .map((legs) =>
          spell(
            suite,
            legs.flatMap(({ word }) => word),
          ),
        );
      expect(written).toEqual(derived.testsForG2bG4[`method${number}`]);
    },
  );

  it('catches with UIOv the machine that passes Table 2', () => {
    const impl = completedFixture('partial-uios/derived-table2-escape-impl.dot');
    expect(passes(impl, machine, linesOf(ours('cover')))).toBe(true);
    expect(passes(impl, machine, linesOf(generate(machine, { method: 'uiov', choices })))).toBe(
      false,
    );
  });

  it('misses a single fault with a signature, and finds it with a cover', () => {
    const [spec, impl] = ['spec', 'impl'].map((side) =>
      fixtureMachine(`partial-uios/derived-signature-${side}.dot`),
    );
    const suites = ['signature', 'cover'].map((partial) => suiteFor(spec, 'uio', { partial }));
    expect(suites.map((suite) => passes(impl, spec, linesOf(suite)))).toEqual([true, false]);
    expect(suites.map(({ guarantee }) => guarantee)).toEqual(['outputs', 'outputs']);
  });
});

describe('the DD method', () => {
  const machine = fixtureMachine('dd/standin-spec.dot');
  const { paper, derived } = fixtureJson('dd/expected.json');
  const everywhere = Object.fromEntries(
    machine.names.states.map((state) => [state, paper.sample.W]),
  );

  it('takes 67 + 151 + 70 on the stand-in, counting the reset that closes its tour', () => {
    const suite = suiteFor(machine, 'dd', {}, everywhere);
    const [phase1, step1, step2] = lengthsOfParts(suite);
    expect([phase1, step1, step2 + 1]).toEqual([67, 151, 70]);
    expect(suite.size.tests + suite.size.inputs + 1).toBe(288);
    expect(suite.tour).toMatchObject({ segments: 9, slack: 0 });
    const ordered = [
      ...fixtureLines('dd/standin-phase1.txt'),
      ...fixtureLines('dd/standin-phase2-step1.txt'),
    ];
    expect(linesOf(suite).slice(0, ordered.length)).toEqual(ordered);
    const access = suite.cover.order.map((state) => [
      suite.specification.names.states[state],
      spell(suite, accessSequence(suite.cover, state)),
    ]);
    expect(access).toEqual(Object.entries(derived.standin.accessSequences));
  });

  it('is longer in the variant that is meant to shorten it', () => {
    const [phase1, step1, step2] = lengthsOfParts(
      suiteFor(machine, 'dd', { variant: 'minimisation' }, everywhere),
    );
    const total = phase1 + step1 + step2 + 1;
    expect({ phase1, phase2Step1: step1, phase2Step2: step2 + 1, total }).toEqual(
      derived.standin.lengthMinimizationVariant,
    );
  });

  it('applies the UIOs in the initial state too', () => {
    const [spec, impl] = ['spec', 'iut'].map((side) => fixtureMachine(`dd/root-gap-${side}.dot`));
    expect(passes(impl, spec, linesOf(suiteFor(spec, 'dd', {}, derived.rootGap.uios)))).toBe(false);
  });
});

it.each([
  ['dd/root-gap-spec.dot', 'dd/root-gap-iut.dot', ['dd/root-gap-literal-suite.txt']],
  ['hierarchies/fig1.dot', 'hierarchies/fig1-faulty.dot', ['hierarchies/rcp-beta1-uio2.txt']],
  [
    'uio-tours/fig7-spec.dot',
    'uio-tours/fig8-impl.dot',
    ['uio-tours/fig7-state-identification1.txt', 'uio-tours/fig7-tour1.txt'],
  ],
  ...['prop1', 'no-acceptance', 'fallback'].map((name) => [
    `uio-tours/derived-${name}-spec.dot`,
    `uio-tours/derived-${name}-impl.dot`,
    [`uio-tours/derived-${name}-suite.txt`],
  ]),
  [
    'partial-uios/fig1-spec.dot',
    'partial-uios/derived-table2-escape-impl.dot',
    ['partial-uios/table2-suite.txt'],
  ],
  [
    'partial-uios/derived-signature-spec.dot',
    'partial-uios/derived-signature-impl.dot',
    ['partial-uios/derived-signature-method1.txt'],
  ],
])('does not call a suite for %s complete that %s passes', (model, faulty, files) => {
  const [spec, impl] = [model, faulty].map(completedFixture);
  expect(passes(impl, spec, files.flatMap(fixtureLines))).toBe(true);
  expect(differenceBetween(spec, impl).kind).toBe('different');
  const tests = files.flatMap((file) => fixtureSuite(file, spec));
  expect(check(problemOf(spec, tests)).verdict).toBe('incomplete');
});

describe('a refusal', () => {
  const withoutUio = fixtureMachine('partial-uios/derived-signature-spec.dot');

  it.each(['beta', 'dd'])('of %s names the state that has no UIO', (method) => {
    const { lack, specification } = generate(withoutUio, { method }).refusal;
    expect([lack.kind, specification.names.states[lack.state], lack.isProved]).toEqual([
      'uio',
      'g0',
      true,
    ]);
  });

  it('of ds gives the reason why there is no sequence', () => {
    expect(generate(withoutUio, { method: 'ds' }).refusal.lack.reason.kind).toBe('merging');
  });

  it('of dd names the state that no edge may enter', () => {
    const machine = compile(machineOf('p a 0 q', 'q a 0 r', 'r a 1 p'));
    const { lack, specification } = generate(machine, { method: 'dd' }).refusal;
    expect([lack.kind, specification.names.states[lack.state], lack.isProved]).toEqual([
      'tuld',
      'q',
      true,
    ]);
  });

  it('comes instead of a claim for extra states', () => {
    const machine = fixtureMachine('hierarchies/fig1.dot');
    for (const request of [
      { method: 'dd' },
      { method: 'uio-tour', options: { safety: 'sound' } },
    ]) {
      expect(generate(machine, { ...request, extra: 1 }).refusal.kind).toBe('no-extra-states');
    }
  });

  it('comes instead of a suite on an identifier that does not identify', () => {
    const { refusal } = suiteFor(fixtureMachine('hierarchies/fig1.dot'), 'uiov', {}, { s2: 'a' });
    expect(refusal).toMatchObject({ kind: 'bad-choice', error: { kind: 'rivals-left' } });
  });
});
