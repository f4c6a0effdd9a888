/** The UIOs of all states within one budget. */
import type { Meter } from '../budget';
import { range } from '../collections';
import { isPartial, type Mealy, type State, type Word } from '../machine/mealy';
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
