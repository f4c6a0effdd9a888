import { nextState, outputOf, type Input, type Mealy, type State } from './mealy';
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
