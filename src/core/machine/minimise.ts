import { NONE, range } from '../collections';
import { sortedSet } from '../sorted-sets';
import type { Names } from './compile';
import { blankTable, cellOf, nextState, outputOf, type Mealy, type State } from './mealy';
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

/** For a partial machine, which has no single minimal form. */
export function reachableOnly(original: Mealy): Minimised {
  const representative = sortedSet(reachableStates(original));
  const images = new Map(representative.map((state, index) => [state, index]));
  const image = (state: State): State => images.get(state) ?? NONE;
  return { mealy: quotient(original, representative, image), representative };
}

function quotient(original: Mealy, kept: State[], image: (state: State) => State): Mealy {
  const mealy = blankTable(kept.length, original.inputCount, image(original.initial));
  kept.forEach((source, state) => {
    for (let input = 0; input < mealy.inputCount; input++) {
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
      const target = nextState(mealy, state, input);
      if (target !== NONE) reached.add(target);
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
