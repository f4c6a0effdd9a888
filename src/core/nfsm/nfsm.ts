/** Machines that may be partial and nondeterministic, and what they allow. */
import { NONE, range } from '../collections';
import type { CompiledMachine, Names } from '../machine/compile';
import type { Input, Mealy, Output, State, Word } from '../machine/mealy';
import type { NamedTransition } from '../machine/model';
import { firstDifference } from '../machine/words';
import { sortedSet } from '../sorted-sets';

export interface Move {
  readonly output: Output;
  readonly target: State;
  /** Its place in the document's list of transitions. */
  readonly transition: number;
}

export interface Nfsm {
  readonly stateCount: number;
  readonly inputCount: number;
  readonly initial: State;
  /** The alternatives, by state * inputCount + input. None where the input is undefined. */
  readonly moves: readonly (readonly Move[])[];
}

/** Sorted, and without repeats. */
export type StateSet = readonly State[];

/** A transition that is merely repeated counts once. */
export function toNfsm({ names, initial, source, input, output, target }: CompiledMachine): Nfsm {
  const [stateCount, inputCount] = [names.states.length, names.inputs.length];
  const moves = Array.from({ length: stateCount * inputCount }, (): Move[] => []);
  source.forEach((state, transition) => {
    const move = { output: output[transition], target: target[transition], transition };
    const others = moves[state * inputCount + input[transition]];
    if (!others.some((one) => one.output === move.output && one.target === move.target))
      others.push(move);
  });
  return { stateCount, inputCount, initial, moves };
}

/** For tables that hold NONE where a transition is undefined. */
export function fromMealy({ stateCount, inputCount, initial, next, output }: Mealy): Nfsm {
  const moves = Array.from(next, (target, cell) =>
    target === NONE ? [] : [{ output: output[cell], target, transition: cell }],
  );
  return { stateCount, inputCount, initial, moves };
}

export function movesOf(nfsm: Nfsm, state: State, input: Input): readonly Move[] {
  return nfsm.moves[state * nfsm.inputCount + input];
}

export function moveOn(nfsm: Nfsm, state: State, input: Input, output: Output): Move | undefined {
  return movesOf(nfsm, state, input).find((move) => move.output === output);
}

export function inputsAt(nfsm: Nfsm, state: State): Input[] {
  return range(nfsm.inputCount).filter((input) => movesOf(nfsm, state, input).length > 0);
}

export function movesFrom(nfsm: Nfsm, states: StateSet, input: Input): Move[] {
  return states.flatMap((state) => movesOf(nfsm, state, input));
}

export function targetsOf(moves: readonly Move[]): State[] {
  return sortedSet(moves.map(({ target }) => target));
}

export function outputsOf(moves: readonly Move[]): Output[] {
  return sortedSet(moves.map(({ output }) => output));
}

export function isDeterministic({ moves }: Nfsm): boolean {
  return moves.every(({ length }) => length <= 1);
}

/** The pairs of moves on which two states answer an input alike. */
export function agreeingMoves(nfsm: Nfsm, one: State, other: State, input: Input): [Move, Move][] {
  return movesOf(nfsm, one, input).flatMap((move) =>
    movesOf(nfsm, other, input).flatMap((twin): [Move, Move][] =>
      twin.output === move.output ? [[move, twin]] : [],
    ),
  );
}

export interface Judgement {
  /** The first output that is not allowed; NONE if there is none. */
  readonly wrongAt: number;
  /** An allowed response that keeps to the given outputs wherever it can. */
  readonly response: readonly Output[];
  /** For each input, the outputs that are allowed after that response so far. */
  readonly allowed: readonly (readonly Output[])[];
}

/** The outputs may be fewer than the inputs. */
export function judge(nfsm: Nfsm, inputs: Word, outputs: readonly Output[]): Judgement {
  const allowed: Output[][] = [];
  let states: StateSet = [nfsm.initial];
  const response = inputs.map((input, place) => {
    const moves = movesFrom(nfsm, states, input);
    const possible = outputsOf(moves);
    const output = possible.includes(outputs[place]) ? outputs[place] : (possible.at(0) ?? NONE);
    allowed.push(possible);
    states = targetsOf(moves.filter((move) => move.output === output));
    return output;
  });
  return { wrongAt: firstDifference(outputs, response), response, allowed };
}

export interface NamedNfsm {
  readonly nfsm: Nfsm;
  readonly names: Names;
  /** The document's number for each state. */
  readonly representative: readonly State[];
}

export function reachablePart(nfsm: Nfsm, names: Names): NamedNfsm {
  const inputs = range(nfsm.inputCount);
  const reached = new Set([nfsm.initial]);
  for (const state of reached) {
    for (const input of inputs)
      for (const { target } of movesOf(nfsm, state, input)) reached.add(target);
  }
  const representative = sortedSet(reached);
  const image = new Map(representative.map((state, index) => [state, index]));
  const renumbered = (move: Move): Move => ({ ...move, target: image.get(move.target) ?? NONE });
  const moves = representative.flatMap((state) =>
    inputs.map((input) => movesOf(nfsm, state, input).map(renumbered)),
  );
  return {
    nfsm: { ...nfsm, stateCount: reached.size, initial: image.get(nfsm.initial) ?? NONE, moves },
    names: { ...names, states: representative.map((state) => names.states[state]) },
    representative,
  };
}

export function transitionsOf({ nfsm, names }: NamedNfsm): NamedTransition[] {
  return nfsm.moves.flatMap((moves, cell) => {
    const [from, input] = [
      names.states[Math.floor(cell / nfsm.inputCount)],
      names.inputs[cell % nfsm.inputCount],
    ];
    return moves.map(({ output, target }) => ({
      from,
      input,
      output: names.outputs[output],
      to: names.states[target],
    }));
  });
}
