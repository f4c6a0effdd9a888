/**
 * The document form of a machine: plain, immutable, named data. It can be anything that a person
 * draws: partial, nondeterministic, or not yet connected. Algorithms use the compiled form.
 */

/** A number that cannot be passed where a number of another kind is expected. */
export type Kind<Name> = number & { readonly kind?: Name };

/** Ids survive edits; names and places in a list do not. */
export type StateId = Kind<'state id'>;
export type TransitionId = Kind<'transition id'>;

export interface MachineState {
  readonly id: StateId;
  /** Not empty, and unique in the machine. */
  readonly name: string;
}

export interface MachineTransition {
  readonly id: TransitionId;
  readonly from: StateId;
  readonly input: string;
  /** The empty string means "no output". */
  readonly output: string;
  readonly to: StateId;
}

/** One of several communicating machines. Its states are those that are connected with its initial one. */
export interface Component<Reference = StateId> {
  readonly name: string;
  readonly initial: Reference;
}

/** What makes a machine a system. Without `externalInputs`, all inputs can come from outside. */
export interface Composition<Reference = StateId> {
  readonly components?: readonly Component<Reference>[];
  readonly externalInputs?: readonly string[];
}

export interface Machine extends Composition {
  readonly states: readonly MachineState[];
  /** Null only while there are no states. */
  readonly initial: StateId | null;
  /** The alphabet, in order. It holds the input of every transition. */
  readonly inputs: readonly string[];
  readonly transitions: readonly MachineTransition[];
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Kept apart from the machine, so that moving a state invalidates no result. */
export type Positions = ReadonlyMap<StateId, Point>;

export interface NamedTransition {
  readonly from: string;
  readonly input: string;
  readonly output: string;
  readonly to: string;
}

/** A machine that refers to its states by name, as files do. */
export interface NamedMachine extends Composition<string> {
  readonly initial: string | null;
  readonly states?: readonly string[];
  readonly inputs?: readonly string[];
  readonly transitions: readonly NamedTransition[];
}

/** Numbers names in order of first appearance. */
export class Numbering {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.numberOf(name);
  }

  numberOf(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      number = this.names.push(name) - 1;
      this.numbers.set(name, number);
    }
    return number;
  }
}

/** States and inputs that are not declared follow the declared ones, by first appearance. */
export function machineFromNames(named: NamedMachine): Machine {
  const states = new Numbering(named.states);
  const inputs = new Numbering(named.inputs);
  const initial = named.initial === null ? null : states.numberOf(named.initial);
  const transitions = named.transitions.map(({ from, input, output, to }, id) => {
    inputs.numberOf(input);
    return { id, from: states.numberOf(from), input, output, to: states.numberOf(to) };
  });
  const composition = compositionWith(named, (name) => states.numberOf(name));
  return {
    ...composition,
    states: states.names.map((name, id) => ({ id, name })),
    initial,
    inputs: inputs.names,
    transitions,
  };
}

export function machineToNames(
  machine: Machine,
): NamedMachine & Required<Pick<NamedMachine, 'states' | 'inputs'>> {
  const names = new Map(machine.states.map(({ id, name }) => [id, name]));
  const nameOf = (id: StateId): string => names.get(id) ?? '';
  return {
    ...compositionWith(machine, nameOf),
    initial: machine.initial === null ? null : nameOf(machine.initial),
    states: [...names.values()],
    inputs: machine.inputs,
    transitions: machine.transitions.map(({ from, input, output, to }) => ({
      from: nameOf(from),
      input,
      output,
      to: nameOf(to),
    })),
  };
}

/** The same composition, with its states referred to in another way. Empty for a plain machine. */
export function compositionWith<From, To>(
  { components, externalInputs }: Composition<From>,
  refer: (state: From) => To,
): Composition<To> {
  if (!components?.length) return {};
  return {
    components: components.map(({ name, initial }) => ({ name, initial: refer(initial) })),
    ...(externalInputs && { externalInputs }),
  };
}

/** The same machine with other ids for its states. */
export function withStateIds(machine: Machine, idOf: (id: StateId) => StateId): Machine {
  return {
    ...compositionWith(machine, idOf),
    states: machine.states.map(({ id, name }) => ({ id: idOf(id), name })),
    initial: machine.initial === null ? null : idOf(machine.initial),
    inputs: machine.inputs,
    transitions: machine.transitions.map((one) => ({
      ...one,
      from: idOf(one.from),
      to: idOf(one.to),
    })),
  };
}
