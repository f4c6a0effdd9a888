import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { range } from '../../core/collections';
import { generate } from '../../core/generate/generate';
import { isPrefix } from '../../core/machine/words';
import { compile, toMealy } from '../../core/machine/compile';
import { machineToNames } from '../../core/machine/model';
import { Random } from '../../core/random';
import { plainText } from '../../explain/text';
import { fixtureJson } from '../../testing/fixtures';
import { testsOf } from '../../testing/machines';
import { findSurvivor, outputsOn, passes } from '../../testing/oracle';
import { EXAMPLES } from '../examples';
import { EXERCISE_KINDS, exerciseFor, markAnswer } from './catalogue';
import { LEVELS } from './exercise';

const SEEDS = range(25);
const isRight = (exercise, answer) => markAnswer(exercise, answer).isRight;
const casesOf = (kind) =>
  LEVELS.flatMap((level) =>
    SEEDS.map((seed) => ({ level, seed, exercise: exerciseFor({ kind, level, seed }) })),
  );
const renamed = (text) => text.replace(/\b([A-EX-Z]|[nmp]\d)\b/g, 'my$1');
const spelt = (word) => word.map((input) => 'ab'[input]).join(' ');
const wordsOf = (text) =>
  text.split('\n').map((line) => line.split(' ').map((input) => 'ab'.indexOf(input)));
const statesIn = ({ prompt, machine }) =>
  prompt
    .filter(({ style }) => style === 'state')
    .map(({ name }) => machine.states.findIndex((state) => state.name === name));

