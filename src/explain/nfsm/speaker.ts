import type { Names } from '../../core/machine/compile';
import type { Output, State, Word } from '../../core/machine/mealy';
import { joined, listOf, say, sequence, stateNamed, type Fragment, type Text } from '../text';

const MOST_IN_A_SET = 12;
const MOST_WORDS = 6;

/** Speaks of a machine that may be in one of several states, and give one of several answers. */
export class SetSpeaker {
  constructor(readonly names: Names) {}

  state(state: State): Fragment {
    return stateNamed(this.names.states[state]);
  }

  /** "A, B and C" */
  states(states: readonly State[]): Text {
    return listOf(
      states.slice(0, 4).map((state) => this.state(state)),
      states.length,
    );
  }

  /** "A or B" */
  anyOf(states: readonly State[]): Text {
    if (states.length > 4) return say`one of ${states.length} states`;
    return joined(
      states.map((state) => [this.state(state)]),
      ' or ',
    );
  }

  /** For tables: the names side by side. */
  set(states: readonly State[]): Text {
    const shown = joined(
      states.slice(0, MOST_IN_A_SET).map((state) => [this.state(state)]),
      ' ',
    );
    return states.length > MOST_IN_A_SET
      ? say`${shown} and ${states.length - MOST_IN_A_SET} more`
      : shown;
  }

  word(word: Word): Fragment {
    return sequence(word.map((input) => this.names.inputs[input]));
  }

  words(words: readonly Word[]): Text {
    if (words.every(({ length }) => length === 0)) return ['none'];
    const shown = joined(
      words.slice(0, MOST_WORDS).map((word) => [this.word(word)]),
      ' · ',
    );
    return words.length > MOST_WORDS ? say`${shown} and ${words.length - MOST_WORDS} more` : shown;
  }

  outputs(outputs: readonly Output[]): Fragment {
    return sequence(outputs.map((output) => this.names.outputs[output]));
  }

  /** As input/output pairs. */
  trace(inputs: Word, outputs: readonly Output[]): Fragment {
    return sequence(
      inputs.map(
        (input, place) => `${this.names.inputs[input]}/${this.names.outputs[outputs[place]]}`,
      ),
    );
  }
}

/** "x or y" */
export function anySymbol(symbols: readonly string[]): Text {
  return joined(
    symbols.map((symbol) => [sequence([symbol])]),
    ' or ',
  );
}
