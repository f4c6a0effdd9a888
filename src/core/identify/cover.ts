import { NONE } from '../collections';
import { nextState, type Mealy, type State, type Transition, type Word } from '../machine/mealy';

/** A shortest access sequence for every state, as a breadth-first tree in alphabet order. */
export interface StateCover {
  /** The states as the search met them; the initial state is first. */
  readonly order: readonly State[];
  /** The source and input of the transition that first reached each state. */
  readonly parent: Int32Array;
  readonly input: Int32Array;
  readonly depth: Int32Array;
}

export function stateCover(mealy: Mealy): StateCover {
  const column = (): Int32Array => new Int32Array(mealy.stateCount).fill(NONE);
  const cover = { order: [mealy.initial], parent: column(), input: column(), depth: column() };
  cover.depth[mealy.initial] = 0;
  for (const state of cover.order) {
    for (let input = 0; input < mealy.inputCount; input++) {
      const target = nextState(mealy, state, input);
      if (target === NONE || cover.depth[target] !== NONE) continue;
      cover.order.push(target);
      cover.parent[target] = state;
      cover.input[target] = input;
      cover.depth[target] = cover.depth[state] + 1;
    }
  }
  return cover;
}

export function accessSequence(cover: StateCover, state: State): Word {
  const inputs = [];
  for (let at = state; cover.parent[at] !== NONE; at = cover.parent[at]) {
    inputs.push(cover.input[at]);
  }
  return inputs.reverse();
}

/** The transitions that a suite has to verify: in cover order, then alphabet order. */
export function transitionsOutside(mealy: Mealy, cover: StateCover): Transition[] {
  const transitions = [];
  for (const state of cover.order) {
    for (let input = 0; input < mealy.inputCount; input++) {
      const target = nextState(mealy, state, input);
      const inCover = cover.parent[target] === state && cover.input[target] === input;
      if (!inCover) transitions.push({ state, input });
    }
  }
  return transitions;
}
