/** An adaptive experiment that tells in which state a complete observable machine began (a DTC). */
import type { Meter } from '../budget';
import { cheapest, range } from '../collections';
import type { Input, State } from '../machine/mealy';
import { movesFrom, outputsOf, targetsOf, type Nfsm, type StateSet } from './nfsm';
import { pairsOf, RDistinguishing } from './pairs';

/** The input to apply while the machine may be in any of two or more states. */
export type Policy = (states: StateSet) => Input;

export type DistinguishingTest =
  | { readonly kind: 'found'; readonly policy: Policy; readonly height?: number }
  /** No experiment tells these states apart. */
  | { readonly kind: 'none'; readonly stuck: StateSet }
  | { readonly kind: 'unknown' };

const WORK = 100_000_000;

/** Its height is the least possible, unless there were too many sets and pairs had to do. */
export function distinguishingTest(nfsm: Nfsm, meter: Meter): DistinguishingTest {
  const bySets = meter.attempt(() => solveSets(nfsm, meter), WORK);
  if (bySets) return bySets;
  return (!mergingIn(nfsm) && meter.attempt(() => solvePairs(nfsm, meter))) || { kind: 'unknown' };
}

/** Two states that go to one state on the same input and output. */
export function mergingIn(
  nfsm: Nfsm,
): { states: readonly [State, State]; input: Input } | undefined {
  const first = new Map<string, State>();
  for (const [cell, moves] of nfsm.moves.entries()) {
    const [state, input] = [Math.floor(cell / nfsm.inputCount), cell % nfsm.inputCount];
    for (const { output, target } of moves) {
      const earlier = first.get(`${input} ${output} ${target}`);
      if (earlier !== undefined) return { states: [earlier, state], input };
      first.set(`${input} ${output} ${target}`, state);
    }
  }
  return undefined;
}

interface Situation {
  readonly states: StateSet;
  /** For each input that merges no two of them, the situations that can follow. */
  readonly options: { readonly input: Input; readonly after: readonly Situation[] }[];
  solution?: { readonly input: Input; readonly height: number };
}

function solveSets(nfsm: Nfsm, meter: Meter): DistinguishingTest {
  const situations = reachableSituations(nfsm, meter);
  const [start] = situations.values();
  const heightOf = ({ states, solution }: Situation): number =>
    states.length <= 1 ? 0 : (solution?.height ?? Infinity);
  let open = [...situations.values()].filter((one) => heightOf(one) > 0);
  for (let height = 1; heightOf(start) === Infinity; height++) {
    meter.spend(10 * open.length * nfsm.inputCount);
    for (const situation of open) {
      const option = situation.options.find(({ after }) =>
        after.every((next) => heightOf(next) < height),
      );
      if (option) situation.solution = { input: option.input, height };
    }
    const left = open.filter(({ solution }) => !solution);
    if (left.length === open.length)
      return {
        kind: 'none',
        stuck: cheapest(left, ({ states }) => states.length).states,
      };
    open = left;
  }
  const policy: Policy = (states) => situations.get(states.join())?.solution?.input ?? 0;
  return { kind: 'found', policy, height: heightOf(start) };
}

function reachableSituations(nfsm: Nfsm, meter: Meter): Map<string, Situation> {
  const situations = new Map<string, Situation>();
  const situationOf = (states: StateSet): Situation => {
    const situation = situations.get(states.join()) ?? { states, options: [] };
    situations.set(states.join(), situation);
    return situation;
  };
  situationOf(range(nfsm.stateCount));
  for (const { states, options } of situations.values()) {
    for (const input of states.length > 1 ? range(nfsm.inputCount) : []) {
      meter.spend(200 + 60 * states.length);
      const moves = movesFrom(nfsm, states, input);
      const parts = outputsOf(moves).map((output) =>
        moves.filter((move) => move.output === output),
      );
      if (parts.some((part) => targetsOf(part).length < part.length)) continue;
      options.push({ input, after: parts.map((part) => situationOf(targetsOf(part))) });
    }
  }
  return situations;
}

/** Where no states merge, it is enough to play for whichever pair is closest to being told apart. */
function solvePairs(nfsm: Nfsm, meter: Meter): DistinguishingTest {
  const apart = new RDistinguishing(nfsm, meter);
  const stuck = pairsOf(nfsm.stateCount).find((pair) => !apart.holds(...pair));
  if (stuck) return { kind: 'none', stuck };
  const policy: Policy = (states) => {
    const entries = pairsOf(states.length).flatMap(
      ([one, other]) => apart.entry(states[one], states[other]) ?? [],
    );
    return cheapest(entries, ({ round }) => round).input;
  };
  return { kind: 'found', policy };
}
