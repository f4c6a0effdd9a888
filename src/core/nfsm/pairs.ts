/** Telling two states of an observable machine apart, when each may answer in several ways. */
import type { Meter } from '../budget';
import { cheapest, distinctBy, range, sum } from '../collections';
import type { Input, State, Word } from '../machine/mealy';
import { maximalWords } from '../machine/words';
import { sortedSet } from '../sorted-sets';
import { agreeingMoves, movesOf, type Nfsm } from './nfsm';

export type StatePair = readonly [State, State];

export function pairsOf(stateCount: number): StatePair[] {
  return range(stateCount).flatMap((second) =>
    range(second).map((first): StatePair => [first, second]),
  );
}

/** The same in both directions. */
export function pairKey(one: State, other: State): number {
  const [low, high] = one < other ? [one, other] : [other, one];
  return (high * (high + 1)) / 2 + low;
}

function isDefinedAtBoth(nfsm: Nfsm, [one, other]: StatePair, input: Input): boolean {
  return movesOf(nfsm, one, input).length > 0 && movesOf(nfsm, other, input).length > 0;
}

function successors(nfsm: Nfsm, [one, other]: StatePair, input: Input): StatePair[] {
  return agreeingMoves(nfsm, one, other, input).map(([move, twin]) => [move.target, twin.target]);
}

interface Settled {
  readonly input: Input;
  readonly round: number;
  /** Of its sequences, and of the inputs in all of them. */
  readonly count: number;
  readonly length: number;
}

/**
 * No deterministic state can be a reduction of two r-distinguishable ones. In a deterministic
 * machine this is plain distinguishability, and each pair gets one shortest sequence.
 */
export class RDistinguishing {
  private readonly settled = new Map<number, Settled>();
  private readonly sets = new Map<number, Word[]>();

  constructor(
    private readonly nfsm: Nfsm,
    private readonly meter: Meter,
  ) {
    let open = pairsOf(nfsm.stateCount);
    for (let round = 1; open.length > 0; round++) {
      const before = open.length;
      open = open.filter((pair) => !this.settle(pair, round));
      if (open.length === before) break;
    }
  }

  holds(one: State, other: State): boolean {
    return this.settled.has(pairKey(one, other));
  }

  /** The first input, and the round in which the pair was settled. */
  entry(one: State, other: State): Pick<Settled, 'input' | 'round'> | undefined {
    return this.settled.get(pairKey(one, other));
  }

  /** W(s, t); empty if the states are not r-distinguishable. */
  words(one: State, other: State): Word[] {
    const key = pairKey(one, other);
    const entry = this.settled.get(key);
    if (!entry) return [];
    if (!this.sets.has(key)) {
      this.meter.spend(20 * entry.length);
      const rests = successors(this.nfsm, [one, other], entry.input).flatMap((pair) =>
        this.words(...pair),
      );
      this.sets.set(
        key,
        maximalWords(rests).map((rest) => [entry.input, ...rest]),
      );
    }
    return this.sets.get(key) ?? [];
  }

  /** The harmonised r-identifier. It is the empty sequence if the state has no rival to tell. */
  identifier(state: State): Word[] {
    return maximalWords(range(this.nfsm.stateCount).flatMap((other) => this.words(state, other)));
  }

  private settle(pair: StatePair, round: number): boolean {
    this.meter.spend(20 * this.nfsm.inputCount);
    const options = range(this.nfsm.inputCount).flatMap((input) => {
      if (!isDefinedAtBoth(this.nfsm, pair, input)) return [];
      const after = successors(this.nfsm, pair, input).map((next) =>
        this.settled.get(pairKey(...next)),
      );
      const earlier = after.filter((one) => one !== undefined).filter((one) => one.round < round);
      if (earlier.length < after.length) return [];
      const count = Math.max(
        1,
        sum(earlier, (one) => one.count),
      );
      return { input, round, count, length: count + sum(earlier, (one) => one.length) };
    });
    if (options.length > 0)
      this.settled.set(
        pairKey(...pair),
        cheapest(options, ({ length }) => length),
      );
    return options.length > 0;
  }
}

/** The pairs that can still have answered alike; undefined if the input is undefined or merges one. */
function advance(nfsm: Nfsm, pairs: readonly StatePair[], input: Input): StatePair[] | undefined {
  if (!pairs.every((pair) => isDefinedAtBoth(nfsm, pair, input))) return undefined;
  const next = pairs.flatMap((pair) => successors(nfsm, pair, input));
  if (next.some(([one, other]) => one === other)) return undefined;
  return distinctBy(next, (pair) => pairKey(...pair));
}

/** The length of the shortest prefix to which two states have no answer in common; 0 if there is none. */
export function disjointPrefix(nfsm: Nfsm, pair: StatePair, word: Word): number {
  let pairs: readonly StatePair[] | undefined = [pair];
  const place = word.findIndex(
    (input) => (pairs = pairs && advance(nfsm, pairs, input))?.length === 0,
  );
  return place + 1;
}

/** A shortest sequence that separates every one of these pairs; null if there is none. */
export function separatingSequence(
  nfsm: Nfsm,
  start: readonly StatePair[],
  meter: Meter,
): Word | null {
  const queue: { pairs: readonly StatePair[]; word: Word }[] = [{ pairs: start, word: [] }];
  const seen = new Set<string>();
  for (const { pairs, word } of queue) {
    if (pairs.length === 0) return word;
    for (const input of range(nfsm.inputCount)) {
      meter.spend(60 * pairs.length + word.length);
      const next = advance(nfsm, pairs, input);
      const key = next && sortedSet(next.map((pair) => pairKey(...pair))).join();
      if (!next || key === undefined || seen.has(key)) continue;
      seen.add(key);
      queue.push({ pairs: next, word: [...word, input] });
    }
  }
  return null;
}
