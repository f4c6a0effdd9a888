import { NONE } from '../../collections';
import { accessSequence } from '../../identify/cover';
import { sourceOf, type Input, type State, type Word } from '../../machine/mealy';
import type { Atlas } from './atlas';

/**
 * A suite for no extra state, together with how far rule E has got in it. A test is at an anchor for
 * as long as it takes verified transitions. So each test either waits at the first transition that is
 * pending, where the rest of it is evidence, or rests at an anchor, from where it can go on.
 */
export class Draft {
  tests: Word[] = [];
  length = 0;
  readonly verified: Uint8Array;
  /** The transitions outside the cover that are verified, in that order. */
  order: number[] = [];
  /** For each test, how many of its inputs take verified transitions. */
  readonly position: number[] = [];
  /** Tests are linked in lists: by the transition at which they wait, or by the state in which they rest. */
  readonly firstWaiting: Int32Array;
  readonly nextTest: number[] = [];
  private readonly firstResting: Int32Array;
  private readonly given: Uint8Array;

  /** The cheapest way to be at each anchor: its cost, and its last transition. */
  private readonly reachCosts: Int32Array;
  private readonly reachedBy: Int32Array;
  private readonly queue: Int32Array;
  private isReachKnown = false;

  constructor(readonly atlas: Atlas) {
    const { mealy, cover } = atlas;
    this.given = new Uint8Array(mealy.next.length);
    for (const state of cover.order.slice(1))
      this.given[cover.parent[state] * mealy.inputCount + cover.input[state]] = 1;
    this.verified = this.given.slice();
    this.firstWaiting = new Int32Array(mealy.next.length);
    [this.firstResting, this.reachCosts, this.reachedBy] = [0, 1, 2].map(
      () => new Int32Array(mealy.stateCount),
    );
    this.queue = new Int32Array(mealy.stateCount + 1);
  }

  /** Begins again with these tests, and only the cover verified. */
  load(tests: readonly Word[]): void {
    this.verified.set(this.given);
    this.firstWaiting.fill(NONE);
    this.firstResting.fill(NONE);
    [this.tests, this.order, this.length, this.isReachKnown] = [[], [], 0, false];
    for (const test of tests) if (test.length > 0) this.addTest(test);
  }

  verify(cell: number): void {
    this.verified[cell] = 1;
    this.order.push(cell);
    this.isReachKnown = false;
    for (let test = this.firstWaiting[cell], next; test !== NONE; test = next) {
      next = this.nextTest[test];
      this.advance(test, sourceOf(this.atlas.mealy, cell));
    }
    this.firstWaiting[cell] = NONE;
  }

  /** Whether the inputs of `word` from `start` up to `end` are known to follow an anchor. */
  has(state: State, word: Word, start: number, end: number): boolean {
    const { next, inputCount } = this.atlas.mealy;
    for (let place = start; place < end; place++) {
      const cell = state * inputCount + word[place];
      if (!this.verified[cell]) return this.shortfall(cell, word, place, end) === 0;
      state = next[cell];
    }
    return true;
  }

  /** By how much the suite would grow if they were placed there. */
  cost(state: State, word: Word, start: number, end: number): number {
    const { next, inputCount } = this.atlas.mealy;
    let cost = Infinity;
    for (let place = start; place < end; place++) {
      const cell = state * inputCount + word[place];
      cost = Math.min(cost, this.reachCost(state) + end - place);
      if (!this.verified[cell]) return Math.min(cost, this.shortfall(cell, word, place, end));
      state = next[cell];
    }
    return 0;
  }

  place(state: State, word: Word): void {
    const { next, inputCount } = this.atlas.mealy;
    const cost = this.cost(state, word, 0, word.length);
    for (let place = 0; cost > 0; place++) {
      const cell = state * inputCount + word[place];
      const test = this.verified[cell] ? NONE : this.waitingTestThatLacks(cost, cell, word, place);
      if (test !== NONE) return this.lengthen(test, word.slice(-cost));
      if (this.reachCost(state) + word.length - place === cost)
        return this.goOnFrom(state, word.slice(place));
      state = next[cell];
    }
  }

