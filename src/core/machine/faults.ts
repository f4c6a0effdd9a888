import { range } from '../collections';
import type { Names } from './compile';
import {
  cellOf,
  copyOf,
  transitionAt,
  type Mealy,
  type Output,
  type State,
  type Word,
} from './mealy';
import type { NamedTransition } from './model';

/** A transition as a faulty machine has it. Its output, its target or both are not as specified. */
export interface Fault {
  readonly cell: number;
  readonly output: Output;
  readonly target: State;
}

/** Of two faults in one transition, the later one holds. */
export function withFaults(mealy: Mealy, faults: readonly Fault[]): Mealy {
  const mutant = copyOf(mealy);
  for (const fault of faults) plant(mutant, fault);
  return mutant;
}

export function plant(mutant: Mealy, { cell, output, target }: Fault): void {
  mutant.output[cell] = output;
  mutant.next[cell] = target;
}

/** A transition as this machine has it. */
export function entryAt(mealy: Mealy, cell: number): Fault {
  return { cell, output: mealy.output[cell], target: mealy.next[cell] };
}

/** For two machines with the same states and inputs. */
export function faultsBetween(mealy: Mealy, mutant: Mealy): Fault[] {
  return range(mealy.next.length)
    .filter((c) => mutant.next[c] !== mealy.next[c] || mutant.output[c] !== mealy.output[c])
    .map((cell) => entryAt(mutant, cell));
}

/** What a mutant answers after a reset. Its tables are not built, as there may be thousands. */
export function responseWith(mealy: Mealy, faults: readonly Fault[], word: Word): Output[] {
  let state = mealy.initial;
  return word.map((input) => {
    const cell = cellOf(mealy, state, input);
    const fault = faults.find((one) => one.cell === cell);
    state = fault?.target ?? mealy.next[cell];
    return fault?.output ?? mealy.output[cell];
  });
}

/** With one output only, a wrong one has to be new. */
export function outputCountOf(mealy: Mealy): number {
  return mealy.output.reduce((most, output) => Math.max(most, output + 1), 2);
}

export function namedFault(
  mealy: Mealy,
  names: Names,
  { cell, output, target }: Fault,
): NamedTransition {
  const { state, input } = transitionAt(mealy, cell);
  const [from, to] = [names.states[state], names.states[target]];
  return { from, input: names.inputs[input], output: names.outputs[output], to };
}

/** A fault may give a machine with one output a second one, which then needs a name. */
export function withSpareOutput(names: Names): Names {
  if (names.outputs.length > 1) return names;
  return { ...names, outputs: [...names.outputs, `not ${names.outputs[0]}`] };
}
