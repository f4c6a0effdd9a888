import { NONE, range } from '../collections';
import type { Names } from './compile';
import { cellOf, nextState, outputOf, type Mealy, type State } from './mealy';
import { refine } from './refinement';

export interface Minimised {
  readonly mealy: Mealy;
  /** For each new state, the first reachable original state that it stands for. */
  readonly representative: readonly State[];
}

/** Drops unreachable states and merges equivalent ones. A minimal machine keeps its numbering. */
export function minimise(original: Mealy): Minimised {
  const { blockOf } = refine(original);
  const reachable = reachableStates(original);
  const stateOfBlock = new Int32Array(original.stateCount).fill(NONE);
  const representative: State[] = [];
  for (const state of range(original.stateCount)) {
    if (reachable.has(state) && stateOfBlock[blockOf[state]] === NONE) {
      stateOfBlock[blockOf[state]] = representative.push(state) - 1;
    }
  }
  const image = (state: State): State => stateOfBlock[blockOf[state]];
  return { mealy: quotient(original, representative, image), representative };
}

function quotient(original: Mealy, kept: State[], image: (state: State) => State): Mealy {
  const { inputCount } = original;
  const mealy = {
    stateCount: kept.length,
    inputCount,
    initial: image(original.initial),
    next: new Int32Array(kept.length * inputCount),
    output: new Int32Array(kept.length * inputCount),
  };
  kept.forEach((source, state) => {
    for (let input = 0; input < inputCount; input++) {
      mealy.next[cellOf(mealy, state, input)] = image(nextState(original, source, input));
      mealy.output[cellOf(mealy, state, input)] = outputOf(original, source, input);
    }
  });
  return mealy;
}

export function reachableStates(mealy: Mealy): Set<State> {
  const reached = new Set([mealy.initial]);
  for (const state of reached) {
    for (let input = 0; input < mealy.inputCount; input++) {
      reached.add(nextState(mealy, state, input));
    }
  }
  return reached;
}

/** Each state takes the name of its representative. */
export function withNames(
  minimised: Minimised,
  names: Names,
): Minimised & { readonly names: Names } {
  const states = minimised.representative.map((state) => names.states[state]);
  return { ...minimised, names: { ...names, states } };
}
