import { range } from '../collections';
import {
  nextState,
  outputOf,
  type Input,
  type Mealy,
  type State,
  type Transition,
  type Word,
} from './mealy';
import { separatingLength, type Refinement } from './refinement';

/**
 * The alphabetically first of the shortest sequences that separate two states; empty if they are
 * equivalent. It is read off the refinement's history, so no table of pairs is needed.
 */
export function shortestSeparating(
  mealy: Mealy,
  refinement: Refinement,
  first: State,
  second: State,
): Input[] {
  const word: Input[] = [];
  const begins = (input: Input, length: number): boolean =>
    length === 1
      ? outputOf(mealy, first, input) !== outputOf(mealy, second, input)
      : separatingLength(
          refinement,
          nextState(mealy, first, input),
          nextState(mealy, second, input),
        ) ===
        length - 1;

  for (let length = separatingLength(refinement, first, second); length > 0; length--) {
    let input = 0;
    while (!begins(input, length)) input++;
    word.push(input);
    first = nextState(mealy, first, input);
    second = nextState(mealy, second, input);
  }
  return word;
}

/** A shortest separating sequence on which `state` takes only transitions that are allowed. */
export function shortestSeparatingAlong(
  mealy: Mealy,
  state: State,
  rival: State,
  isAllowed: (transition: Transition) => boolean,
): Word | undefined {
  const queue: { own: State; other: State; word: Word }[] = [
    { own: state, other: rival, word: [] },
  ];
  const seen = new Set([state * mealy.stateCount + rival]);
  for (const { own, other, word } of queue) {
    for (const input of range(mealy.inputCount).filter((i) =>
      isAllowed({ state: own, input: i }),
    )) {
      if (outputOf(mealy, own, input) !== outputOf(mealy, other, input)) return [...word, input];
      const next = { own: nextState(mealy, own, input), other: nextState(mealy, other, input) };
      const pair = next.own * mealy.stateCount + next.other;
      if (!seen.has(pair) && next.own !== next.other)
        queue.push({ ...next, word: [...word, input] });
      seen.add(pair);
    }
  }
  return undefined;
}
