/** Getting to a state whatever the machine chooses: by fixed inputs, or by adapting to its outputs. */
import type { Meter } from '../budget';
import { NONE, range } from '../collections';
import type { Input, State, Word } from '../machine/mealy';
import { inputsAt, movesFrom, movesOf, targetsOf, type Nfsm, type StateSet } from './nfsm';

export interface ReachedSet {
  readonly states: StateSet;
  readonly word: Word;
}

export interface DeterministicCover {
  /** For each d-reachable state, in the order found, a shortest sequence that can lead nowhere else. */
  readonly access: ReadonlyMap<State, Word>;
  /** The first sets that the search met. */
  readonly sets: readonly ReachedSet[];
  /** If not, further states may be d-reachable. Methods stay sound without them. */
  readonly isExhaustive: boolean;
}

const MOST_SETS = 20_000;
const SETS_KEPT = 60;

export function deterministicCover(
  nfsm: Nfsm,
  meter: Meter,
  from: State = nfsm.initial,
): DeterministicCover {
  const queue: ReachedSet[] = [{ states: [from], word: [] }];
  const seen = new Set([String(from)]);
  const access = new Map<State, Word>([[from, []]]);
  const isDone = (): boolean => access.size === nfsm.stateCount;
  let index = 0;
  for (; index < Math.min(queue.length, MOST_SETS + nfsm.stateCount) && !isDone(); index++) {
    const { states, word } = queue[index];
    for (const input of range(nfsm.inputCount)) {
      meter.spend(20 * states.length + word.length);
      if (states.some((state) => movesOf(nfsm, state, input).length === 0)) continue;
      const next = targetsOf(movesFrom(nfsm, states, input));
      if (seen.has(next.join())) continue;
      seen.add(next.join());
      queue.push({ states: next, word: [...word, input] });
      if (next.length === 1) access.set(next[0], [...word, input]);
    }
  }
  return {
    access,
    sets: queue.slice(0, SETS_KEPT),
    isExhaustive: isDone() || index === queue.length,
  };
}

/** For each state, the input that leads towards the target whatever is answered; else NONE. */
export interface Transfer {
  readonly target: State;
  readonly input: readonly Input[];
  /** The most inputs that it takes; Infinity if the target is not definitely reachable. */
  readonly rank: readonly number[];
}

export function transferTo(nfsm: Nfsm, target: State, meter: Meter): Transfer {
  const states = range(nfsm.stateCount);
  const rank = states.map((state) => (state === target ? 0 : Infinity));
  const input = states.map((): Input => NONE);
  for (let round = 1, isGrowing = true; isGrowing; round++) {
    isGrowing = false;
    for (const state of states.filter((one) => rank[one] === Infinity)) {
      meter.spend(10 * nfsm.inputCount);
      const leadsOn = (one: Input): boolean =>
        movesOf(nfsm, state, one).every((move) => rank[move.target] < round);
      input[state] = inputsAt(nfsm, state).find(leadsOn) ?? NONE;
      if (input[state] !== NONE) [rank[state], isGrowing] = [round, true];
    }
  }
  return { target, input, rank };
}
