/**
 * Hierons 1998: states that differ in every deterministic submachine, although the specification
 * lets their answers overlap. With k further copies of states this is (V,k)-distinguishing. Equal
 * answers from such states break no rule of the specification, so preset suites cannot rely on it.
 */
import type { Meter } from '../budget';
import { range } from '../collections';
import type { Input, Output, State, Word } from '../machine/mealy';
import { compareWords, distinctWords } from '../machine/words';
import { movesOf, type Nfsm } from './nfsm';
import type { StatePair } from './pairs';

interface Step {
  readonly output: Output;
  readonly copy: number;
}

/** A deterministic implementation that is decided as it is run. A choice holds while its generator is suspended. */
class Undecided {
  /** The state of each copy. Each state's own comes first. */
  private readonly copies: State[];
  private readonly chosen = new Map<number, Step>();

  constructor(
    private readonly nfsm: Nfsm,
    private readonly spareCopies: number,
    private readonly meter: Meter,
  ) {
    this.copies = range(nfsm.stateCount);
  }

  *responses(copy: number, word: Word): Generator<Output[]> {
    if (word.length === 0) yield [];
    for (const step of word.length > 0 ? this.steps(copy, word[0]) : []) {
      for (const rest of this.responses(step.copy, word.slice(1))) yield [step.output, ...rest];
    }
  }

  /** Whether the choices can go on so that each pair of copies answers its word alike. */
  canAgree(tasks: readonly { pair: StatePair; word: Word }[]): boolean {
    const [task, ...rest] = tasks.filter(
      ({ pair, word }) => word.length > 0 && pair[0] !== pair[1],
    );
    if (!task) return true;
    return this.someAlike(task.pair, task.word[0], (pair) =>
      this.canAgree([{ pair, word: task.word.slice(1) }, ...rest]),
    );
  }

  /** Whether the choices can go on so that these pairs, and all that follow from them, are equivalent. */
  canBeEquivalent(pairs: readonly StatePair[], done = 0): boolean {
    const { inputCount } = this.nfsm;
    const current = pairs.at(Math.floor(done / inputCount));
    if (!current) return true;
    return this.someAlike(current, done % inputCount, (pair) => {
      const isKnown =
        pair[0] === pair[1] ||
        pairs.some(([one, other]) => pair.includes(one) && pair.includes(other));
      return this.canBeEquivalent(isKnown ? pairs : [...pairs, pair], done + 1);
    });
  }

  private someAlike(
    [one, other]: StatePair,
    input: Input,
    goesOn: (pair: StatePair) => boolean,
  ): boolean {
    // An undefined input tells nothing apart.
    if ([one, other].some((copy) => movesOf(this.nfsm, this.copies[copy], input).length === 0))
      return goesOn([one, one]);
    for (const step of this.steps(one, input)) {
      for (const twin of this.steps(other, input)) {
        if (step.output === twin.output && goesOn([step.copy, twin.copy])) return true;
      }
    }
    return false;
  }

  private *steps(copy: number, input: Input): Generator<Step> {
    const { nfsm, copies, chosen } = this;
    const key = copy * nfsm.inputCount + input;
    const made = chosen.get(key);
    this.meter.spend(40);
    if (made) yield made;
    for (const { output, target } of made ? [] : movesOf(nfsm, copies[copy], input)) {
      const count = copies.length;
      const options = range(count + 1).filter((one) =>
        one < count ? copies[one] === target : count < nfsm.stateCount + this.spareCopies,
      );
      for (const option of options) {
        copies.splice(count, Infinity, ...(option === count ? [target] : []));
        chosen.set(key, { output, copy: option });
        yield { output, copy: option };
      }
      copies.length = count;
      chosen.delete(key);
    }
  }
}

export function responsesWithCopies(
  nfsm: Nfsm,
  state: State,
  word: Word,
  copies: number,
  meter: Meter,
): Output[][] {
  return distinctWords([...new Undecided(nfsm, copies, meter).responses(state, word)]).sort(
    compareWords,
  );
}

export function dDistinguishes(
  nfsm: Nfsm,
  pair: StatePair,
  words: readonly Word[],
  copies: number,
  meter: Meter,
): boolean {
  return !new Undecided(nfsm, copies, meter).canAgree(words.map((word) => ({ pair, word })));
}

/** Exact, and exponential. */
export function isDDistinguishable(nfsm: Nfsm, pair: StatePair, meter: Meter): boolean {
  return !new Undecided(nfsm, 0, meter).canBeEquivalent([pair]);
}

const D_SET_LIMITS = { length: 5, size: 4, wordsTried: 250 } as const;

/** One shortest sequence if there is any, else a few of one length. Null if none is within the limits. */
export function dDistinguishingSet(
  nfsm: Nfsm,
  pair: StatePair,
  copies: number,
  meter: Meter,
): Word[] | null {
  const works = (words: readonly Word[]): boolean =>
    dDistinguishes(nfsm, pair, words, copies, meter);
  let words: Word[] = [[]];
  while (
    words[0].length < D_SET_LIMITS.length &&
    words.length * nfsm.inputCount <= D_SET_LIMITS.wordsTried
  ) {
    words = words.flatMap((word) => range(nfsm.inputCount).map((input) => [...word, input]));
    const single = words.find((word) => works([word]));
    if (single) return [single];
    if (!works(words)) continue;
    const needed = words.reduceRight((kept, word) => {
      const without = kept.filter((one) => one !== word);
      return works(without) ? without : kept;
    }, words);
    if (needed.length <= D_SET_LIMITS.size) return needed;
  }
  return null;
}
