/**
 * Shortest UIOs: Algorithm 2 of Chun and Amer 1992. A node is (c, P): where the state is now, and
 * where the rivals are that have answered alike. The machine may be partial.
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
import { rivalsOf } from './exclusion';
import { NODE_WORK, Search, type Cut, type SearchNode, type SearchOptions } from './search';

export interface UioOptions extends SearchOptions {
  /** How many UIOs are wanted; 1 by default. */
  readonly most?: number;
  readonly longest?: number;
  /** Stop before the first UIO that is longer than the shortest. */
  readonly onlyShortest?: boolean;
  /** Only UIOs that lead the state back to itself. */
  readonly circuits?: boolean;
  /** The transitions that the state itself may take. Its rivals take any. */
  readonly allows?: (state: State, input: Input) => boolean;
  /** Sabnani and Dahbura's search: a branch ends only at 2n² inputs. */
  readonly unpruned?: boolean;
}

/** `nodes` leaves out the root. */
export type UioResult = { readonly nodes: number } & (
  | {
      readonly kind: 'found';
      /** Shortest first, then in alphabet order. None continues another. */
      readonly words: Word[];
      /** Set if there are fewer than were wanted, and may be more. */
      readonly cut?: Cut;
    }
  | { readonly kind: 'none' }
  | { readonly kind: 'unknown'; readonly cut: Cut }
);

export function findUios(mealy: Mealy, state: State, options: UioOptions = {}): UioResult {
  if (mealy.stateCount === 1) return { kind: 'found', words: [[]], nodes: 0 };
  return new UioSearch(mealy, state, options).run();
}

class UioSearch {
  private readonly search: Search;
  private readonly words: Word[] = [];
  private readonly most: number;
  private readonly longest: number;
  /** The first `most` UIOs pass through a situation by its first `most` words, and no others. */
  private readonly visits = [1];
  /** Queued nodes that are the first in their situation. Only they can show that a UIO exists. */
  private fresh = 1;
  private isTooShort = false;
  /** The situation being made: c, then P. */
  private readonly draft: Int32Array;
  private readonly lastSeenAt: Int32Array;

  constructor(
    private readonly mealy: Mealy,
    private readonly state: State,
    private readonly options: UioOptions,
  ) {
    this.search = new Search(Int32Array.from([state, ...rivalsOf(mealy, state)]), options);
    this.most = options.most ?? 1;
    this.longest = options.longest ?? (options.unpruned ? 2 * mealy.stateCount ** 2 : Infinity);
    this.draft = new Int32Array(mealy.stateCount + 1);
    this.lastSeenAt = new Int32Array(mealy.stateCount).fill(NONE);
  }

  run(): UioResult {
    const stopped = this.search.run((node) => this.expand(node));
    const { words } = this;
    const { nodes } = this.search;
    const cut = stopped ?? (this.isTooShort && words.length < this.most ? 'length' : undefined);
    if (words.length > 0) return { kind: 'found', words, nodes, cut };
    return cut ? { kind: 'unknown', nodes, cut } : { kind: 'none', nodes };
  }

  private expand(node: SearchNode): boolean {
    const { mealy, words, search, options } = this;
    if (words.length === 0 && this.fresh === 0 && !options.unpruned) return true;
    if (words.length > 0 && options.onlyShortest && node.depth >= words[0].length) return true;
    if (node.depth >= this.longest) return (this.isTooShort = true);
    if (!search.isRepeat(node)) this.fresh--;
    const situation = search.situations.at(node.situation);
    for (let input = 0; input < mealy.inputCount && words.length < this.most; input++) {
      if (nextState(mealy, situation[0], input) === NONE) continue;
      if (options.allows?.(situation[0], input) ?? true) this.extend(node, situation, input);
    }
    return words.length >= this.most;
  }

  private extend(parent: SearchNode, situation: Int32Array, input: Input): void {
    const { search, draft, options } = this;
    const length = this.advance(situation, input);
    if (length === NONE) return void search.leaf(parent, input, 'merged');
    if (length === 1 && (!options.circuits || draft[0] === this.state)) {
      return void this.words.push(inputsOn(search.leaf(parent, input, 'found')));
    }
    search.meter.spend(NODE_WORK + 4 * length);
    if (length > 2) draft.subarray(1, length).sort();
    const node = search.child(parent, input, draft.subarray(0, length));
    const visits = (this.visits[node.situation] = (this.visits[node.situation] ?? 0) + 1);
    if (visits > this.most && !options.unpruned) return search.record(node, 'repeated');
    if (visits === 1) this.fresh++;
    search.record(node, 'queued');
    search.queue.push(node);
  }

  /** Drafts the situation after an input, and gives its length; NONE if a rival merges. */
  private advance(situation: Int32Array, input: Input): number {
    const { mealy, draft, lastSeenAt, search } = this;
    const output = outputOf(mealy, situation[0], input);
    const target = (draft[0] = nextState(mealy, situation[0], input));
    let length = 1;
    let index = 1;
    for (; index < situation.length; index++) {
      if (outputOf(mealy, situation[index], input) !== output) continue;
      const rival = nextState(mealy, situation[index], input);
      if (rival === target && !this.options.unpruned) break;
      if (lastSeenAt[rival] !== search.nodes) draft[length++] = rival;
      lastSeenAt[rival] = search.nodes;
    }
    search.meter.spend(NODE_WORK + index);
    return index < situation.length ? NONE : length;
  }
}
