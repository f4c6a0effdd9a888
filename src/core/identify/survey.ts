/** The UIOs of all states within one budget, and what pruning saves on random machines. */
import type { Meter } from '../budget';
import { range, sum } from '../collections';
import { isPartial, type Mealy, type State, type Word } from '../machine/mealy';
import { reachableStates } from '../machine/minimise';
import { randomMinimalMachine, type MachineSize } from '../machine/random';
import type { Random } from '../random';
import { adaptiveExperiment, uiosIn } from './adaptive';
import { rivalsOf } from './exclusion';
import { findPartialUios } from './partial-uio';
import { splittingTree } from './splitting-tree';
import { findUios, type UioResult } from './uio';
import { chooseCover } from './uio-cover';

export interface Surveyed {
  readonly uio: UioResult;
  /** Where there is no UIO: partial ones that together rule out every rival, if some were found. */
  readonly cover?: readonly Word[];
  /** Where the search was cut short: a UIO from the splitting tree, which may not be a shortest. */
  readonly spare?: Word;
}

const UNTRIED: Surveyed = { uio: { kind: 'unknown', cut: 'budget', nodes: 0 } };
const GROWTH = 6;
const SPARES_WORK = 100_000_000;
const COVER_WORK = 1_500_000;

/** All open states get a turn, and then a longer one, so that a hard state starves no other. */
export function surveyUios(mealy: Mealy, states: readonly State[], meter: Meter): Surveyed[] {
  const spares = sparesFor(mealy, meter);
  const results = states.map(() => UNTRIED);
  let open = range(states.length);
  let settled = 0;
  for (let work = 4 * mealy.next.length + 10_000; open.length > 0; work *= GROWTH) {
    open = open.filter((index) => {
      if (meter.isExhausted) return false;
      meter.report('identifying', settled / states.length);
      const uio = findUios(mealy, states[index], { meter, work });
      const cover = uio.kind === 'none' ? coverFor(mealy, states[index], meter) : undefined;
      results[index] = { uio, cover };
      if (uio.kind === 'unknown' && uio.cut === 'budget') return true;
      settled++;
      return false;
    });
  }
  return results.map((result, index) =>
    result.uio.kind === 'unknown' ? { ...result, spare: spares?.get(states[index]) } : result,
  );
}

function sparesFor(mealy: Mealy, meter: Meter): Map<State, Word> | undefined {
  if (isPartial(mealy)) return undefined;
  const read = (): Map<State, Word> =>
    uiosIn(adaptiveExperiment(splittingTree(mealy, undefined, meter), meter));
  return meter.attempt(read, SPARES_WORK);
}

function coverFor(mealy: Mealy, state: State, meter: Meter): Word[] | undefined {
  const budget = { meter, work: COVER_WORK };
  const { found } = findPartialUios(mealy, state, { ...budget, pruned: true, innerNodes: true });
  const cover = chooseCover(rivalsOf(mealy, state), found, budget);
  return cover.kind === 'covered' ? cover.best.map((index) => found[index].word) : undefined;
}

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
