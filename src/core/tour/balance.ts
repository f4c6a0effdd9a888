/** Takes a finished tour apart again, into its segments and the transfers that balance them. */
import { groupBy, range } from '../collections';
import type { Mealy, State } from '../machine/mealy';
import { endOf, isTransfer, resetFrom, type Leg } from '../suite/script';
import type { Tour } from './tour';

/** Legs that follow each other. */
export interface Stretch {
  readonly from: State;
  readonly to: State;
  readonly legs: readonly Leg[];
}

export interface Trip extends Stretch {
  readonly times: number;
}

/** Each begins with the transfers to a segment, and ends with that segment. */
export function stretchesOf({ legs }: Tour): Leg[][] {
  const stretches: Leg[][] = [[]];
  legs.forEach((leg, index) => {
    const follows = index > 0 && !isTransfer(legs[index - 1]);
    if (follows && leg.role !== 'identifier') stretches.push([]);
    stretches[stretches.length - 1].push(leg);
  });
  return stretches;
}

/** By state and input. Segments that overlap count as one. */
export function segmentsOf(mealy: Mealy, { legs }: Tour): Stretch[] {
  const groups: Leg[][] = [];
  for (const leg of legs.filter((one) => !isTransfer(one))) {
    if (leg.role === 'tested') groups.push([leg]);
    else groups[groups.length - 1].push(leg);
  }
  return groups
    .map((group) => stretchOf(mealy, group))
    .sort((a, b) => a.from - b.from || a.legs[0].word[0] - b.legs[0].word[0]);
}

/**
 * The transfers, as trips from a state with a surplus to one with a deficit; and then as round
 * trips, which balance nothing but join the parts of the tour.
 */
export function tripsOf(mealy: Mealy, tour: Tour): Trip[] {
  const unused = groupBy(cyclicTransfers(mealy, tour), ({ from }) => from);
  const surplus = new Int32Array(mealy.stateCount);
  for (const leg of [...unused.values()].flat()) {
    surplus[leg.from]++;
    surplus[endOf(mealy, leg)]--;
  }
  const follow = (from: State, isGoal: (state: State) => boolean): Stretch => {
    const legs: Leg[] = [];
    for (let leg = unused.get(from)?.pop(); leg;) {
      legs.push(leg);
      const state = endOf(mealy, leg);
      leg = isGoal(state) ? undefined : unused.get(state)?.pop();
    }
    return stretchOf(mealy, legs);
  };

  const trips: Stretch[] = [];
  for (const from of range(mealy.stateCount)) {
    for (; surplus[from] > 0; surplus[from]--) {
      trips.push(follow(from, (state) => surplus[state] < 0));
      surplus[trips[trips.length - 1].to]++;
    }
  }
  for (const [from, legs] of unused) {
    while (legs.length > 0) trips.push(follow(from, (state) => state === from));
  }
  const alike = groupBy(trips, ({ from, legs }) => `${from}:${legs.map((l) => l.word).join(';')}`);
  return [...alike.values()].map((group) => ({ ...group[0], times: group.length }));
}

/** Each reset leaves the state in which the test before it ended; the first, that of the last. */
function cyclicTransfers(mealy: Mealy, { legs, isClosed }: Tour): Leg[] {
  const cycle = isClosed ? legs.slice(1) : legs;
  return cycle
    .map((leg, i) => (leg.role === 'reset' ? resetFrom(endOf(mealy, cycle.at(i - 1) ?? leg)) : leg))
    .filter(isTransfer);
}

function stretchOf(mealy: Mealy, legs: readonly Leg[]): Stretch {
  return { from: legs[0].from, to: endOf(mealy, legs[legs.length - 1]), legs };
}
