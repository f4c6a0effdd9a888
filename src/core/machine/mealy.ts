import { NONE, range } from '../collections';
import type { Kind } from './model';

export type State = Kind<'state'>;
export type Input = Kind<'input'>;
export type Output = Kind<'output'>;
/** A sequence of inputs. */
export type Word = readonly Input[];

/**
 * A deterministic machine as dense tables, indexed by `cellOf`. Both hold NONE where a transition is
 * undefined. Functions take the machine to be complete unless they say otherwise.
 */
export interface Mealy {
  readonly stateCount: number;
  readonly inputCount: number;
  readonly initial: State;
  readonly next: Int32Array;
  readonly output: Int32Array;
}

/** A transition of a deterministic machine, named by its source and input. */
export interface Transition {
  readonly state: State;
  readonly input: Input;
}

/** Tables without any transition. */
export function blankTable(stateCount: number, inputCount: number, initial: State): Mealy {
  const column = (): Int32Array => new Int32Array(stateCount * inputCount).fill(NONE);
  return { stateCount, inputCount, initial, next: column(), output: column() };
}

/** Tables that may be changed: of all states, or of the first few. */
export function copyOf(mealy: Mealy, stateCount = mealy.stateCount): Mealy {
  const cells = stateCount * mealy.inputCount;
  return {
    ...mealy,
    stateCount,
    next: mealy.next.slice(0, cells),
    output: mealy.output.slice(0, cells),
  };
}

export function cellOf(mealy: Mealy, state: State, input: Input): number {
  return state * mealy.inputCount + input;
}

export function transitionAt({ inputCount }: Mealy, cell: number): Transition {
  return { state: Math.floor(cell / inputCount), input: cell % inputCount };
}

export function sourceOf({ inputCount }: Mealy, cell: number): State {
  return Math.floor(cell / inputCount);
}

export function nextState(mealy: Mealy, state: State, input: Input): State {
  return mealy.next[state * mealy.inputCount + input];
}

export function outputOf(mealy: Mealy, state: State, input: Input): Output {
  return mealy.output[state * mealy.inputCount + input];
}

export function stateAfter(mealy: Mealy, state: State, word: Word): State {
  for (const input of word) state = nextState(mealy, state, input);
  return state;
}

export function transitionsAlong(mealy: Mealy, state: State, word: Word): Transition[] {
  return word.map((input) => {
    const transition = { state, input };
    state = nextState(mealy, state, input);
    return transition;
  });
}

export function cellsAlong(mealy: Mealy, state: State, word: Word): number[] {
  return transitionsAlong(mealy, state, word).map((one) => cellOf(mealy, one.state, one.input));
}

/** The transition that the last input of a test takes; NONE for the empty test. */
export function lastCell(mealy: Mealy, test: Word): number {
  return cellsAlong(mealy, mealy.initial, test).at(-1) ?? NONE;
}

/** Tells whether a transition is among the given ones. */
export function transitionSet(
  mealy: Mealy,
  members: Iterable<Transition>,
): (transition: Transition) => boolean {
  const cells = new Set<number>();
  for (const { state, input } of members) cells.add(cellOf(mealy, state, input));
  return ({ state, input }) => cells.has(cellOf(mealy, state, input));
}

export function responseTo(mealy: Mealy, state: State, word: Word): Output[] {
  return word.map((input) => {
    const output = outputOf(mealy, state, input);
    state = nextState(mealy, state, input);
    return output;
  });
}

/** The length of the shortest prefix of `word` that separates two states; 0 if none does. */
export function separatingPrefix(mealy: Mealy, first: State, second: State, word: Word): number {
  for (let index = 0; index < word.length && first !== second; index++) {
    const input = word[index];
    if (outputOf(mealy, first, input) !== outputOf(mealy, second, input)) return index + 1;
    first = nextState(mealy, first, input);
    second = nextState(mealy, second, input);
  }
  return 0;
}

export function isPartial(mealy: Mealy): boolean {
  return mealy.next.includes(NONE);
}

export function definedCells(mealy: Mealy): number[] {
  return range(mealy.next.length).filter((cell) => mealy.next[cell] !== NONE);
}
