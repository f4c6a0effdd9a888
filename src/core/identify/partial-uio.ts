/**
 * Partial UIOs: Algorithm 3 of Chun and Amer 1992, and its pruning by Choi and Hong 1994. Both
 * papers take two nodes for the same if their rivals are in the same states, which loses partial
 * UIOs. Here a node also says which rival is where. The machine may be partial.
 */
import { NONE } from '../collections';
import {
  nextState,
  outputOf,
  type Input,
  type Mealy,
  type State,
  type Word,
} from '../machine/mealy';
import { inputsOn } from '../machine/words';
import { isSubset } from '../sorted-sets';
import { rivalsOf } from './exclusion';
import { NODE_WORK, Search, type Cut, type SearchNode, type SearchOptions } from './search';

export interface PartialUio {
  readonly word: Word;
  /** The rivals that answer it as the state does, in order. */
  readonly exclusion: readonly State[];
}

interface FoundPartialUio extends PartialUio {
  readonly node: number;
}

export interface PartialUioOptions extends SearchOptions {
  /** Drop what a partial UIO that is no longer and excludes no more makes needless. */
  readonly pruned?: boolean;
  /** Also keep words that leave rivals undecided. They can make a cheaper cover. */
  readonly innerNodes?: boolean;
}

export interface PartialUios {
  /** Shortest first. If the search meets a UIO it stops, and that is the only one. */
  readonly found: readonly FoundPartialUio[];
  /** Without the root. */
  readonly nodes: number;
  readonly cut?: Cut;
}

export function findPartialUios(
  mealy: Mealy,
  state: State,
  options: PartialUioOptions = {},
): PartialUios {
  if (mealy.stateCount === 1) return { found: [{ word: [], exclusion: [], node: 0 }], nodes: 0 };
  return new PartialUioSearch(mealy, state, options).run();
}

interface Waiting {
  readonly node: SearchNode;
  readonly merged: readonly State[];
}

/** A situation is c, then a starting state and a current state for each rival that is still alike. */
class PartialUioSearch {
  private readonly search: Search;
  private readonly draft: Int32Array;
  private found: FoundPartialUio[] = [];

  constructor(
    private readonly mealy: Mealy,
    state: State,
    private readonly options: PartialUioOptions,
  ) {
    this.draft = Int32Array.from([state, ...rivalsOf(mealy, state).flatMap((at) => [at, at])]);
    this.search = new Search(this.draft, options);
  }

  run(): PartialUios {
    const cut = this.search.run((node) => this.expand(node));
    return { found: this.found, nodes: this.search.nodes, cut };
  }

  private expand(parent: SearchNode): boolean {
    const { mealy, search } = this;
    const situation = search.situations.at(parent.situation);
    const waiting: Waiting[] = [];
    for (let input = 0; input < mealy.inputCount; input++) {
      if (nextState(mealy, situation[0], input) === NONE) continue;
      const { alike, merged } = this.advance(situation, input);
      if (alike.length === 0) {
        const node = search.leaf(parent, input, 'found');
        this.found = [{ word: inputsOn(node), exclusion: [], node: node.id }];
        return true;
      }
      if (alike.length === merged.length) {
        this.offer(search.leaf(parent, input, 'partial'), merged);
        continue;
      }
      const node = this.innerNode(parent, input, alike);
      if (node) waiting.push({ node, merged });
    }
    // Only now, so that a later sibling can prune an earlier one.
    for (const child of waiting) this.queueUnlessPruned(child);
    return false;
  }

  private advance(situation: Int32Array, input: Input): { alike: State[]; merged: State[] } {
    const { mealy, draft } = this;
    const output = outputOf(mealy, situation[0], input);
    draft[0] = nextState(mealy, situation[0], input);
    const alike: State[] = [];
    const merged: State[] = [];
    for (let index = 1; index < situation.length; index += 2) {
      if (outputOf(mealy, situation[index + 1], input) !== output) continue;
      const target = nextState(mealy, situation[index + 1], input);
      draft[2 * alike.length + 1] = situation[index];
      draft[2 * alike.length + 2] = target;
      alike.push(situation[index]);
      if (target === draft[0]) merged.push(situation[index]);
    }
    this.search.meter.spend(2 * NODE_WORK + situation.length + 2 * alike.length);
    return { alike, merged };
  }

  private innerNode(parent: SearchNode, input: Input, alike: State[]): SearchNode | undefined {
    const { search, options } = this;
    const node = search.child(parent, input, this.draft.subarray(0, 2 * alike.length + 1));
    const isRepeat = search.isRepeat(node);
    search.record(node, isRepeat ? 'repeated' : 'queued');
    if (isRepeat) return undefined;
    if (options.innerNodes && alike.length < this.mealy.stateCount - 1) {
      options.recorder?.detail?.add({ kind: 'offered', node: node.id });
      this.offer(node, alike);
    }
    return node;
  }

  private offer(node: SearchNode, exclusion: readonly State[]): void {
    const { recorder, pruned } = this.options;
    const better = this.dominating(exclusion);
    if (better) return recorder?.detail?.add({ kind: 'dominated', node: node.id, by: better.node });
    if (pruned) {
      this.found = this.found.filter((other) => {
        if (other.word.length < node.depth || !isSubset(exclusion, other.exclusion)) return true;
        recorder?.detail?.add({ kind: 'dominated', node: other.node, by: node.id });
        return false;
      });
    }
    this.found.push({ word: inputsOn(node), exclusion, node: node.id });
    this.search.keep(NODE_WORK + node.depth + exclusion.length);
  }

  private queueUnlessPruned({ node, merged }: Waiting): void {
    const better = this.dominating(merged);
    if (!better) this.search.queue.push(node);
    else this.options.recorder?.detail?.add({ kind: 'pruned', node: node.id, by: better.node });
  }

  /** The search is breadth first, so whatever it has found is no longer than the word in hand. */
  private dominating(exclusion: readonly State[]): FoundPartialUio | undefined {
    if (!this.options.pruned) return undefined;
    this.search.meter.spend(this.found.length * (2 + (exclusion.length >> 2)));
    return this.found.find((other) => isSubset(other.exclusion, exclusion));
  }
}
