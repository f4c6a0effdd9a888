/** The order among the states of a partial deterministic machine (Petrenko and Yevtushenko 2000). */
import type { Meter } from '../budget';
import { range } from '../collections';
import type { State } from '../machine/mealy';
import { inputsAt, movesOf, type Nfsm } from './nfsm';

/** Whether every sequence that is defined at `lower` is defined at `upper`, with the same outputs. */
export type Covers = (upper: State, lower: State) => boolean;

export function coveringOf(nfsm: Nfsm, meter: Meter): Covers {
  const { stateCount } = nfsm;
  const isKept = new Uint8Array(stateCount ** 2).fill(1);
  const covers: Covers = (upper, lower) => isKept[upper * stateCount + lower] === 1;
  const inputs = range(stateCount).map((state) => inputsAt(nfsm, state));
  const matches = (upper: State, lower: State): boolean =>
    inputs[lower].every((input) => {
      const [wanted, given] = [movesOf(nfsm, lower, input)[0], movesOf(nfsm, upper, input).at(0)];
      return given?.output === wanted.output && covers(given.target, wanted.target);
    });
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    meter.spend(isKept.length);
    isKept.forEach((kept, pair) => {
      if (kept && !matches(Math.floor(pair / stateCount), pair % stateCount))
        [isKept[pair], hasChanged] = [0, true];
    });
  }
  return covers;
}

/** The initial state, and one state of each top class of the order. Every state is covered by one. */
export function coreOf({ stateCount, initial }: Nfsm, covers: Covers): State[] {
  const states = range(stateCount);
  const isTop = (state: State): boolean =>
    states.every((other) => !covers(other, state) || covers(state, other));
  const core = [initial];
  for (const state of states.filter(isTop)) {
    if (!core.some((member) => covers(member, state))) core.push(state);
  }
  return core;
}
