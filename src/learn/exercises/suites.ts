/** Exercises on tests, and on the faults that they find or miss. */
import { check } from '../../core/check/check';
import { withTests, type Problem } from '../../core/check/problem';
import { documentOf } from '../../core/check/refute/witness';
import { range, sum } from '../../core/collections';
import { accessSequence, allTransitions, transitionsOutside } from '../../core/identify/cover';
import { firstDifference, isPrefix, maximalWords } from '../../core/machine/words';
import { shortestDifferingTest } from '../../core/machine/compare';
import { decompile } from '../../core/machine/compile';
import { faultsBetween } from '../../core/machine/faults';
import {
  cellsAlong,
  nextState,
  responseTo,
  stateAfter,
  transitionAt,
  type Mealy,
  type Word,
} from '../../core/machine/mealy';
import { mysteryMutant } from '../../core/machine/mutate';
import { tableOf, type Exhibit } from '../../explain/step';
import { counted, joined, say, term, type Text } from '../../explain/text';
import { right, wrong, type ExerciseKind } from './exercise';
import { hintsTowards } from './identifying';
import type { Subject } from './subject';

/** Far more than any machine of an exercise has needed. */
const WORK_FOR_A_CHECK = 300_000_000;

function problemOf({ mealy, names, states }: Subject, tests: readonly Word[], extra = 0): Problem {
  return withTests(
    {
      specification: { mealy, names, representative: states },
      extra,
      maxStates: mealy.stateCount + extra,
    },
    tests,
  );
}

const verdictOn = (subject: Subject, tests: readonly Word[], extra = 0): ReturnType<typeof check> =>
  check(problemOf(subject, tests, extra), { work: WORK_FOR_A_CHECK });
const lengthOf = (tests: readonly Word[]): number =>
  sum(maximalWords(tests), ({ length }) => 1 + length);

export function fails({ mealy }: Subject, other: Mealy, test: Word): boolean {
  return (
    firstDifference(
      responseTo(other, other.initial, test),
      responseTo(mealy, mealy.initial, test),
    ) >= 0
  );
}

/** The access sequences alone, and each with one more input. */
function coverAndTransitions({ mealy, cover }: Subject): Word[] {
  return [
    [],
    ...allTransitions(mealy, cover).map(({ state, input }) => [
      ...accessSequence(cover, state),
      input,
    ]),
  ];
}

function hsiTests(subject: Subject): Word[] {
  const { mealy, identifiers } = subject;
  return maximalWords(
    coverAndTransitions(subject).flatMap((start) =>
      identifiers[stateAfter(mealy, mealy.initial, start)].map((ending) => [...start, ...ending]),
    ),
  );
}

function listed(subject: Subject, tests: readonly Word[]): Exhibit {
  return tableOf(
    ['Test', 'Answer'],
    tests,
    (test) => [[subject.word(test)], [subject.response(subject.mealy.initial, test)]],
    undefined,
    Infinity,
  );
}

export const kill: ExerciseKind = {
  id: 'kill',
  name: 'Kill a mutant',
  make(subject, level, random) {
    const { mealy, names } = subject;
    const mutants = range(6)
      .map(() => mysteryMutant(mealy, 1, random))
      .flatMap((mutant) => {
        const test = shortestDifferingTest(mealy, mutant);
        const [fault] = faultsBetween(mealy, mutant);
        return test
          ? {
              mutant,
              fault,
              test,
              word: test.slice(subject.cover.depth[transitionAt(mealy, fault.cell).state]),
            }
          : [];
      });
    const chosen = subject.hardEnough(mutants, level, random);
    if (!chosen) return undefined;
    const { mutant, fault, test } = chosen;
    return {
      prompt: say`This ${term('mutant')} has one fault. ${subject.fault(fault)} Give a test that it fails.`,
      form: 'word',
      machine: subject.machine,
      mutant: decompile(mutant, names),
      hints: hintsTowards(
        subject,
        say`Reach the faulty transition and take it. If its output is right, go on with inputs that tell the wrong target from the right one.`,
        test,
      ),
      solution: subject.lines([test]),
      why: say`It should answer ${subject.response(mealy.initial, test)}, and the mutant's last output is another.`,
      mark(answer) {
        const given = subject.wordIn(answer);
        if (fails(subject, mutant, given)) return right(say`The mutant answers that wrongly.`);
        const reason = cellsAlong(mealy, mealy.initial, given).includes(fault.cell)
          ? 'Your test takes the faulty transition, but nothing after it shows where that led'
          : 'Your test never takes the faulty transition';
        return wrong(
          say`${reason}, so the mutant passes.`,
          subject.against({ mealy: mutant, names }, given),
        );
      },
    };
  },
};

