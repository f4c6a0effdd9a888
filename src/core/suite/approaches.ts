import { NONE } from '../collections';
import {
  cellOf,
  nextState,
  type Input,
  type State,
  type Transition,
  type Word,
} from '../machine/mealy';
import type { ConvergentGraph } from './convergent-graph';
import type { Place } from './placement';

/** A hub can have thousands of ways in. The nearest few hundred are enough. */
const MOST_EDGES_SEARCHED = 300;

/** Finds the ends of tests from which verified transitions lead to an anchor. */
export class Approaches {
  /** For each state, one verified transition from each other state that has one into it. */
  private readonly incoming: number[][];
  private readonly linked = new Set<number>();
  private readonly leadsOn: Int32Array;
  private readonly distance: Int32Array;
  private readonly searchedIn: Int32Array;
  private search = 0;

  constructor(private readonly graph: ConvergentGraph) {
    const { stateCount } = graph.tree.mealy;
    this.incoming = Array.from({ length: stateCount }, () => []);
    [this.leadsOn, this.distance, this.searchedIn] = [0, 1, 2].map(
      () => new Int32Array(stateCount),
    );
    for (const anchor of graph.anchors.filter((node) => graph.tree.parent[node] !== NONE)) {
      this.add({
        state: graph.stateOf(graph.tree.parent[anchor]),
        input: graph.tree.input[anchor],
      });
    }
  }

  add({ state, input }: Transition): void {
    const { mealy } = this.graph.tree;
    const target = nextState(mealy, state, input);
    const pair = state * mealy.stateCount + target;
    if (target === state || this.linked.has(pair)) return;
    this.linked.add(pair);
    this.incoming[target].push(cellOf(mealy, state, input));
  }

  /** A place for `word` after an anchor that is cheaper than `dearest`. It goes to the last anchor on the word's way. */
  placeFor(state: State, word: Word, dearest: number): Place | undefined {
    const { graph } = this;
    let done = 0;
    for (
      let at = graph.successor(graph.anchors[state], word[0]);
      at !== NONE && graph.isAnchor(at);
      at = graph.successor(at, word[++done])
    )
      state = graph.stateOf(at);
    const start = this.nearestEnd(state, dearest - (word.length - done) - 1);
    if (start === NONE) return undefined;
    const way = this.wayFrom(start, state);
    return {
      node: graph.leaf(graph.anchors[start]),
      nodeClass: graph.anchors[start],
      done,
      way,
      extendsTest: true,
      cost: way.length + word.length - done,
    };
  }

  /** Backwards and breadth first. */
  private nearestEnd(goal: State, farthest: number): State {
    const { graph, distance, searchedIn } = this;
    const { inputCount } = graph.tree.mealy;
    const queue = [goal];
    let edges = 0;
    [distance[goal], searchedIn[goal]] = [0, ++this.search];
    for (const state of queue) {
      if (distance[state] >= farthest) break;
      for (const cell of this.incoming[state]) {
        const source = Math.floor(cell / inputCount);
        if (++edges > MOST_EDGES_SEARCHED) return NONE;
        if (searchedIn[source] === this.search) continue;
        searchedIn[source] = this.search;
        distance[source] = distance[state] + 1;
        this.leadsOn[source] = cell;
        if (graph.leaf(graph.anchors[source]) !== NONE) return source;
        queue.push(source);
      }
    }
    return NONE;
  }

  private wayFrom(start: State, goal: State): Word {
    const { inputCount, next } = this.graph.tree.mealy;
    const way: Input[] = [];
    for (let state = start; state !== goal; state = next[this.leadsOn[state]])
      way.push(this.leadsOn[state] % inputCount);
    return way;
  }
}
