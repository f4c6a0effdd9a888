/** Telling states apart with only those transitions that can be trusted. */
import type { Meter } from '../budget';
import { cheapest, NONE, range } from '../collections';
import { specifiedLength } from '../identify/exclusion';
import { cellOf, type Input, type Mealy, type Word } from '../machine/mealy';
import { distinctWords } from '../machine/words';
import { pairKey, type StatePair } from '../nfsm/pairs';

/** What is known of a transition of the implementation. */
export const [UNKNOWN, OUTPUT_KNOWN, KNOWN] = [0, 1, 2];

const PAIRS_CONSULTED = 12;
const MOST_UNIVERSAL_WORDS = 2000;

export class TrustedSeparation {
  private readonly inseparable = new Set<number>();

  /** `known` is by cell. */
  constructor(
    readonly mealy: Mealy,
    private readonly known: Uint8Array,
    private readonly meter: Meter,
  ) {}

  /** The length of the prefix that separates two states; 0 if there is none. */
  lengthOn(pair: StatePair, word: Word): number {
    let at: ReturnType<TrustedSeparation['step']> = pair;
    for (let length = 1; length <= word.length && typeof at !== 'string'; length++) {
      at = this.step(at, word[length - 1]);
      if (at === 'separated') return length;
    }
    return 0;
  }

  /** The first of the words that separates two states, cut to what it takes. */
  firstIn(words: readonly Word[], pair: StatePair): Word | undefined {
    const word = words.find((one) => this.lengthOn(pair, one) > 0);
    return word?.slice(0, this.lengthOn(pair, word));
  }

  shortest(start: StatePair): Word | undefined {
    if (this.inseparable.has(pairKey(...start))) return undefined;
    const queue = [{ pair: start, word: [] as Word }];
    const seen = new Set([pairKey(...start)]);
    for (const { pair, word } of queue) {
      this.meter.spend(20 * this.mealy.inputCount);
      for (const input of range(this.mealy.inputCount)) {
        const next = this.step(pair, input);
        if (next === 'separated') return [...word, input];
        if (next === 'lost' || seen.has(pairKey(...next)) || this.inseparable.has(pairKey(...next)))
          continue;
        seen.add(pairKey(...next));
        queue.push({ pair: next, word: [...word, input] });
      }
    }
    for (const key of seen) this.inseparable.add(key);
    return undefined;
  }

  /** Adds words that each separate many pairs, until all are separated that can be. With `pool`, only its words are taken. */
  extended(
    words: readonly Word[],
    pairs: readonly StatePair[],
    pool?: readonly Word[],
  ): { words: Word[]; left: StatePair[] } {
    const all = [...words];
    let left = this.unseparated(pairs, words);
    for (let word = this.next(left, pool); word; word = this.next(left, pool)) {
      all.push(word);
      left = this.unseparated(left, [word]);
    }
    return { words: all, left };
  }

  private unseparated(pairs: readonly StatePair[], words: readonly Word[]): StatePair[] {
    this.meter.spend(10 * pairs.length * (1 + words.length));
    return pairs.filter((pair) => words.every((word) => this.lengthOn(pair, word) === 0));
  }

  private next(pairs: readonly StatePair[], pool?: readonly Word[]): Word | undefined {
    if (!pool) return this.grown(pairs);
    const best = cheapest([[], ...pool], (word) => this.unseparated(pairs, [word]).length);
    return best.length > 0 ? best : undefined;
  }

  /** It goes on while that separates more: a longer sequence is cheaper than another test. */
  private grown(pairs: readonly StatePair[]): Word | undefined {
    let word: Word = [];
    for (
      let live = pairs, options = this.optionsFor(live);
      options.length > 0;
      options = this.optionsFor(live)
    ) {
      const outcomes = options.map((option) => ({ option, ...this.after(live, option) }));
      const best = cheapest(
        outcomes,
        ({ option, separated, lost }) => lost - separated + option.length / 100,
      );
      [word, live] = [[...word, ...best.option], best.live];
    }
    return word.length > 0 ? word : undefined;
  }

  private optionsFor(pairs: readonly StatePair[]): Word[] {
    const words = [];
    for (const pair of pairs) {
      const word = this.shortest(pair);
      if (word && words.push(word) === PAIRS_CONSULTED) break;
    }
    return distinctWords(words);
  }

  private after(
    pairs: readonly StatePair[],
    word: Word,
  ): { live: StatePair[]; separated: number; lost: number } {
    this.meter.spend(10 * pairs.length * word.length);
    const counts = { separated: 0, lost: 0 };
    const live = pairs.flatMap((pair) => {
      const end = word.reduce<ReturnType<TrustedSeparation['step']>>(
        (at, input) => (typeof at === 'string' ? at : this.step(at, input)),
        pair,
      );
      if (typeof end !== 'string') return [end];
      counts[end]++;
      return [];
    });
    return { live, ...counts };
  }

  private step(pair: StatePair, input: Input): StatePair | 'separated' | 'lost' {
    const { mealy, known } = this;
    const [one, other] = [cellOf(mealy, pair[0], input), cellOf(mealy, pair[1], input)];
    const knowledge = Math.min(known[one], known[other]);
    if (knowledge >= OUTPUT_KNOWN && mealy.output[one] !== mealy.output[other]) return 'separated';
    return knowledge === KNOWN && mealy.next[one] !== mealy.next[other]
      ? [mealy.next[one], mealy.next[other]]
      : 'lost';
  }
}

/** Every defined transition is known, except these. */
export function knowledgeWithout(mealy: Mealy, cells: Iterable<number>): Uint8Array {
  const known = Uint8Array.from(mealy.next, (target) => (target === NONE ? UNKNOWN : KNOWN));
  for (const cell of cells) known[cell] = UNKNOWN;
  return known;
}

export function isUniversal(mealy: Mealy, word: Word): boolean {
  return range(mealy.stateCount).every(
    (state) => specifiedLength(mealy, state, word) === word.length,
  );
}

/** The shortest words that are defined at every state of a partial machine. */
export function universalWords(mealy: Mealy, meter: Meter): Word[] {
  const words: Word[] = [[]];
  for (const word of words) {
    if (words.length >= MOST_UNIVERSAL_WORDS || word.length > 2 * mealy.stateCount) break;
    meter.spend(mealy.next.length * word.length);
    words.push(
      ...range(mealy.inputCount)
        .map((input) => [...word, input])
        .filter((longer) => isUniversal(mealy, longer)),
    );
  }
  return words;
}
