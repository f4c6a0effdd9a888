import { describe, expect, it } from 'vitest';
import { sampleMachine } from '../../testing/machines';
import { shortestOverlappingTour, shortestTour } from '../../testing/oracle-tours';
import { range, sum } from '../collections';
import { allTransitions, stateCover } from '../identify/cover';
import { nextState, transitionsAlong } from '../machine/mealy';
import { Random } from '../random';
import { endOf, lengthOf } from '../suite/script';
import { segmentsOf, tripsOf } from './balance';
import { planTour } from './tour';

/** Any words will do as identifiers: the tour only has to apply them. */
function* requests(count, alternatives, seed) {
  const random = new Random(seed);
  for (const round of range(count)) {
    const mealy = sampleMachine({ states: 1 + (round % 4), inputs: 2, outputs: 2 }, random);
    const word = () => range(random.below(3)).map(() => random.below(2));
    const identifiers = range(mealy.stateCount).map(() => range(alternatives).map(word));
    const transfers = allTransitions(mealy, stateCover(mealy));
    const segments = transfers
      .filter((_, index) => index === 1 || random.below(4) > 0)
      .map(({ state, input }) => ({
        from: state,
        tested: [input],
        identifiers: identifiers[nextState(mealy, state, input)],
      }));
    const duties = segments.map(({ from, tested, identifiers }) => ({
      from,
      words: identifiers.map((identifier) => [...tested, ...identifier]),
    }));
    const resets = round % 3 === 0 ? 'free' : 'needed';
    yield { mealy, duties, request: { segments, transfers, resets } };
  }
}

function expectToBeTour(mealy, { legs, isClosed }, duties) {
  let state = mealy.initial;
  let walk = ' ';
  const spell = (from, word) =>
    transitionsAlong(mealy, from, word)
      .map((transition) => `${transition.state}:${transition.input} `)
      .join('');
  for (const leg of legs) {
    if (leg.role !== 'reset') expect(leg.from).toBe(state);
    walk += leg.role === 'reset' ? 'reset ' : spell(state, leg.word);
    state = endOf(mealy, leg);
  }
  expect(legs[0].role).toBe('reset');
  if (isClosed) expect([state, walk.split('reset').length]).toEqual([mealy.initial, 2]);
  for (const { from, words } of duties) {
    expect(words.some((word) => walk.includes(` ${spell(from, word)}`))).toBe(true);
  }
}

describe.each([
  { name: 'one identifier', alternatives: 1, overlaps: 'none', oracle: shortestTour },
  { name: 'a choice of identifiers', alternatives: 2, overlaps: 'none', oracle: shortestTour },
  { name: 'overlaps', alternatives: 1, overlaps: 'optimal', oracle: shortestOverlappingTour },
  { name: 'greedy overlaps', alternatives: 1, overlaps: 'greedy', oracle: shortestOverlappingTour },
])('a tour with $name', ({ alternatives, overlaps, oracle }) => {
  it('takes every segment, and is within its stated slack of the shortest', () => {
    let exact = 0;
    for (const { mealy, duties, request } of requests(150, alternatives, 16)) {
      const tour = planTour(mealy, { ...request, overlaps });
      expectToBeTour(mealy, tour, duties);
      const length = lengthOf(tour.legs) - (tour.isClosed ? 1 : 0);
      const shortest = oracle(mealy, duties, { resets: !tour.isClosed });
      expect(length).toBeGreaterThanOrEqual(shortest);
      expect(length - tour.slack).toBeLessThanOrEqual(shortest);
      exact += tour.slack === 0 ? 1 : 0;
    }
    if (overlaps !== 'greedy') expect(exact).toBe(150);
  });
});

it('resets only where no closed tour exists', () => {
  for (const { mealy, duties, request } of requests(150, 1, 17)) {
    const { isClosed } = planTour(mealy, { ...request, resets: 'needed' });
    expect(isClosed).toBe(shortestTour(mealy, duties, { resets: false }) < Infinity);
  }
});

it('comes apart into segments and trips that balance every state', () => {
  for (const { mealy, request } of requests(150, 2, 18)) {
    const tour = planTour(mealy, request);
    const parts = [...segmentsOf(mealy, tour), ...tripsOf(mealy, tour)];
    const surplus = range(mealy.stateCount).map((state) =>
      sum(
        parts,
        ({ from, to, times = 1 }) => times * (Number(to === state) - Number(from === state)),
      ),
    );
    expect(surplus).toEqual(range(mealy.stateCount).map(() => 0));
    const length = sum(parts, ({ legs, times = 1 }) => times * lengthOf(legs));
    expect(length).toBe(lengthOf(tour.legs) - (tour.isClosed ? 1 : 0));
  }
});

it('finds no tour if the transfers do not lead to a segment', () => {
  const mealy = { stateCount: 2, inputCount: 1, initial: 0, next: Int32Array.of(1, 1) };
  const segments = [{ from: 1, tested: [0], identifiers: [[]] }];
  expect(planTour(mealy, { segments, transfers: [], resets: 'needed' })).toBeUndefined();
});
