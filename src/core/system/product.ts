/** The observable product machine: what a system does, seen from outside. */
import { Meter, OutOfBudget, type Budget } from '../budget';
import { NONE, range } from '../collections';
import { accessSequence, stateCover } from '../identify/cover';
import { LIMITS } from '../limits';
import { decompile } from '../machine/compile';
import { claimName } from '../machine/edit';
import type { Fault } from '../machine/faults';
import { transitionAt, type Mealy, type Word } from '../machine/mealy';
import { minimise } from '../machine/minimise';
import type { Machine } from '../machine/model';
import { globalStep, initialVector, livelockOf, type System, type Vector } from './system';

export interface Product {
  /** Its inputs are the external ones. A livelock leads to a state that answers nothing else. */
  readonly mealy: Mealy;
  /** For each state. That after a livelock has none. */
  readonly vectors: readonly (Vector | undefined)[];
}

export function productOf(system: System, meter: Meter, fault?: Fault): Product {
  const inputCount = system.externalCount;
  const vectors: (Vector | undefined)[] = [initialVector(system)];
  const numbers = new Map([[String(vectors[0]), 0]]);
  const [next, output]: number[][] = [[], []];
  for (const from of vectors) {
    if (vectors.length > Math.min(LIMITS.states, LIMITS.transitions / inputCount))
      throw new OutOfBudget();
    for (const input of range(inputCount)) {
      const step = from
        ? globalStep(system, from, input, fault)
        : { cells: [], output: livelockOf(system) };
      meter.spend(100 + 100 * step.cells.length);
      const key = String(step.vector);
      if (!numbers.has(key)) numbers.set(key, vectors.push(step.vector) - 1);
      next.push(numbers.get(key) ?? NONE);
      output.push(step.output);
    }
  }
  return {
    mealy: {
      stateCount: vectors.length,
      inputCount,
      initial: 0,
      next: Int32Array.from(next),
      output: Int32Array.from(output),
    },
    vectors,
  };
}

export type ProductFlaw =
  /** A shortest test whose last input is never answered. */
  { readonly kind: 'livelock'; readonly word: Word } | { readonly kind: 'too-large' };

export interface Composed {
  /** Minimised. A state is named after the first global state that it stands for. */
  readonly machine: Machine;
  readonly vectors: Product['vectors'];
  /** Before minimising. */
  readonly globalStates: number;
}

/** A specification must not livelock, but an implementation may. */
export function compose(
  system: System,
  role: 'specification' | 'implementation',
  budget: Budget = {},
): Composed | ProductFlaw {
  const meter = new Meter(budget);
  const product = meter.attempt(() => productOf(system, meter));
  if (!product) return { kind: 'too-large' };
  const stuck = product.mealy.output.indexOf(livelockOf(system));
  if (stuck !== NONE && role === 'specification') {
    const { state, input } = transitionAt(product.mealy, stuck);
    return { kind: 'livelock', word: [...accessSequence(stateCover(product.mealy), state), input] };
  }
  const { mealy, representative } = minimise(product.mealy);
  const vectors = representative.map((state) => product.vectors[state]);
  const taken = new Set<string>();
  const states = vectors.map((vector) =>
    claimName(taken, vector?.map((state) => system.names.states[state]).join('·') ?? 'livelocked'),
  );
  const names = {
    ...system.names,
    states,
    inputs: system.names.inputs.slice(0, system.externalCount),
  };
  return { machine: decompile(mealy, names), vectors, globalStates: product.mealy.stateCount };
}
