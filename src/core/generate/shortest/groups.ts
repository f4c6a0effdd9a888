/**
 * For each state, a cheap set of sequences that together tell it from all others. They need not be
 * harmonised, since a rival's side is paid for once and the state's own at every transition into it.
 */
import { bucket, bucketsOf, cheapest, range, sum } from '../../collections';
import { trimEach } from '../../identify/characterising';
import { rivalsOf } from '../../identify/exclusion';
import {
  separatingPrefix,
  sourceOf,
  stateAfter,
  type Input,
  type State,
  type Word,
} from '../../machine/mealy';
import type { Identifiers } from '../../machine/words';
import type { Random } from '../../random';
import type { Atlas } from './atlas';
import { Beam, chaseAfter, chaseOf, type Chase } from './beam';

/** A sequence, and the rivals that are left to it. */
interface RivalGroup {
  readonly word: Word;
  readonly rivals: readonly State[];
  readonly cost: number;
}

export type Groups = readonly (readonly RivalGroup[])[];

/** A rival that is still to be separated counts this much for each input that it needs. */
const DISCOUNT = 0.9;
/** A sequence is worth the weight that it separates to this power, over its cost: one more test is dear. */
const GREED = 8;
/** Rivals that had to wait for a later sequence weigh this much more next time. */
const URGENCY = 1.3;
/** How many inputs past the best sequence so far the beam goes on. */
const PATIENCE = 6;

/** Improves on `start` until `until` is spent, most where many transitions enter a state that is dear. */
export function findGroups(
  atlas: Atlas,
  start: Identifiers,
  extra: number,
  until: number,
  random: Random,
): Groups {
  const { mealy, work } = atlas;
  const incoming = bucketsOf(mealy.next, mealy.stateCount);
  const sources = start.map((_, state) => [
    state,
    ...bucket(incoming, state).map((cell) => sourceOf(mealy, cell)),
  ]);
  const finders = start.map(
    (words, state) =>
      new GroupFinder(atlas, state, words, overheads(atlas, sources[state], extra), random),
  );
  while (work.spent < until && mealy.stateCount > 1) {
    work.spent += 10 * finders.length;
    const finder = cheapest(
      finders,
      (one) => (one.fruitlessTries ** 2 + 1) / (sources[one.state].length * one.cost),
    );
    if (finder.fruitlessTries > MOST_FRUITLESS_TRIES) break;
    finder.improve();
  }
  return finders.map((finder) => finder.groups());
}

const MOST_FRUITLESS_TRIES = 150;

/** What a sequence costs beside its own inputs: the transition and the traversal before it, and the way back to their source. */
function overheads(atlas: Atlas, sources: readonly State[], extra: number): (end: State) => number {
  const known = new Float32Array(atlas.mealy.stateCount);
  return (end) =>
    (known[end] ||=
      1 + extra + sum(sources, (source) => atlas.returnCost(end, source)) / sources.length);
}

interface Prefix extends Chase {
  readonly word: Word;
  readonly separated: number;
}

class GroupFinder {
  cost: number;
  fruitlessTries = 0;
  private words: readonly Word[];
  private readonly rivals: State[];
  private readonly weights: Float64Array;
  private readonly discounts = range(64).map((length) => DISCOUNT ** length);

  constructor(
    private readonly atlas: Atlas,
    readonly state: State,
    start: readonly Word[],
    private readonly overhead: (end: State) => number,
    private readonly random: Random,
  ) {
    this.rivals = rivalsOf(atlas.mealy, state);
    this.weights = new Float64Array(atlas.mealy.stateCount).fill(1);
    this.words = this.trimmed(start);
    this.cost = this.costOfAll(this.words);
  }

  /** Gives up some of the sequences, or all, and covers their rivals anew. */
  improve(): void {
    const { random } = this;
    const share =
      this.fruitlessTries === 0 || random.below(3) === 0 ? 1 : Math.min(1, 2.5 / this.words.length);
    const words = this.words.filter(() => random.fraction() >= share);
    for (let left = this.leftBy(words, this.rivals); left.length > 0;) {
      const word = this.bestWord(left, 2 + random.below(6));
      if (word.length === 0) break;
      words.push(word);
      left = this.leftBy([word], left);
      for (const rival of left) this.weights[rival] *= 1 + (URGENCY - 1) * 2 * random.fraction();
    }
    this.keepIfNoDearer(words);
    const heaviest = Math.max(...this.weights);
    this.weights.forEach(
      (weight, rival) => (this.weights[rival] = Math.max(weight / heaviest, 0.01)),
    );
  }

  groups(): RivalGroup[] {
    let left = this.rivals;
    const widestFirst = this.words.toSorted(
      (one, other) => this.leftBy([one], left).length - this.leftBy([other], left).length,
    );
    return widestFirst.map((word) => {
      const rivals = left.filter((rival) => this.separates(word, rival));
      left = this.leftBy([word], left);
      return { word, rivals, cost: this.costOf(word) };
    });
  }

