/** Ways to choose the order in which the candidates are tested. */
import { cheapest, range } from '../../collections';
import type { TransferCandidate } from './candidates';
import { costOf, nextStop, planOrder, type CostedOrder, type Costing, type Stop } from './orders';

export const RULES = ['ratio', 'paper', 'climb', 'tabu', 'best'] as const;

export type OrderRule = (typeof RULES)[number];

export interface Swap {
  readonly cells: readonly [number, number];
  readonly change: number;
  readonly order: CostedOrder;
}

/** For fixed costs, exchanging neighbours shows that c/p is best. The paper sorts by (1 − p) c. */
export const SORT_KEYS = {
  ratio: ({ ifSound, candidate }: Stop): number => ifSound / candidate.probability,
  paper: ({ ifSound, candidate }: Stop): number => (1 - candidate.probability) * ifSound,
};

export const MOST_TO_PERMUTE = 7;

/** Undefined if the rule finds no valid order. */
export function orderBy(
  costing: Costing,
  rule: OrderRule,
  onSwap?: (swap: Swap) => void,
): CostedOrder | undefined {
  if (rule === 'best') return bestOrder(costing, []);
  if (rule === 'ratio' || rule === 'paper') return greedyOrder(costing, SORT_KEYS[rule]);
  const start = greedyOrder(costing, SORT_KEYS.paper);
  return start && (rule === 'climb' ? climb : tabuSearch)(costing, start, onSwap);
}

/**
 * Always takes the best of those that can be tested over trusted transitions. With resets, trust
 * only grows, so this finds a valid order if there is one (section 7).
 */
function greedyOrder(costing: Costing, key: (stop: Stop) => number): CostedOrder | undefined {
  const stops: Stop[] = [];
  while (stops.length < costing.candidates.length) {
    const possible = nextStops(costing, stops);
    if (possible.length === 0) return undefined;
    stops.push(cheapest(possible, key));
  }
  return costOf(stops);
}

function nextStops(costing: Costing, stops: readonly Stop[]): Stop[] {
  const isLeft = (candidate: TransferCandidate): boolean =>
    !stops.some((stop) => stop.candidate === candidate);
  return costing.candidates.filter(isLeft).flatMap((one) => nextStop(costing, stops, one) ?? []);
}

function bestOrder(costing: Costing, stops: readonly Stop[]): CostedOrder | undefined {
  if (costing.candidates.length > MOST_TO_PERMUTE) return undefined;
  if (stops.length === costing.candidates.length) return costOf(stops);
  const orders = nextStops(costing, stops).flatMap(
    (stop) => bestOrder(costing, [...stops, stop]) ?? [],
  );
  return orders.length > 0 ? cheapest(orders, ({ expected }) => expected) : undefined;
}

/** The valid orders that differ by an exchange of neighbours. */
function swapsFrom(costing: Costing, { stops, expected }: CostedOrder): Swap[] {
  const candidates = stops.map(({ candidate }) => candidate);
  return range(Math.max(0, stops.length - 1)).flatMap((place) => {
    const [first, second] = [candidates[place], candidates[place + 1]];
    const order = planOrder(costing, candidates.toSpliced(place, 2, second, first));
    return order
      ? { cells: [first.cell, second.cell], change: order.expected - expected, order }
      : [];
  });
}

/** Less than this is rounding. */
const NO_GAIN = 1e-9;

function climb(costing: Costing, start: CostedOrder, onSwap?: (swap: Swap) => void): CostedOrder {
  for (let order = start; ;) {
    const gains = swapsFrom(costing, order).filter(({ change }) => change < -NO_GAIN);
    if (gains.length === 0) return order;
    const swap = cheapest(gains, ({ change }) => change);
    onSwap?.(swap);
    order = swap.order;
  }
}

/**
 * The paper leaves the details open. A pair that was exchanged stays so for as many moves as there
 * are candidates, and the search ends after twice as many without a new best.
 */
function tabuSearch(
  costing: Costing,
  start: CostedOrder,
  onSwap?: (swap: Swap) => void,
): CostedOrder {
  const tenure = start.stops.length;
  const pairOf = ({ cells }: Swap): string => cells.toSorted((a, b) => a - b).join();
  const recent: string[] = [];
  let [order, best] = [start, start];
  for (let idle = 0; idle < 2 * tenure; idle++) {
    const isBest = (swap: Swap): boolean => swap.order.expected < best.expected - NO_GAIN;
    const allowed = swapsFrom(costing, order).filter(
      (swap) => isBest(swap) || !recent.includes(pairOf(swap)),
    );
    if (allowed.length === 0) break;
    const swap = cheapest(allowed, ({ change }) => change);
    onSwap?.(swap);
    if (recent.push(pairOf(swap)) > tenure) recent.shift();
    order = swap.order;
    if (isBest(swap)) [best, idle] = [order, -1];
  }
  return best;
}
