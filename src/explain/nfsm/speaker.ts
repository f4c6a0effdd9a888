import type { Output, State, Word } from '../../core/machine/mealy';
import { joined, joinedUpTo, say, sequence, type Fragment, type Text } from '../text';
import { NameVocabulary } from '../vocabulary';

const MOST_IN_A_SET = 12;
const MOST_WORDS = 6;

/** Speaks of a machine that may be in one of several states, and give one of several answers. */
export class SetSpeaker extends NameVocabulary {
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
    return joinedUpTo(MOST_IN_A_SET, states, (state) => this.state(state), ' ');
  }

  words(words: readonly Word[]): Text {
    if (words.every(({ length }) => length === 0)) return ['none'];
    return joinedUpTo(MOST_WORDS, words, (word) => this.word(word), ' · ');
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
