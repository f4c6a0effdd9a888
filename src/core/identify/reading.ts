/** How the searches read an input for which a state has no transition. */
import { compile, toMealy, type CompiledMachine, type Names } from '../machine/compile';
import { isPartial, type Mealy } from '../machine/mealy';
import { machineFromNames } from '../machine/model';
import { completeWithLoops, completeWithSink } from '../machine/remedies';

export const READINGS = ['specified', 'loops', 'sink'] as const;
export type Reading = (typeof READINGS)[number];

export interface NamedMealy {
  readonly mealy: Mealy;
  readonly names: Names;
}

export function asSpecified(machine: CompiledMachine): NamedMealy {
  return { mealy: toMealy(machine), names: machine.names };
}

/** States keep their numbers; the error state of `sink` comes after them. */
export function readAs(machine: CompiledMachine, reading: Reading): NamedMealy {
  const specified = asSpecified(machine);
  if (reading === 'specified' || !isPartial(specified.mealy)) return specified;
  const { states, inputs, outputs } = machine.names;
  const drawn = machineFromNames({
    initial: states[machine.initial],
    states,
    inputs,
    transitions: Array.from(machine.source, (source, index) => ({
      from: states[source],
      input: inputs[machine.input[index]],
      output: outputs[machine.output[index]],
      to: states[machine.target[index]],
    })),
  });
  return asSpecified(compile((reading === 'loops' ? completeWithLoops : completeWithSink)(drawn)));
}
