/** The sequences that identify states in a re-test, in the three flavours. */
import type { Meter } from '../budget';
import { cheapest, range, sum } from '../collections';
import { rivalsOf } from '../identify/exclusion';
import { cellOf, isPartial, type Input, type Mealy, type State, type Word } from '../machine/mealy';
import { maximalWords } from '../machine/words';
import { pairKey, pairsOf, type StatePair } from '../nfsm/pairs';
import {
  isUniversal,
  KNOWN,
  knowledgeWithout,
  TrustedSeparation,
  universalWords,
} from './separation';

export type Flavour = 'hsi' | 'wp' | 'w';

/** A state keeps its identity, and why: the sequence that tells it from each state that may not. */
export interface Admission {
  readonly state: State;
  readonly reasons: readonly {
    readonly rival: State;
    readonly word: Word;
    readonly by: 'unmodified' | 'successors';
  }[];
}

export class Family {
  readonly unmodified: TrustedSeparation;
  /** A pair that the unmodified part does not separate. */
  readonly inseparable?: StatePair;
  /** A pair for which this flavour has no sequence. */
  readonly unserved?: StatePair;
  private readonly whole: TrustedSeparation;
  private readonly words: Word[];
  private readonly known: Uint8Array;
  private readonly pool?: Word[];
  private readonly fixed = new Map<number, Word>();

  /** Sequences within the unmodified part are preferred, and the user's before ours. */
  constructor(
    private readonly mealy: Mealy,
    modified: Iterable<number>,
    readonly flavour: Flavour,
    private readonly chosen: ReadonlyMap<State, readonly Word[]>,
    private readonly meter: Meter,
  ) {
    this.known = knowledgeWithout(mealy, modified);
    this.unmodified = new TrustedSeparation(mealy, this.known, meter);
    this.whole = new TrustedSeparation(mealy, knowledgeWithout(mealy, []), meter);
    this.pool = flavour !== 'hsi' && isPartial(mealy) ? universalWords(mealy, meter) : undefined;
    const given = [...chosen.values()].flat().filter((word) => this.isAllowed(word));
    const within = this.unmodified.extended(given, pairsOf(mealy.stateCount), this.pool);
    const beyond = this.whole.extended(within.words, within.left, this.pool);
    this.words = beyond.words;
    this.inseparable = within.left.find((pair) => !this.unmodified.shortest(pair));
    this.unserved = (this.inseparable ? beyond : within).left.at(0);
  }

  /** What establishes a state's identity. */
  stateWords(state: State): Word[] {
    return this.flavour === 'hsi' ? this.harmonised(state) : maximalWords(this.words);
  }

  /** What follows a transition into a state. */
  targetWords(state: State): Word[] {
    if (this.flavour !== 'wp') return this.stateWords(state);
    return this.subsetFor(state, this.words, this.inseparable ? this.whole : this.unmodified);
  }

  /** The same, found afresh when more is known than the unmodified part. */
  targetWordsKnowing(state: State, known: Uint8Array): Word[] {
    const separation = new TrustedSeparation(this.mealy, known, this.meter);
    const pairs = this.flavour === 'hsi' ? this.pairsWith(state) : pairsOf(this.mealy.stateCount);
    const { words } = separation.extended([], pairs, this.pool);
    return this.flavour === 'w' ? maximalWords(words) : this.subsetFor(state, words, separation);
  }

  /** Step 2 of Case 3. It settles the sequences of the pairs that it relies on. */
  admit(kept: Set<State>): Admission[] {
    const admissions: Admission[] = [];
    const outside = (): State[] => range(this.mealy.stateCount).filter((state) => !kept.has(state));
    for (let before = -1; before < admissions.length;) {
      before = admissions.length;
      for (const state of outside()) {
        const rivals = outside().filter((rival) => rival !== state);
        this.meter.spend(50 * rivals.length * this.words.length);
        const reasons = rivals.flatMap((rival) => this.reasonFor(state, rival, kept) ?? []);
        if (reasons.length < rivals.length) continue;
        for (const { rival, word, by } of reasons)
          if (by === 'successors') this.fix([state, rival], word);
        admissions.push({ state, reasons });
        kept.add(state);
      }
    }
    return admissions;
  }

  private reasonFor(
    state: State,
    rival: State,
    kept: ReadonlySet<State>,
  ): Admission['reasons'][number] | undefined {
    const word = this.unmodified.firstIn(this.words, [state, rival]);
    if (word) return { rival, word, by: 'unmodified' };
    const through = (input: Input): Word | undefined => {
      const cells = [state, rival].map((one) => cellOf(this.mealy, one, input));
      const [one, other] = cells.map((cell) => this.mealy.next[cell]);
      const isSound =
        cells.every((cell) => this.known[cell] === KNOWN) &&
        one !== other &&
        kept.has(one) &&
        kept.has(other);
      return isSound ? [input, ...this.between([one, other])] : undefined;
    };
    const indirect = range(this.mealy.inputCount)
      .map(through)
      .find((one) => one && this.isAllowed(one));
    return indirect && { rival, word: indirect, by: 'successors' };
  }

  private fix(pair: StatePair, word: Word): void {
    this.fixed.set(pairKey(...pair), word);
    this.words.push(word);
  }

  private between(pair: StatePair): Word {
    return (
      this.fixed.get(pairKey(...pair)) ??
      this.unmodified.firstIn(this.words, pair) ??
      this.whole.firstIn(this.words, pair) ??
      []
    );
  }

  private harmonised(state: State): Word[] {
    this.meter.spend(20 * this.mealy.stateCount * this.words.length);
    return maximalWords([
      ...(this.chosen.get(state) ?? []),
      ...this.pairsWith(state).map((pair) => this.between(pair)),
    ]);
  }

  private subsetFor(state: State, words: readonly Word[], separation: TrustedSeparation): Word[] {
    const rivals = this.pairsWith(state);
    const few = separation.extended([], rivals, words).words;
    return maximalWords(rivals.map((pair) => separation.firstIn(few, pair) ?? []));
  }

  private pairsWith(state: State): StatePair[] {
    return rivalsOf(this.mealy, state).map((other) => [state, other]);
  }

  private isAllowed(word: Word): boolean {
    return !this.pool || isUniversal(this.mealy, word);
  }
}

export function cheaperWords(lead: number, ...options: Word[][]): { words: Word[]; cost: number } {
  const costOf = (words: Word[]): number => sum(words, ({ length }) => 1 + lead + length);
  const words = cheapest(options, costOf);
  return { words, cost: costOf(words) };
}
