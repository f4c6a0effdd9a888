/**
 * The splitting tree of Lee and Yannakakis 1994, for a complete machine. They give up when every
 * sequence that splits a block also merges two of its states: there is then no adaptive
 * distinguishing sequence. As in Soucha's S-method, we note that and go on with a merging one.
 */
import { Meter } from '../budget';
import { groupBy, NONE, range } from '../collections';
import type { Input, Mealy, State } from '../machine/mealy';
import { refine, type Refinement } from '../machine/refinement';
import { shortestSeparating } from '../machine/separating';
import { bestSplit, splitBy, splitThrough, type Split } from './split';

export interface SplitNode {
  /** In order. */
  readonly states: readonly State[];
  readonly parent: number;
  /** Absent for a leaf. */
  split?: Split;
  /** Consecutive numbers, one child for each last output of the split. */
  children: number[];
}

/** Why there is no adaptive distinguishing sequence, and so no preset one. */
export type Obstacle =
  | { readonly kind: 'equivalent'; readonly states: readonly State[] }
  /** No sequence splits these states before it has merged two of them. */
  | { readonly kind: 'merging'; readonly states: readonly State[] };

export interface SplittingTree {
  /** The root is first. The tree at any stage is a prefix of the list. */
  readonly nodes: readonly SplitNode[];
  /** Absent exactly if an adaptive distinguishing sequence exists. */
  readonly obstacle?: Obstacle;
  /** The lowest node that holds all these states. */
  readonly lowest: (states: readonly State[]) => number;
}

/** How many pairs of a block lend their separating sequences when only merging ones are left. */
const SAMPLED_PAIRS = 12;

/** With a meter, call it inside `attempt`. */
export function splittingTree(
  mealy: Mealy,
  refinement: Refinement = refine(mealy),
  meter = new Meter(),
): SplittingTree {
  return new Builder(mealy, refinement, meter).build();
}

class Builder {
  private readonly nodes: SplitNode[] = [];
  private readonly leavesOfSize: number[][] = [];
  private readonly leafOf: Int32Array;
  /** The states stand in a row in which those of each node are together, from its `start` on. */
  private readonly place: Int32Array;
  private readonly start: number[] = [];
  private obstacle?: Obstacle;

  constructor(
    private readonly mealy: Mealy,
    private readonly refinement: Refinement,
    private readonly meter: Meter,
  ) {
    this.leafOf = new Int32Array(mealy.stateCount);
    this.place = new Int32Array(mealy.stateCount);
  }

  build(): SplittingTree {
    const states = range(this.mealy.stateCount);
    const classes = groupBy(states, (state) => this.refinement.blockOf[state]);
    const twins = [...classes.values()].find(({ length }) => length > 1);
    if (twins) this.obstacle = { kind: 'equivalent', states: twins };
    this.addLeaf(states, NONE, 0);
    for (let size = states.length; size > 1; size--) {
      this.meter.report('identifying', 1 - size / states.length);
      this.splitAll(this.leavesOfSize[size] ?? []);
    }
    return { nodes: this.nodes, obstacle: this.obstacle, lowest: (some) => this.lowest(some) };
  }

  /** The largest leaves. One may have to wait for another, onto which an input maps it. */
  private splitAll(leaves: number[]): void {
    for (let open = leaves; open.length > 0;) {
      const splits = open.map((leaf) => bestSplit(this.offers(leaf).filter(isClean)));
      if (!splits.some(Boolean)) return this.splitByMerging(open);
      splits.forEach((split, index) => split && this.divide(open[index], split));
      open = open.filter((_, index) => !splits[index]);
    }
  }

  private splitByMerging(leaves: number[]): void {
    this.obstacle ??= { kind: 'merging', states: this.nodes[leaves[0]].states };
    for (const leaf of leaves) {
      const split = bestSplit([...this.offers(leaf), ...this.separatingOffers(leaf)]);
      if (split) this.divide(leaf, split);
    }
  }

  /** For each input: itself if its outputs differ, or else followed by what splits its image. */
  private offers(leaf: number): Split[] {
    const { states } = this.nodes[leaf];
    this.meter.spend(8 * states.length * this.mealy.inputCount);
    return range(this.mealy.inputCount).flatMap((input) => this.offer(states, input) ?? []);
  }

  private offer(states: readonly State[], input: Input): Split | undefined {
    const { next, inputCount } = this.mealy;
    const direct = splitBy(this.mealy, states, [input]);
    if (direct) return direct;
    const image = states.map((state) => next[state * inputCount + input]);
    const via = this.lowest(image);
    const { split, states: holding } = this.nodes[via];
    return split && splitThrough(input, image, { via, split, states: holding });
  }

  /** An image may lie within a smaller leaf, which is not split yet. These offers always exist. */
  private separatingOffers(leaf: number): Split[] {
    const { mealy, refinement } = this;
    const { states } = this.nodes[leaf];
    const { blockOf } = refinement;
    const others = states.filter((state) => blockOf[state] !== blockOf[states[0]]);
    const count = Math.min(others.length, SAMPLED_PAIRS);
    return range(count).flatMap((index) => {
      const other = others[Math.floor((index * others.length) / count)];
      const word = shortestSeparating(mealy, refinement, states[0], other);
      this.meter.spend(states.length * word.length);
      return splitBy(mealy, states, word) ?? [];
    });
  }

  private divide(leaf: number, split: Split): void {
    const node = this.nodes[leaf];
    node.split = split;
    let start = this.start[leaf];
    for (const part of groupBy(node.states.keys(), (index) => split.outputs[index]).values()) {
      node.children.push(this.nodes.length);
      const states = part.map((index) => node.states[index]);
      this.addLeaf(states, leaf, start);
      start += part.length;
    }
  }

  private addLeaf(states: readonly State[], parent: number, start: number): void {
    const leaf = this.nodes.push({ states, parent, children: [] }) - 1;
    this.start.push(start);
    (this.leavesOfSize[states.length] ??= []).push(leaf);
    states.forEach((state, index) => {
      this.leafOf[state] = leaf;
      this.place[state] = start + index;
    });
  }

  private lowest(states: readonly State[]): number {
    let [first, lastPlace] = [states[0], 0];
    for (const state of states) {
      if (this.place[state] < this.place[first]) first = state;
      lastPlace = Math.max(lastPlace, this.place[state]);
    }
    let node = this.leafOf[first];
    while (this.start[node] + this.nodes[node].states.length <= lastPlace) {
      node = this.nodes[node].parent;
    }
    return node;
  }
}

function isClean({ mergedPairs }: Split): boolean {
  return mergedPairs === 0;
}
