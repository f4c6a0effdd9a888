import { bucket, bucketsOf, NONE, type Buckets } from '../collections';
import { cellOf, type Mealy, type State } from './mealy';
import { machineFromNames, Numbering, type Machine } from './model';

export interface Names {
  readonly states: readonly string[];
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

/** Any machine, as integers. States and transitions are numbered as the document lists them. */
export interface CompiledMachine {
  readonly names: Names;
  /** NONE if there are no states. */
  readonly initial: State;
  readonly source: Int32Array;
  readonly input: Int32Array;
  readonly output: Int32Array;
  readonly target: Int32Array;
  /** The transitions that leave each state. */
  readonly outgoing: Buckets;
}

export function compile(machine: Machine): CompiledMachine {
  const { states, transitions } = machine;
  const stateNumbers = new Map(states.map(({ id }, index) => [id, index]));
  const inputs = new Numbering(machine.inputs);
  const outputs = new Numbering();
  const column = (): Int32Array => new Int32Array(transitions.length);
  const [source, input, output, target] = [column(), column(), column(), column()];
  transitions.forEach((transition, index) => {
    source[index] = stateNumbers.get(transition.from) ?? NONE;
    input[index] = inputs.numberOf(transition.input);
    output[index] = outputs.numberOf(transition.output);
    target[index] = stateNumbers.get(transition.to) ?? NONE;
  });
  return {
    names: { states: states.map(({ name }) => name), inputs: inputs.names, outputs: outputs.names },
    initial: states.findIndex(({ id }) => id === machine.initial),
    source,
    input,
    output,
    target,
    outgoing: bucketsOf(source, states.length),
  };
}

export function transitionsFrom(machine: CompiledMachine, state: State): Int32Array {
  return bucket(machine.outgoing, state);
}

/** The dense tables of a machine that is known to be complete and deterministic. */
export function toMealy(machine: CompiledMachine): Mealy {
  const stateCount = machine.names.states.length;
  const inputCount = machine.names.inputs.length;
  const next = new Int32Array(stateCount * inputCount);
  const output = new Int32Array(stateCount * inputCount);
  const mealy = { stateCount, inputCount, initial: machine.initial, next, output };
  machine.source.forEach((state, transition) => {
    const cell = cellOf(mealy, state, machine.input[transition]);
    next[cell] = machine.target[transition];
    output[cell] = machine.output[transition];
  });
  return mealy;
}

/** The tables of a deterministic machine, with NONE in both where a transition is undefined. */
export function toPartialMealy(machine: CompiledMachine): Mealy {
  const mealy = toMealy(machine);
  const isDefined = new Uint8Array(mealy.next.length);
  machine.source.forEach(
    (state, index) => (isDefined[cellOf(mealy, state, machine.input[index])] = 1),
  );
  const withGaps = (column: Int32Array): Int32Array =>
    column.map((value, cell) => (isDefined[cell] ? value : NONE));
  return { ...mealy, next: withGaps(mealy.next), output: withGaps(mealy.output) };
}

export function decompile(mealy: Mealy, names: Names): Machine {
  return machineFromNames({
    initial: names.states[mealy.initial],
    states: names.states,
    inputs: names.inputs,
    transitions: Array.from(mealy.next, (target, cell) => ({
      from: names.states[Math.floor(cell / mealy.inputCount)],
      input: names.inputs[cell % mealy.inputCount],
      output: names.outputs[mealy.output[cell]],
      to: names.states[target],
    })),
  });
}
