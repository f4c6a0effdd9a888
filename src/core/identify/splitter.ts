import { cheapest, groupBy, range, sum } from '../collections';
import {
  outputOf,
  responseTo,
  stateAfter,
  type Mealy,
  type State,
  type Word,
} from '../machine/mealy';
import type { Refinement } from '../machine/refinement';
import { shortestSeparating } from '../machine/separating';
import type { Random } from '../random';
import { PairCounter } from './pair-counter';

/** States that the inputs so far have led to one state with the same outputs. */
export interface Strand {
  readonly origins: readonly State[];
  readonly current: State;
  readonly weight: number;
}

/** States that have answered alike so far. Only those in different strands can still be split. */
export type Block = readonly Strand[];

export interface SplitterSettings {
  /** How much it matters that each state is told apart early. */
  readonly weights: ArrayLike<number>;
  /** What merging a pair of states costs, where splitting it gains 1. */
  readonly mergePenalty: number;
  readonly random: Random;
}

const SAMPLED_PAIRS = 12;
const HASH_FACTOR = 0x9e3779b1;

/** Greedily picks the inputs that tell most states apart, for W and for the identifiers. */
export class Splitter {
  /** Pairs within a block: all, those that answer alike, and those that also end alike. */
  private readonly all = new PairCounter();
  private readonly alike = new PairCounter();
  private readonly met = new PairCounter();

  constructor(
    private readonly mealy: Mealy,
    private readonly refinement: Refinement,
    private readonly settings: SplitterSettings,
  ) {}

  /** The block of these states just after a reset. */
  start(states: readonly State[]): Block {
    const { weights } = this.settings;
    return states.map((state) => ({ origins: [state], current: state, weight: weights[state] }));
  }

  /** The best sequence to go on with. It splits at least one block; each must have two strands. */
  choose(blocks: readonly Block[]): Word {
    const singleInputs = range(this.mealy.inputCount).map((input) => [input]);
    const sampled = this.sampleSeparating(blocks).filter((word) => word.length > 1);
    return cheapest([...singleInputs, ...sampled], (word) => -this.worth(blocks, word));
  }

  /** The parts into which the outputs on `word` split a block. */
  apply(block: Block, word: Word): Block[] {
    return this.splitByResponse(block, word).map((part) =>
      [...groupBy(part, ({ current }) => stateAfter(this.mealy, current, word))].map(
        ([current, strands]) => ({
          current,
          origins: strands.length > 1 ? strands.flatMap((s) => s.origins) : strands[0].origins,
          weight: weightOf(strands),
        }),
      ),
    );
  }

  private sampleSeparating(blocks: readonly Block[]): Word[] {
    const { random } = this.settings;
    const pairs = sum(blocks, ({ length }) => (length * (length - 1)) / 2);
    return range(Math.min(pairs, SAMPLED_PAIRS)).map(() => {
      const block = blocks[random.below(blocks.length)];
      const first = random.below(block.length);
      const second = random.belowExcept(block.length, first);
      const { mealy, refinement } = this;
      return shortestSeparating(mealy, refinement, block[first].current, block[second].current);
    });
  }

  /** Pairs split, less pairs merged, per input. A word that splits nothing is worthless. */
  private worth(blocks: readonly Block[], word: Word): number {
    const { all, alike, met } = this;
    let split = 0;
    let merged = 0;
    for (const block of blocks) {
      for (const counter of [all, alike, met]) counter.clear(block.length);
      for (const strand of block) this.count(strand, word);
      split += all.pairs - alike.pairs;
      merged += met.pairs;
    }
    if (split === 0) return -Infinity;
    const gain = split - this.settings.mergePenalty * merged;
    return gain > 0 ? gain / word.length : gain * word.length;
  }

  /** Answers are compared by a hash. A collision only makes a word seem worth less. */
  private count(strand: Strand, word: Word): void {
    const { next, output, inputCount } = this.mealy;
    let [state, hash] = [strand.current, 0];
    for (const input of word) {
      hash = Math.imul(hash + output[state * inputCount + input] + 1, HASH_FACTOR);
      hash ^= hash >>> 15;
      state = next[state * inputCount + input];
    }
    this.all.add(0, strand.origins.length, strand.weight);
    this.alike.add(hash, strand.origins.length, strand.weight);
    this.met.add(Math.imul(hash + state, HASH_FACTOR), strand.origins.length, strand.weight);
  }

  private splitByResponse(block: Block, word: Word): Strand[][] {
    return [...groupBy(block, ({ current }) => this.responseKey(current, word)).values()];
  }

  private responseKey(state: State, word: Word): number | string {
    if (word.length === 1) return outputOf(this.mealy, state, word[0]);
    return responseTo(this.mealy, state, word).join();
  }
}

export function statesIn(block: Block): State[] {
  return block.flatMap(({ origins }) => origins);
}

function weightOf(strands: Block): number {
  return sum(strands, ({ weight }) => weight);
}
