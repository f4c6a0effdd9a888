import { definedCells, transitionAt } from '../machine/mealy';
import { machineFromNames, type Machine } from '../machine/model';
import type { Aligned } from './refute/witness';

/** As a document, to be drawn or saved. Unlike `decompile`, it leaves gaps as they are. */
export function documentOf({ mealy, names }: Pick<Aligned, 'mealy' | 'names'>): Machine {
  return machineFromNames({
    initial: names.states[mealy.initial],
    states: names.states,
    inputs: names.inputs,
    transitions: definedCells(mealy).map((cell) => {
      const { state, input } = transitionAt(mealy, cell);
      const [output, to] = [names.outputs[mealy.output[cell]], names.states[mealy.next[cell]]];
      return { from: names.states[state], input: names.inputs[input], output, to };
    }),
  });
}
