import { range } from '../collections';
import type { Random } from '../random';
import type { Names } from './compile';
import type { Mealy } from './mealy';
import { minimise } from './minimise';

export interface MachineSize {
  readonly states: number;
  readonly inputs: number;
  readonly outputs: number;
}

/** s0, s1 and so on for the states, i0 for the inputs and o0 for the outputs. */
export function numberedNames({ states, inputs, outputs }: MachineSize): Names {
  const numbered = (prefix: string, count: number): string[] =>
    range(count).map((index) => prefix + index);
  return {
    states: numbered('s', states),
    inputs: numbered('i', inputs),
    outputs: numbered('o', outputs),
  };
}

/** A random spanning tree makes every state reachable; the other targets and outputs are uniform. */
export function randomMachine({ states, inputs, outputs }: MachineSize, random: Random): Mealy {
  const next = Int32Array.from({ length: states * inputs }, () => random.below(states));
  const output = next.map(() => random.below(outputs));
  const freeCells = range(inputs);
  for (let state = 1; state < states; state++) {
    const index = random.below(freeCells.length);
    next[freeCells[index]] = state;
    freeCells[index] = freeCells[freeCells.length - 1];
    freeCells.pop();
    for (let input = 0; input < inputs; input++) freeCells.push(state * inputs + input);
  }
  return { stateCount: states, inputCount: inputs, initial: 0, next, output };
}

/** Draws until the machine is minimal. More than one state needs at least two outputs. */
export function randomMinimalMachine(size: MachineSize, random: Random): Mealy {
  if (size.inputs < 1 || size.outputs < Math.min(size.states, 2)) {
    throw new RangeError('No minimal machine has this size.');
  }
  for (;;) {
    const machine = randomMachine(size, random);
    if (minimise(machine).mealy.stateCount === size.states) return machine;
  }
}
