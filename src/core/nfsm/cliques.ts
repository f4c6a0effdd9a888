import type { Meter } from '../budget';
import { cheapest, range } from '../collections';
import type { State } from '../machine/mealy';
import { sortedSet } from '../sorted-sets';
import type { StateSet } from './nfsm';

export interface Cliques {
  /** Sets of states that can be told apart in pairs, the largest first. Every state is in one. */
  readonly sets: readonly StateSet[];
  /** False if there were too many maximal sets, so that these are only some of them. */
  readonly areAll: boolean;
}

type AreApart = (one: State, other: State) => boolean;

const MOST_CLIQUES = 400;
const WORK = 20_000_000;

/** State counting is sound with any family that holds every state, so a greedy one may stand in. */
export function cliquesOf(stateCount: number, areApart: AreApart, meter: Meter): Cliques {
  const all = meter.attempt(() => maximalCliques(stateCount, areApart, meter), WORK);
  const sets = all ?? greedyCliques(stateCount, areApart);
  return {
    sets: sets.map(sortedSet).sort((a, b) => b.length - a.length || a[0] - b[0]),
    areAll: all !== undefined,
  };
}

/** Bron and Kerbosch's search, with a pivot. */
function maximalCliques(
  stateCount: number,
  areApart: AreApart,
  meter: Meter,
): State[][] | undefined {
  const cliques: State[][] = [];
  const pending = [{ members: [] as State[], open: range(stateCount), done: [] as State[] }];
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    const { members, open, done } = branch;
    if (open.length + done.length === 0 && cliques.push(members) > MOST_CLIQUES) return undefined;
    if (open.length === 0) continue;
    meter.spend((open.length + done.length) * open.length);
    const near = (state: State, states: State[]): State[] =>
      states.filter((other) => areApart(state, other));
    const pivot = cheapest([...open, ...done], (state) => -near(state, open).length);
    for (const state of open.filter((one) => !areApart(pivot, one))) {
      pending.push({
        members: [...members, state],
        open: near(state, open),
        done: near(state, done),
      });
      open.splice(open.indexOf(state), 1);
      done.push(state);
    }
  }
  return cliques;
}

function greedyCliques(stateCount: number, areApart: AreApart): State[][] {
  const cliques: State[][] = [];
  const left = new Set(range(stateCount));
  for (const seed of left) {
    const members = [seed];
    for (const state of [...left, ...range(stateCount).filter((one) => !left.has(one))]) {
      if (members.every((member) => areApart(member, state))) members.push(state);
    }
    for (const member of members) left.delete(member);
    cliques.push(members);
  }
  return cliques;
}
