import { bucket, bucketsOf, NONE, type Buckets } from '../collections';
import { blankTable, cellOf, definedCells, sourceOf, type Mealy, type State } from './mealy';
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

/** The tables of a machine that is known to be deterministic. It may be partial. */
export function toMealy(machine: CompiledMachine): Mealy {
  const { states, inputs } = machine.names;
  const mealy = blankTable(states.length, inputs.length, machine.initial);
  machine.source.forEach((state, transition) => {
    const cell = cellOf(mealy, state, machine.input[transition]);
    mealy.next[cell] = machine.target[transition];
    mealy.output[cell] = machine.output[transition];
  });
  return mealy;
}

/** The tables may be partial. */
export function decompile(mealy: Mealy, names: Names): Machine {
  return machineFromNames({
    initial: names.states[mealy.initial],
    states: names.states,
    inputs: names.inputs,
    transitions: definedCells(mealy).map((cell) => ({
      from: names.states[sourceOf(mealy, cell)],
      input: names.inputs[cell % mealy.inputCount],
      output: names.outputs[mealy.output[cell]],
      to: names.states[mealy.next[cell]],
    })),
  });
}

/** The machine with its inputs and outputs numbered as in `names`; those that it adds come last. */
export function inSymbolsOf(
  names: Omit<Names, 'states'>,
  machine: CompiledMachine,
): CompiledMachine {
  const [inputs, outputs] = [new Numbering(names.inputs), new Numbering(names.outputs)];
  return {
    ...machine,
    input: machine.input.map((input) => inputs.numberOf(machine.names.inputs[input])),
    output: machine.output.map((output) => outputs.numberOf(machine.names.outputs[output])),
    names: { states: machine.names.states, inputs: inputs.names, outputs: outputs.names },
  };
}
