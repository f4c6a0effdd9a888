/** Exercises on reaching states and telling them apart. */
import { accessSequence } from '../../core/identify/cover';
import { exclusionSet } from '../../core/identify/exclusion';
import { findUios } from '../../core/identify/uio';
import { maximalWords } from '../../core/machine/words';
import { separatingPrefix, stateAfter, type Word } from '../../core/machine/mealy';
import { pairsOf } from '../../core/nfsm/pairs';
import { tableOf } from '../../explain/step';
import { counted, listOf, say, term, type Text } from '../../explain/text';
import { right, wrong, type ExerciseKind } from './exercise';
import type { Subject } from './subject';

export function hintsTowards(subject: Subject, first: Text, word: Word): Text[] {
  return [
    first,
    say`A shortest one has ${counted(word.length, 'input')}.`,
    say`One of them begins with ${subject.word(word.slice(0, 1))}.`,
  ];
}

const separatedPairs = (subject: Subject): { pair: readonly [number, number]; word: Word }[] =>
  pairsOf(subject.states.length).map((pair) => ({ pair, word: subject.separating(...pair) }));

export const separate: ExerciseKind = {
  id: 'separate',
  name: 'Separate two states',
  make(subject, level, random) {
    const chosen = subject.hardEnough(separatedPairs(subject), level, random);
    if (!chosen) return undefined;
    const { pair, word } = chosen;
    const both = subject.stateList(pair);
    return {
      prompt: say`Give a ${term('separating sequence')} for ${both}: inputs that the two answer differently.`,
      form: 'word',
      machine: subject.machine,
      hints: hintsTowards(
        subject,
        say`Follow both states at once. An input that takes them to one state with one output is a dead end.`,
        word,
      ),
      solution: subject.lines([word]),
      why: say`To ${subject.word(word)}, ${subject.state(pair[0])} answers ${subject.response(pair[0], word)} and ${subject.state(pair[1])} answers ${subject.response(pair[1], word)}.`,
      mark(answer) {
        const given = subject.wordIn(answer);
        if (separatingPrefix(subject.mealy, ...pair, given) > 0)
          return right(say`The two answer differently.`);
        const ends = pair.map((state) => stateAfter(subject.mealy, state, given));
        return wrong(
          say`Both answer alike, and end in ${subject.stateList([...new Set(ends)])}.`,
          subject.answers(pair, given),
        );
      },
    };
  },
};

export const cover: ExerciseKind = {
  id: 'cover',
  name: 'Give a state cover',
  make(subject, level, random) {
    const ways = subject.cover.order.map((state) => ({
      state,
      word: accessSequence(subject.cover, state),
    }));
    const far = subject.hardEnough(ways, level, random);
    if (!far) return undefined;
    const { initial } = subject.mealy;
    return {
      prompt: say`Give a ${term('state cover')}: for each state a sequence that ends there, one to a line. ${subject.state(initial)} needs none, as every test begins there.`,
      form: 'words',
      machine: subject.machine,
      hints: [
        say`See where each single input leads from ${subject.state(initial)}, and go on from the states that are new.`,
        say`${subject.state(far.state)} takes ${counted(far.word.length, 'input')}.`,
        say`${subject.word(far.word)} leads there.`,
      ],
      solution: subject.lines(ways.slice(1).map(({ word }) => word)),
      why: say`They lead, in this order, to ${listOf(ways.slice(1).map(({ state }) => subject.state(state)))}.`,
      mark(answer) {
        const words = subject.wordsIn(answer);
        const ends = words.map((word) => stateAfter(subject.mealy, initial, word));
        const missing = subject.states.filter(
          (state) => state !== initial && !ends.includes(state),
        );
        if (missing.length === 0) return right(say`Every state is reached.`);
        return wrong(
          say`No sequence ends in ${subject.stateList(missing)}.`,
          tableOf(['Your sequence', 'Ends in'], [...words.keys()], (index) => [
            [subject.word(words[index])],
            [subject.state(ends[index])],
          ]),
        );
      },
    };
  },
};

export const uio: ExerciseKind = {
  id: 'uio',
  name: 'Give a UIO',
  make(subject, level, random) {
    const uios = subject.states.flatMap((state) => {
      const result = findUios(subject.mealy, state);
      return result.kind === 'found' ? { state, word: result.words[0] } : [];
    });
    const chosen = subject.hardEnough(uios, level, random);
    if (!chosen) return undefined;
    const { state, word } = chosen;
    return {
      prompt: say`Give a ${term('UIO')} of ${subject.state(state)}: inputs that no other state answers as it does.`,
      form: 'word',
      machine: subject.machine,
      hints: hintsTowards(
        subject,
        say`Keep a list of the states that have answered like ${subject.state(state)} so far, and of where each is now.`,
        word,
      ),
      solution: subject.lines([word]),
      why: say`Only ${subject.state(state)} answers ${subject.word(word)} with ${subject.response(state, word)}.`,
      mark(answer) {
        const given = subject.wordIn(answer);
        const alike = exclusionSet(subject.mealy, state, given);
        if (alike.length === 0)
          return right(say`No other state answers ${subject.response(state, given)}.`);
        return wrong(
          say`That does not tell it from ${subject.stateList(alike)}.`,
          subject.answers([state, ...alike], given),
        );
      },
    };
  },
};

export const characterise: ExerciseKind = {
  id: 'characterise',
  name: 'Give a characterising set',
  make(subject, level, random) {
    const hard = subject.hardEnough(separatedPairs(subject), level, random);
    if (!hard) return undefined;
    const words = maximalWords(subject.identifiers.flat());
    return {
      prompt: say`Give a ${term('characterising set')}, one sequence to a line: any two states must answer one of them differently.`,
      form: 'words',
      machine: subject.machine,
      hints: [
        say`Begin with one input, and sort the states by their answers. Then take two that are still together.`,
        say`${subject.stateList(hard.pair)} need ${counted(hard.word.length, 'input')}.`,
        say`${subject.word(hard.word)} separates those two.`,
      ],
      solution: subject.lines(words),
      why: say`We took a shortest ${term('separating sequence')} for each pair of states, and dropped those that another one begins with.`,
      mark(answer) {
        const given = subject.wordsIn(answer);
        const together = pairsOf(subject.states.length).find((pair) =>
          given.every((word) => separatingPrefix(subject.mealy, ...pair, word) === 0),
        );
        if (!together) return right(say`Every two states are told apart.`);
        return wrong(
          say`${subject.stateList(together)} answer all of them alike.`,
          tableOf(['Your sequence', 'Both answer'], given, (word) => [
            [subject.word(word)],
            [subject.response(together[0], word)],
          ]),
        );
      },
    };
  },
};
