/** Where a word leaves a state and its rivals. A rival that lacks an input is told apart by it. */
import { NONE, range } from '../collections';
import {
  nextState,
  separatingPrefix,
  stateAfter,
  type Mealy,
  type State,
  type Word,
} from '../machine/mealy';

export function rivalsOf(mealy: Mealy, state: State): State[] {
  return range(mealy.stateCount).filter((rival) => rival !== state);
}

/** The other states that answer `word` as `state` does. `state` must specify the word. */
export function exclusionSet(mealy: Mealy, state: State, word: Word): State[] {
  return leftBy(mealy, state, word, rivalsOf(mealy, state));
}

/** The rivals that none of the words tells from `state`. */
export function rivalsLeft(mealy: Mealy, state: State, words: readonly Word[]): State[] {
  return words.reduce<State[]>(
    (rivals, word) => leftBy(mealy, state, word, rivals),
    rivalsOf(mealy, state),
  );
}

function leftBy(mealy: Mealy, state: State, word: Word, rivals: readonly State[]): State[] {
  return rivals.filter((rival) => separatingPrefix(mealy, state, rival, word) === 0);
}

/** How many inputs of `word` have a transition, from `state` on. */
export function specifiedLength(mealy: Mealy, state: State, word: Word): number {
  const gap = word.findIndex((input) => (state = nextState(mealy, state, input)) === NONE);
  return gap === NONE ? word.length : gap;
}

export interface Standing {
  readonly current: State;
  /** The rivals that have answered alike and can still be told apart, with where each is now. */
  readonly undecided: readonly { readonly origin: State; readonly at: State }[];
  /** The rivals that have answered alike and are now where the state is. */
  readonly merged: readonly State[];
}

export function standingAfter(mealy: Mealy, state: State, word: Word): Standing {
  const current = stateAfter(mealy, state, word);
  const alike = exclusionSet(mealy, state, word).map((origin) => ({
    origin,
    at: stateAfter(mealy, origin, word),
  }));
  return {
    current,
    undecided: alike.filter(({ at }) => at !== current),
    merged: alike.filter(({ at }) => at === current).map(({ origin }) => origin),
  };
}
