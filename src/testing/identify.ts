import { NONE, range } from '../core/collections';
import type { Mealy } from '../core/machine/mealy';
import { Random } from '../core/random';
import { sampleMachine } from './machines';

/** Seeded minimal machines of 1 to `mostStates` states, with few inputs and outputs. */
export function smallMachines(count: number, mostStates: number): Mealy[] {
  const random = new Random(count);
  return range(count).map((index) => {
    const states = 1 + (index % mostStates);
    const size = { states, inputs: 2 + random.below(2), outputs: 2 + (random.below(4) >> 1) };
    return sampleMachine(size, random);
  });
}

/** The machine without about a fifth of its transitions. */
export function withGaps(mealy: Mealy, random: Random): Mealy {
  const next = mealy.next.map((target) => (random.below(5) === 0 ? NONE : target));
  return {
    ...mealy,
    next,
    output: mealy.output.map((o, cell) => (next[cell] === NONE ? NONE : o)),
  };
}