  private keepIfNoDearer(found: readonly Word[]): void {
    const words = this.leftBy(found, this.rivals).length === 0 ? this.trimmed(found) : this.words;
    const cost = this.costOfAll(words);
    this.fruitlessTries =
      cost < this.cost ? Math.floor(this.fruitlessTries / 2) + 1 : this.fruitlessTries + 1;
    if (cost <= this.cost) [this.words, this.cost] = [words, cost];
  }

  private bestWord(rivals: readonly State[], width: number): Word {
    const { mealy } = this.atlas;
    const best = { word: [] as Word, worth: 0 };
    const needed = Math.max(
      ...rivals.map((rival) => this.atlas.separatingLength(this.state, rival)),
    );
    let prefixes: Prefix[] = [{ ...chaseOf(this.state, rivals), word: [], separated: 0 }];
    for (
      let length = 1;
      prefixes.length > 0 && length <= Math.max(needed, best.word.length) + PATIENCE;
      length++
    ) {
      const beam = new Beam<[Prefix, Input, number]>(width);
      for (const prefix of prefixes) {
        for (let input = 0; input < mealy.inputCount; input++)
          this.weigh(prefix, input, beam, best);
      }
      prefixes = beam.items.map(([prefix, input, separated]) => {
        const { at, origins, current } = chaseAfter(mealy, prefix, input);
        return { at, origins, current, word: [...prefix.word, input], separated };
      });
    }
    return best.word;
  }

  private weigh(
    prefix: Prefix,
    input: Input,
    beam: Beam<[Prefix, Input, number]>,
    best: { word: Word; worth: number },
  ): void {
    const { atlas, weights, discounts } = this;
    const { next, output, inputCount } = atlas.mealy;
    const { origins, current } = prefix;
    const cell = prefix.at * inputCount + input;
    let [separated, promise] = [prefix.separated, 0];
    atlas.work.spent += 4 + current.length;
    for (let index = 0; index < current.length; index++) {
      const rivalCell = current[index] * inputCount + input;
      if (output[rivalCell] !== output[cell]) separated += weights[origins[index]];
      else if (next[rivalCell] !== next[cell])
        promise +=
          weights[origins[index]] *
          discounts[Math.min(63, atlas.separatingLength(next[cell], next[rivalCell]))];
    }
    if (promise > 0 && beam.admits(-separated - promise))
      beam.add(-separated - promise, [prefix, input, separated]);
    if (separated === prefix.separated) return;
    const worth = separated ** GREED / this.costEnding(prefix.word.length + 1, next[cell]);
    if (worth > best.worth) [best.word, best.worth] = [[...prefix.word, input], worth];
  }

  private trimmed(words: readonly Word[]): Word[] {
    this.atlas.work.spent += 4 * this.rivals.length * words.length;
    const kept = trimEach(this.atlas.mealy, this.state, words).filter(({ length }) => length > 0);
    return kept.length > 0 ? kept : [[]];
  }

  private leftBy(words: readonly Word[], rivals: readonly State[]): State[] {
    this.atlas.work.spent += 4 * rivals.length;
    return rivals.filter((rival) => !words.some((word) => this.separates(word, rival)));
  }

  private separates(word: Word, rival: State): boolean {
    return separatingPrefix(this.atlas.mealy, this.state, rival, word) > 0;
  }

  private costOfAll(words: readonly Word[]): number {
    return sum(words, (word) => this.costOf(word));
  }

  private costOf(word: Word): number {
    return this.costEnding(word.length, stateAfter(this.atlas.mealy, this.state, word));
  }

  private costEnding(length: number, end: State): number {
    return length + this.overhead(end);
  }
}

/** For each transition, how often the groups take it, on either side: from 0 to 1, on a logarithmic scale. */
export function useOfTransitions({ mealy }: Atlas, groups: Groups): Float64Array {
  const { next, inputCount } = mealy;
  const entries = new Int32Array(mealy.stateCount);
  for (const target of next) entries[target]++;
  const counts = new Float64Array(next.length);
  const count = (state: State, word: Word, length: number, times: number): void => {
    for (let place = 0; place < length; place++) {
      counts[state * inputCount + word[place]] += times;
      state = next[state * inputCount + word[place]];
    }
  };
  groups.forEach((own, state) => {
    for (const { word, rivals } of own) {
      count(state, word, word.length, entries[state]);
      for (const rival of rivals)
        count(rival, word, separatingPrefix(mealy, state, rival, word), 1);
    }
  });
  const most = Math.log1p(counts.reduce((highest, one) => Math.max(highest, one), 1));
  return counts.map((one) => Math.log1p(one) / most);
}