/** Takes inputs off the ends of the tests for as long as they stay complete. */
function trimmed(subject: Subject, complete: readonly Word[]): Word[] {
  const tests = [...complete];
  for (const index of tests.keys()) {
    while (
      tests[index].length > 0 &&
      verdictOn(subject, tests.with(index, tests[index].slice(0, -1))).verdict === 'complete'
    )
      tests[index] = tests[index].slice(0, -1);
  }
  return maximalWords(tests);
}

export const completeSuite: ExerciseKind = {
  id: 'suite',
  name: 'Write a complete suite',
  make(subject, level) {
    const [hsi, bound] = [hsiTests(subject), counted(subject.states.length, 'state')];
    const tests = level === 3 ? trimmed(subject, hsi) : hsi;
    const budget = Math.ceil(lengthOf(tests) * (level === 1 ? 1.5 : 1));
    const identifiers = joined(
      subject.identifiers.map(
        (words, state) =>
          say`${subject.state(state)} by ${joined(
            words.map((word) => [subject.word(word)]),
            ' and ',
          )}`,
      ),
      '; ',
    );
    return {
      prompt: say`Write a ${term('complete suite')} for implementations with at most ${bound}, one test to a line. Its ${term('length')} may be at most ${budget}.`,
      form: 'words',
      machine: subject.machine,
      hints: [
        say`Take every transition, and after each show where it led.`,
        say`Identify each state after its ${term('access sequence')} too. A test that another one begins with costs nothing.`,
        say`Identify ${identifiers}.`,
      ],
      solution: subject.lines(tests),
      why: say`This is the HSI suite${level === 3 ? ', less the inputs that it can do without' : ''}, of length ${lengthOf(tests)}. It identifies ${identifiers}.`,
      mark(answer) {
        const given = subject.wordsIn(answer);
        if (lengthOf(given) > 3 * budget)
          return wrong(say`Its length is ${lengthOf(given)}, far above ${budget}.`);
        const verdict = verdictOn(subject, given);
        if (verdict.verdict === 'unknown')
          return wrong(
            say`We could not decide whether it is complete. Try more and shorter tests.`,
          );
        if (verdict.verdict === 'complete')
          return lengthOf(given) <= budget
            ? right(say`It is complete, with length ${lengthOf(given)}.`)
            : wrong(say`It is complete, but its length is ${lengthOf(given)}.`);
        const { witness } = verdict;
        return {
          ...wrong(
            say`This faulty machine passes all your tests. ${subject.word(witness.exposingTest)} would expose it.`,
            subject.against(witness, witness.exposingTest),
          ),
          machine: documentOf(witness),
        };
      },
    };
  },
};