  reachCost(state: State): number {
    if (!this.isReachKnown) this.findWays();
    return this.reachCosts[state];
  }

  /** The fewest inputs by which a test that waits at a transition must be lengthened to go on as `word` does. */
  private shortfall(cell: number, word: Word, start: number, end: number): number {
    let fewest = Infinity;
    for (
      let test = this.firstWaiting[cell];
      test !== NONE && fewest > 0;
      test = this.nextTest[test]
    ) {
      fewest = Math.min(fewest, this.lacking(test, word, start, end));
    }
    return fewest;
  }

  private lacking(test: number, word: Word, start: number, end: number): number {
    const inputs = this.tests[test];
    const offset = this.position[test] - start;
    this.atlas.work.spent += 2;
    for (let place = start + 1; place < end; place++) {
      if (offset + place === inputs.length) return end - place;
      if (inputs[offset + place] !== word[place]) return Infinity;
    }
    return 0;
  }

  private waitingTestThatLacks(count: number, cell: number, word: Word, start: number): number {
    let test = this.firstWaiting[cell];
    while (test !== NONE && this.lacking(test, word, start, word.length) !== count)
      test = this.nextTest[test];
    return test;
  }

  /** Takes a test to an anchor in the cheapest way, and then applies a word. */
  private goOnFrom(state: State, word: Word): void {
    const { mealy, cover } = this.atlas;
    const way: Input[] = [];
    for (let cell = this.reachedBy[state]; cell !== NONE; cell = this.reachedBy[state]) {
      way.unshift(cell % mealy.inputCount);
      state = sourceOf(mealy, cell);
    }
    const test = this.firstResting[state];
    this.isReachKnown = false;
    if (test === NONE) return this.addTest([...accessSequence(cover, state), ...way, ...word]);
    this.firstResting[state] = this.nextTest[test];
    this.lengthen(test, [...way, ...word]);
    this.advance(test, state);
  }

  private lengthen(test: number, inputs: Word): void {
    this.tests[test] = this.tests[test].concat(inputs);
    this.length += inputs.length;
  }

  private addTest(inputs: Word): void {
    const test = this.tests.push(inputs) - 1;
    this.length += 1 + inputs.length;
    this.position[test] = 0;
    this.advance(test, this.atlas.mealy.initial);
  }

  private advance(test: number, state: State): void {
    const { next, inputCount } = this.atlas.mealy;
    const inputs = this.tests[test];
    let place = this.position[test];
    for (; place < inputs.length && this.verified[state * inputCount + inputs[place]]; place++)
      state = next[state * inputCount + inputs[place]];
    this.atlas.work.spent += 3 + place - this.position[test];
    this.position[test] = place;
    const lists = place < inputs.length ? this.firstWaiting : this.firstResting;
    const list = place < inputs.length ? state * inputCount + inputs[place] : state;
    this.nextTest[test] = lists[list];
    lists[list] = test;
  }

  /** Breadth first over verified transitions, from the tests that rest. A new test is the fallback. */
  private findWays(): void {
    const { mealy, cover, work } = this.atlas;
    const { reachCosts, reachedBy, queue } = this;
    let size = 0;
    for (let state = 0; state < mealy.stateCount; state++) {
      reachCosts[state] = this.firstResting[state] === NONE ? cover.depth[state] + 1 : 0;
      if (reachCosts[state] === 0) queue[size++] = state;
    }
    reachedBy.fill(NONE);
    for (let head = 0; head < size; head++) {
      const cost = reachCosts[queue[head]] + 1;
      for (
        let cell = queue[head] * mealy.inputCount, last = cell + mealy.inputCount;
        cell < last;
        cell++
      ) {
        const target = mealy.next[cell];
        if (!this.verified[cell] || cost >= reachCosts[target]) continue;
        reachCosts[target] = cost;
        reachedBy[target] = cell;
        queue[size++] = target;
      }
    }
    work.spent += mealy.stateCount + (size * mealy.inputCount) / 2;
    this.isReachKnown = true;
  }
}
