import { lazy, NONE } from '../../core/collections';
import { exclusionSet, standingAfter, type Standing } from '../../core/identify/exclusion';
import type { NamedMealy } from '../../core/identify/reading';
import type { Cut } from '../../core/identify/search';
import {
  nextState,
  outputOf,
  stateAfter,
  type Input,
  type State,
  type Transition,
  type Word,
} from '../../core/machine/mealy';
import { figure, listOf, say, sequence, type Fragment, type Text } from '../text';
import { MachineVocabulary } from '../vocabulary';
import type { Runs } from './scene';

const IN_A_SET = 4;
const IN_A_LIST = 6;
const SHORT_SYMBOL = 8;

/** Why a search stopped short; reads well after "before". */
export const CUTS: Record<Cut, string> = {
  budget: 'the budget ran out',
  memory: 'the search reached its limit of memory',
  length: 'the search reached its limit of length',
};

/** The form of a verb that goes with so many subjects. */
export function verb(count: number, plural: string, singular = `${plural}s`): string {
  return count === 1 ? singular : plural;
}

/** Items with a separator between them, and a count of those past `most`. */
export function cappedList<Item>(
  items: readonly Item[],
  show: (item: Item) => Fragment | Text,
  separator = ', ',
  most = IN_A_LIST,
): Text {
  const shown = items.slice(0, items.length > most + 1 ? most : undefined).map(show);
  if (items.length > shown.length) shown.push(`+${figure(items.length - shown.length)}`);
  return shown.flatMap((item, index) => (index === 0 ? item : [separator, item].flat()));
}

/** What the narration of the searches draws on. */
export class Narrator extends MachineVocabulary {
  private readonly hasShortSymbols = lazy(() =>
    [this.names.inputs, this.names.outputs].every((symbols) =>
      symbols.every(({ length }) => length <= SHORT_SYMBOL),
    ),
  );

  constructor({ mealy, names }: NamedMealy) {
    super(mealy, names);
  }

  /** "{A B C}" */
  set(states: readonly State[]): Text {
    return say`{${cappedList(states, (state) => this.state(state), ' ', IN_A_SET)}}`;
  }

  /** Each input with its output. */
  pairs(state: State, word: Word): Fragment {
    const outputs = this.outputNames(state, word);
    return sequence(this.inputNames(word).map((input, i) => `${input} / ${outputs[i] || '∅'}`));
  }

  /** For tight places: with outputs only if the machine's symbols are short. */
  brief(state: State, word: Word): Fragment {
    return this.hasShortSymbols() ? this.pairs(state, word) : this.word(word);
  }

  words(words: readonly Word[]): Text {
    return words.length === 0 ? ['empty'] : cappedList(words, (word) => this.word(word), ' · ');
  }

  /** What leads to the node of a word. */
  lastPair(state: State, word: Word): Text {
    if (word.length === 0) return [];
    return [this.brief(stateAfter(this.mealy, state, word.slice(0, -1)), word.slice(-1))];
  }

  /** Where the state is after a word, and the rivals that have answered alike. */
  race(state: State, word: Word): Runs {
    return {
      ...this.runs([state, ...exclusionSet(this.mealy, state, word)], word),
      hasLeader: true,
    };
  }

  /** Where some states are after a word, and the transitions that brought them there. */
  runs(origins: readonly State[], word: Word): Runs {
    const { mealy } = this;
    const before = origins.map((origin) => stateAfter(mealy, origin, word.slice(0, -1)));
    const tokens = origins.map((origin, i) => ({
      origin,
      at: stateAfter(mealy, before[i], word.slice(-1)),
    }));
    const taken: Transition[] = word
      .slice(-1)
      .flatMap((input) => before.map((state) => ({ state, input })));
    return { tokens, taken };
  }

  /** What the last input of a word does to the state, and which rivals it rules out. */
  lastInput(state: State, word: Word): Text {
    const { mealy } = this;
    const [earlier, input] = [word.slice(0, -1), word[word.length - 1]];
    const { current, undecided } = standingAfter(mealy, state, earlier);
    const output = outputOf(mealy, current, input);
    const out = undecided.filter(({ at }) => outputOf(mealy, at, input) !== output);
    const subject =
      earlier.length === 0
        ? this.state(state)
        : say`After ${this.word(earlier)}, the run from ${this.state(state)} is in ${this.state(current)}, which`;
    const run = say`${subject} answers ${this.word([input])} with ${this.response(current, [input])}
      and goes to ${this.state(nextState(mealy, current, input))}.`;
    if (undecided.length === 0) return run;
    if (out.length === 0) return say`${run} No rival drops out.`;
    return say`${run} That rules out ${this.dropouts(out, input)}.`;
  }

  /** "A (now in B) and C, which answer otherwise" */
  private dropouts(rivals: Standing['undecided'], input: Input): Text {
    const named = rivals
      .slice(0, IN_A_SET)
      .map(({ origin, at }) =>
        origin === at
          ? this.state(origin)
          : say`${this.state(origin)} (by then in ${this.state(at)})`,
      );
    const lacking = rivals.filter(({ at }) => nextState(this.mealy, at, input) === NONE).length;
    const ways = [
      lacking < rivals.length && `${verb(rivals.length, 'answer')} otherwise`,
      lacking > 0 && `${verb(rivals.length, 'have', 'has')} no such transition`,
    ];
    return say`${listOf(named, rivals.length)}, which ${ways.filter(Boolean).join(' or ')}`;
  }
}
