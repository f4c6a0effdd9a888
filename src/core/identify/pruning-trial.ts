/** What pruning saves in the search for partial UIOs, on random machines. */
import { Meter } from '../budget';
import { range, sum } from '../collections';
import { reachableStates } from '../machine/minimise';
import { randomMinimalMachine, type MachineSize } from '../machine/random';
import { Random } from '../random';
import { findPartialUios } from './partial-uio';
import { findUios } from './uio';

interface Tally {
  nodes: number;
  partialUios: number;
}

/** Totals over the states that have no UIO. */
export interface PruningTrial {
  readonly size: MachineSize;
  machines: number;
  states: number;
  readonly plain: Tally;
  readonly pruned: Tally;
}

/** On minimal, strongly connected machines. A machine that the budget cuts short does not count. */
export function pruningTrial(
  size: MachineSize,
  machines: number,
  random: Random,
  meter: Meter,
): PruningTrial {
  const tally = (): Tally => ({ nodes: 0, partialUios: 0 });
  const trial = { size, machines: 0, states: 0, plain: tally(), pruned: tally() };
  const states = range(size.states);
  while (trial.machines < machines) {
    const mealy = randomMinimalMachine(size, random);
    if (states.some((initial) => reachableStates({ ...mealy, initial }).size < size.states))
      continue;
    const searches = states
      .filter((state) => findUios(mealy, state, { meter }).kind === 'none')
      .map((state) => ({
        plain: findPartialUios(mealy, state, { meter }),
        pruned: findPartialUios(mealy, state, { meter, pruned: true }),
      }));
    if (meter.isExhausted) break;
    trial.machines++;
    trial.states += searches.length;
    for (const kind of ['plain', 'pruned'] as const) {
      trial[kind].nodes += sum(searches, (both) => both[kind].nodes);
      trial[kind].partialUios += sum(searches, (both) => both[kind].found.length);
    }
  }
  return trial;
}