describe.each(EXERCISE_KINDS.map(({ id }) => id))('%s', (kind) => {
  const cases = casesOf(kind);

  it('is solvable at every level, and says so in plain words', () => {
    for (const { exercise } of cases) {
      const marking = markAnswer(exercise, exercise.solution);
      expect(marking.isRight).toBe(true);
      expect(
        [exercise.prompt, exercise.why, marking.text, ...exercise.hints].map(plainText).join('|'),
      ).not.toMatch(/undefined|NaN|\[object| {2}/);
    }
    expect(new Set(cases.map(({ exercise }) => JSON.stringify(exercise))).size).toBeGreaterThan(12);
  });

  it('rejects an empty answer and nonsense', () => {
    for (const { exercise } of cases) {
      for (const answer of ['', 'zebra', '{"tests": 3', 'A -- a / 0 -> A', 'a '.repeat(20_000)])
        expect(isRight(exercise, answer)).toBe(false);
    }
  });

  // Stored homework depends on this. Never regenerate the fixture.
  it('is the same as in version 1', () => {
    const essence = cases.map(({ exercise: { prompt, machine, mutant, exhibit } }) => [
      prompt.filter((part) => typeof part !== 'string' && part.style !== 'term'),
      plainText(prompt).match(/\d+/g),
      machine?.transitions,
      mutant?.transitions,
      exhibit?.rows,
    ]);
    expect(createHash('sha256').update(JSON.stringify(essence)).digest('hex').slice(0, 16)).toBe(
      fixtureJson('stored/exercises-v1.json')[kind],
    );
  });

  it('takes a lecturer’s machine, or says why not', () => {
    const made = EXAMPLES.flatMap(({ machine }) =>
      LEVELS.map((level) =>
        exerciseFor({ kind, level, seed: 1, machine: machineToNames(machine) }),
      ),
    );
    const usable = made.filter((exercise) => !exercise.reason);
    expect(usable.every((exercise) => isRight(exercise, exercise.solution))).toBe(true);
    expect(usable.length).toBeGreaterThan(9);
  });
});

/** Each says by the definition whether some sequences are a right answer. */
const ORACLES = {
  separate: (mealy, [word], exercise) =>
    new Set(statesIn(exercise).map((state) => outputsOn(mealy, word, state).join())).size === 2,
  uio: (mealy, [word], exercise) =>
    range(mealy.stateCount).filter(
      (state) =>
        outputsOn(mealy, word, state).join() ===
        outputsOn(mealy, word, statesIn(exercise)[0]).join(),
    ).length === 1,
  cover: (mealy, words) =>
    new Set(
      [[], ...words].map((word) => word.reduce((state, input) => mealy.next[2 * state + input], 0)),
    ).size === mealy.stateCount,
  characterise: (mealy, words) =>
    new Set(
      range(mealy.stateCount).map((state) =>
        words.map((word) => outputsOn(mealy, word, state)).join(),
      ),
    ).size === mealy.stateCount,
  kill(mealy, [word], { machine, mutant }) {
    const answer = (one) =>
      outputsOn(toMealy(compile(one)), word)
        .map((output) => compile(one).names.outputs[output])
        .join();
    return answer(machine) !== answer(mutant);
  },
};

it.each(Object.keys(ORACLES))('%s marks random answers as the definition does', (kind) => {
  const random = new Random(1);
  const counts = { true: 0, false: 0 };
  for (const { exercise } of casesOf(kind)) {
    for (let round = 0; round < 12; round++) {
      const words = range(exercise.form === 'word' ? 1 : 1 + random.below(8)).map(() =>
        range(1 + random.below(5)).map(() => random.below(2)),
      );
      const expected = ORACLES[kind](toMealy(compile(exercise.machine)), words, exercise);
      expect(isRight(exercise, words.map(spelt).join('\n'))).toBe(expected);
      counts[expected]++;
    }
  }
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(50);
});

it('suite accepts any complete suite within the budget, and shows a survivor of any other', () => {
  let others = 0;
  for (const { exercise } of casesOf('suite')) {
    const machine = compile(exercise.machine);
    const [mealy, budget] = [
      toMealy(machine),
      Number(/at most (\d+)\.$/.exec(plainText(exercise.prompt))[1]),
    ];
    const suite = generate(machine, { method: 'spyh' });
    const isShort = suite.size.tests + suite.size.inputs <= budget;
    expect(isRight(exercise, testsOf(suite).map(spelt).join('\n'))).toBe(isShort);
    others += Number(isShort);
    const fewer = wordsOf(exercise.solution).slice(1);
    const marking = markAnswer(exercise, fewer.map(spelt).join('\n'));
    expect(marking.machine !== undefined).toBe(
      findSurvivor(mealy, fewer, mealy.stateCount) !== null,
    );
  }
  expect(others).toBeGreaterThan(50);
});

it.each(['minimise', 'draw', 'escape'])(
  '%s accepts other names, and rejects a changed output',
  (kind) => {
    for (const { exercise } of casesOf(kind)) {
      expect(renamed(exercise.solution)).not.toBe(exercise.solution);
      expect(isRight(exercise, renamed(exercise.solution))).toBe(true);
      const marking = markAnswer(
        exercise,
        exercise.solution.replaceAll(/\/ \w+ ->/g, '/ other ->'),
      );
      expect([marking.isRight, marking.exhibit.kind]).toEqual([false, 'runs']);
    }
  },
);

it('escape accepts exactly the single faults that pass, and not the machine itself', () => {
  const counts = { true: 0, false: 0 };
  for (const { exercise } of casesOf('escape').slice(0, 40)) {
    const mealy = toMealy(compile(exercise.machine));
    const tests = exercise.exhibit.rows.map(
      ({ cells }) => wordsOf(cells[0][0].symbols.join(' '))[0],
    );
    const { transitions } = machineToNames(exercise.machine);
    for (const cell of range(mealy.next.length)) {
      for (const target of range(mealy.stateCount)) {
        const text = transitions
          .map(
            ({ from, input, output, to }, index) =>
              `${from} -- ${input} / ${output} -> ${index === cell ? 'ABCDE'[target] : to}`,
          )
          .join('\n');
        const expected =
          target !== mealy.next[cell] &&
          passes({ ...mealy, next: mealy.next.with(cell, target) }, mealy, tests);
        expect(isRight(exercise, text)).toBe(expected);
        counts[expected]++;
      }
    }
  }
  expect(counts.true).toBeGreaterThan(100);
});

it('minimise rejects the machine as it is given', () => {
  for (const { exercise } of casesOf('minimise')) {
    const text = machineToNames(exercise.machine)
      .transitions.map(({ from, input, output, to }) => `${from} -- ${input} / ${output} -> ${to}`)
      .join('\n');
    expect(plainText(markAnswer(exercise, text).text)).toMatch(
      /^It answers rightly, but no sequence tells/,
    );
  }
});

it('hunt accepts other tests, and rejects a guess, a waste and a wrong fault', () => {
  for (const { exercise } of casesOf('hunt')) {
    const claim = exercise.solution.split('\n').at(-1);
    const failing = exercise.hints[1].find(({ style }) => style === 'sequence').symbols.join(' ');
    expect(isRight(exercise, `${failing} a\n${claim}`)).toBe(true);
    const wrongClaim = claim.replace(/\/ (\d)/, (_, output) => `/ ${1 - output}`);
    for (const answer of [
      claim,
      `${failing} ${'a '.repeat(200)}\n${claim}`,
      `${failing}\n${wrongClaim}`,
    ])
      expect(isRight(exercise, answer)).toBe(false);
  }
});

it('predict accepts only tests that the method really has', () => {
  let others = 0;
  for (const { exercise, level } of casesOf('predict')) {
    const tests = testsOf(
      generate(compile(exercise.machine), {
        method: level === 1 ? 'w' : 'hsi',
        extra: level === 3 ? 1 : 0,
        options: { sequences: 'pairwise' },
      }),
    );
    const accepted = range(255)
      .map((number) => [...(number + 2).toString(2).slice(1)].map(Number))
      .filter((word) => isRight(exercise, spelt(word)));
    expect(accepted.every((word) => tests.some((test) => isPrefix(word, test)))).toBe(true);
    others += Number(accepted.length > 1);
  }
  expect(others).toBeGreaterThan(30);
});