export const escape: ExerciseKind = {
  id: 'escape',
  name: 'Build a faulty machine that passes',
  make(subject, level, random) {
    const { mealy } = subject;
    const hsi = hsiTests(subject);
    const tests = [
      maximalWords(coverAndTransitions(subject)),
      hsi.toSpliced(random.below(hsi.length), 1),
      hsi,
    ][level - 1];
    const extra = level === 3 ? 1 : 0;
    const verdict = verdictOn(subject, tests, extra);
    if (verdict.verdict !== 'incomplete') return undefined;
    const { witness } = verdict;
    const most = mealy.stateCount + extra;
    const { state, input } = witness.differences[0];
    return {
      prompt: say`Edit this machine so that it is faulty, has at most ${counted(most, 'state')}, and still gives these answers.`,
      form: 'machine',
      machine: subject.machine,
      exhibit: listed(subject, tests),
      hints: [
        extra > 0
          ? say`Copy a state, lead one transition into the copy, and change something there that no test tries.`
          : say`Look for a transition after which no test shows where it led.`,
        say`A test that is missing is ${subject.word(witness.exposingTest)}.`,
        say`Change what ${subject.state(witness.imitates[state])} does on ${subject.word([input])}${extra > 0 ? ', in it or in a copy' : ''}.`,
      ],
      solution: subject.text(witness.mealy, witness.names),
      why: say`It passes the tests, and answers ${subject.word(witness.exposingTest)} wrongly.`,
      mark(answer) {
        const drawn = subject.machineIn(answer);
        if (drawn.mealy.stateCount > most)
          return wrong(say`It has ${counted(drawn.mealy.stateCount, 'state')}.`);
        const failed = tests.find((test) => fails(subject, drawn.mealy, test));
        if (failed)
          return wrong(
            say`The test ${subject.word(failed)} catches it.`,
            subject.against(drawn, failed),
          );
        const exposing = shortestDifferingTest(mealy, drawn.mealy);
        return exposing
          ? right(say`It passes, yet answers ${subject.word(exposing)} wrongly.`)
          : wrong(say`It passes, but it is not faulty: it answers every sequence as specified.`);
      },
    };
  },
};

export const predict: ExerciseKind = {
  id: 'predict',
  name: 'Predict a method’s next step',
  make(subject, level, random) {
    const { mealy, cover, identifiers } = subject;
    const transitions = transitionsOutside(mealy, cover);
    const { state, input } = transitions[random.below(transitions.length)];
    const all = maximalWords(identifiers.flat());
    const endingsOf = (reached: number): readonly Word[] =>
      level === 1 ? all : identifiers[reached];
    const start = [...accessSequence(cover, state), input];
    const middles =
      level === 3 ? range(mealy.inputCount).map((further) => [...start, further]) : [start];
    const tests = middles.flatMap((middle) =>
      endingsOf(stateAfter(mealy, mealy.initial, middle)).map((ending) => [...middle, ...ending]),
    );
    const cells = (one: number): Text[] => [
      [subject.state(one)],
      [subject.word(accessSequence(cover, one))],
      joined(
        endingsOf(one).map((word) => [subject.word(word)]),
        ', ',
      ),
    ];
    const target = subject.state(nextState(mealy, state, input));
    const ending =
      level === 3
        ? say`one more input, and then a sequence of the state that this reaches`
        : say`one of the sequences for ${target}`;
    return {
      prompt: say`${level === 1 ? 'The W method' : 'HSI'} works with this table, for ${level === 3 ? 'one' : 'no'} ${term('extra states', 'extra state')}. Its next step is to verify ${subject.state(state)} on ${subject.word([input])}. Give one of the tests that it adds${level === 3 ? ' to look into that extra state' : ''}.`,
      form: 'word',
      machine: subject.machine,
      exhibit: tableOf(
        ['State', 'Reached by', level === 1 ? 'W' : 'Identifier'],
        cover.order,
        cells,
        undefined,
        Infinity,
      ),
      hints: [
        say`A test first reaches the transition, then takes it, and then finds out where it is.`,
        say`It begins with ${subject.word(start)}, which should lead to ${target}.`,
        say`Then comes ${ending}.`,
      ],
      solution: subject.lines(tests.slice(0, 1)),
      why: say`${subject.word(start)} reaches the transition and takes it. Then comes ${ending}.`,
      mark(answer) {
        const given = subject.wordIn(answer);
        if (tests.some((test) => test.length === given.length && isPrefix(given, test)))
          return right(say`That is one of them.`);
        const run = subject.answers([mealy.initial], given);
        return wrong(
          isPrefix(start, given)
            ? say`It begins rightly, but the method does not go on with ${subject.word(given.slice(start.length))}.`
            : say`It does not begin with the table's way to ${subject.state(state)} and then ${subject.word([input])}.`,
          run,
        );
      },
    };
  },
};
