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

export interface Machine {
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
export interface NamedMachine {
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
  return {
    states: states.names.map((name, id) => ({ id, name })),
    initial,
    inputs: inputs.names,
    transitions,
  };
}

export function machineToNames(machine: Machine): Required<NamedMachine> {
  const names = new Map(machine.states.map(({ id, name }) => [id, name]));
  const nameOf = (id: StateId): string => names.get(id) ?? '';
  return {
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
