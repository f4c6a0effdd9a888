import { compile, type CompiledMachine } from '../../core/machine/compile';
import {
  compositionWith,
  type Composition,
  type Machine,
  type StateId,
} from '../../core/machine/model';

/** A machine on its way from a worker. Rebuilding its objects is far quicker than cloning them. */
export interface PackedMachine {
  readonly compiled: CompiledMachine;
  readonly stateIds: readonly StateId[];
  readonly composition?: Composition;
}

export function pack(machine: Machine): PackedMachine {
  return {
    compiled: compile(machine),
    stateIds: machine.states.map(({ id }) => id),
    composition: compositionWith(machine, (id) => id),
  };
}

/** Transitions get new ids, in order. */
export function unpack({ compiled, stateIds, composition }: PackedMachine): Machine {
  const { names, source, input, output, target } = compiled;
  return {
    ...composition,
    states: stateIds.map((id, index) => ({ id, name: names.states[index] })),
    initial: stateIds[compiled.initial] ?? null,
    inputs: names.inputs,
    transitions: Array.from(source, (from, id) => ({
      id,
      from: stateIds[from],
      input: names.inputs[input[id]],
      output: names.outputs[output[id]],
      to: stateIds[target[id]],
    })),
  };
}
