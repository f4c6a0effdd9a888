/** For one extra state: tests in which the end of one window holds the next ones, as in a de Bruijn sequence. */
import { lazy, NONE, range } from '../../collections';
import { accessSequence } from '../../identify/cover';
import { sourceOf, type Input, type State, type Word } from '../../machine/mealy';
import type { Random } from '../../random';
import type { Atlas } from './atlas';
import { DEAD, DONE, type Tracking } from './tracking';
import type { WalkWeights } from './weights';
import { Windows, type Obligation } from './windows';

/** Ways to a slot that turn out useless, after which a test ends. */
const MOST_DETOURS = 3;

/**
 * The longer a test, the more visits in it are doubtful, and the fewer slots it can still serve. So the
 * given tests take turns, and each gets this many times its share of the windows in a round.
 */
const STINTS = [0, 1, 1, 1, 2, 4, Infinity];

export class WindowWalk {
  private readonly windows: Windows;
  private readonly setup: Float64Array;
  /** For each state, those that are nearer to it than to a reset, the nearest first. */
  private readonly nearStates: (() => State[])[];

  constructor(
    private readonly atlas: Atlas,
    private readonly tracking: Tracking,
    private readonly ranks: Int32Array,
    private readonly weights: WalkWeights,
    private readonly random: Random,
  ) {
    const { mealy, cover } = atlas;
    const states = range(mealy.stateCount);
    this.setup = Float64Array.from(
      ranks,
      (_, slot) => 2 + Math.min(weights.mostSetup, 1 + cover.depth[this.sourceOf(slot)]),
    );
    this.windows = new Windows(atlas, tracking, ranks, this.setup);
    this.nearStates = states.map((from) =>
      lazy(() =>
        states
          .filter((to) => atlas.distance(from, to) <= cover.depth[to])
          .sort((one, other) => atlas.distance(from, one) - atlas.distance(from, other)),
      ),
    );
  }

  /** The given tests, lengthened, and new ones, so that every obligation is met. */
  complete(given: readonly Word[]): Word[] {
    const { windows, atlas } = this;
    for (const test of given) this.begin(test);
    const share = (this.weights.stint * windows.groupsLeft.length) / given.length;
    const tests = STINTS.reduce(
      (before, stint) => before.map((test) => this.lengthened(test, stint * share)),
      [...given],
    );
    for (const slot of this.startingOrder()) {
      while (windows.leftAtSlot[slot] > 0)
        tests.push(
          this.lengthened([
            ...accessSequence(atlas.cover, this.sourceOf(slot)),
            slot % atlas.mealy.inputCount,
          ]),
        );
    }
    return tests;
  }

  /** Slots from which there is no way back come last, as other tests may take them on at their ends. */
  private startingOrder(): number[] {
    const { atlas, weights, ranks } = this;
    const turns = Array.from(ranks, (rank, slot) => {
      const source = this.sourceOf(slot);
      const isFinal = atlas.distance(atlas.mealy.next[slot], source) > atlas.mealy.stateCount;
      return (
        weights.startShallow * atlas.cover.depth[source] +
        (isFinal ? weights.startFinal : 0) +
        (weights.startLow * rank) / ranks.length
      );
    });
    return range(ranks.length).sort((one, other) => turns[one] - turns[other]);
  }

  private begin(test: Word): void {
    this.windows.reset();
    for (const input of test) this.windows.apply(input);
  }

  private lengthened(start: Word, stint = Infinity): Word {
    const { windows } = this;
    this.begin(start);
    for (let detours = 0; detours < MOST_DETOURS;) {
      const before = windows.usefulLength;
      const isOver = windows.test.length - start.length >= stint;
      const obligation =
        this.mostAdvanced(this.weights.worthFinishing) ?? (isOver ? undefined : this.openWindow());
      if (obligation) this.finish(obligation);
      else if (isOver || !this.goToWork()) break;
      detours = windows.usefulLength > before ? 0 : detours + 1;
    }
    return windows.test.slice(0, Math.max(start.length, windows.usefulLength));
  }

  private mostAdvanced(least: number, window = NONE): Obligation | undefined {
    let best;
    for (const obligation of this.windows.open) {
      const gain = obligation.worth - (obligation.situation.plan?.length ?? Infinity);
      if (
        gain <= least ||
        !this.windows.isLeft(obligation) ||
        (window !== NONE && obligation.window !== window)
      )
        continue;
      [best, least] = [obligation, gain];
    }
    return best;
  }

  private openWindow(): Obligation | undefined {
    const { windows } = this;
    const slot = windows.opening;
    if (slot === NONE || windows.leftAtSlot[slot] === 0) return undefined;
    const first = slot * this.atlas.mealy.inputCount;
    const input = this.bestInput(
      (one) => (windows.groupsLeft[first + one] === 0 ? -Infinity : 0),
      this.sourceOf(slot),
    );
    windows.apply(input);
    return this.mostAdvanced(-Infinity, first + input);
  }

  /** A few inputs more than its plan are allowed, if they serve other obligations. */
  private finish(obligation: Obligation): void {
    const { windows, tracking, weights } = this;
    const home = this.sourceOf(Math.floor(obligation.window / this.atlas.mealy.inputCount));
    for (
      let allowed = (obligation.situation.plan?.length ?? 0) + Math.round(weights.slack);
      windows.isLeft(obligation);
      allowed--
    ) {
      const urgency = (input: Input): number => {
        const needed = tracking.step(obligation.situation, input).plan?.length ?? Infinity;
        return needed < allowed ? -weights.haste * needed : -Infinity;
      };
      windows.apply(this.bestInput(urgency, home));
    }
  }

  private bestInput(bias: (input: Input) => number, home: State): Input {
    const { windows, weights, atlas } = this;
    const { next, inputCount } = atlas.mealy;
    let [best, bestScore] = [NONE, -Infinity];
    for (let input = 0; input < inputCount; input++) {
      let score = bias(input);
      atlas.work.spent += 4;
      if (score === -Infinity) continue;
      const cell = windows.state * inputCount + input;
      score +=
        this.progressOn(input) +
        weights.noise * this.random.fraction() -
        weights.wayBack * atlas.returnCost(next[cell], home);
      if (
        windows.opening !== NONE &&
        windows.groupsLeft[windows.opening * inputCount + input] !== 0
      )
        score += weights.opening * this.setup[windows.opening];
      if (score + weights.slotLeft > bestScore && windows.isWorthOpening(cell))
        score += (weights.slotLeft * (1 + windows.leftAtSlot[cell] / inputCount)) / 2;
      if (score > bestScore) [best, bestScore] = [input, score];
    }
    return best;
  }

  /** All obligations that an input meets, and for each window the best of those that it keeps alive. */
  private progressOn(input: Input): number {
    const { open } = this.windows;
    let [total, promise] = [0, 0];
    this.atlas.work.spent += 6 + 4 * open.length;
    for (let index = 0; index < open.length; index++) {
      const { window, worth, situation } = open[index];
      const after = this.tracking.step(situation, input);
      if (after === DONE) total += worth;
      else if (after !== DEAD && after.plan) promise = Math.max(promise, worth - after.plan.length);
      if (index + 1 < open.length && open[index + 1].window === window) continue;
      total += this.weights.promise * promise;
      promise = 0;
    }
    return total;
  }

  /** Takes the most attractive slot that is cheaper to walk to than to reach by a reset. Says whether there is one. */
  private goToWork(): boolean {
    const { windows, atlas, weights, ranks } = this;
    const { inputCount } = atlas.mealy;
    let [best, bestScore, farthest] = [NONE, -Infinity, Infinity];
    for (const source of this.nearStates[windows.state]()) {
      const distance = atlas.distance(windows.state, source);
      atlas.work.spent += 2;
      if (distance > farthest) break;
      for (
        let slot = source * inputCount;
        slot < (source + 1) * inputCount && windows.leftAtState[source] > 0;
        slot++
      ) {
        const score =
          weights.deep * atlas.cover.depth[source] -
          distance -
          (weights.lowRank * ranks[slot]) / ranks.length -
          weights.staying * Math.min(3, atlas.distance(atlas.mealy.next[slot], source));
        atlas.work.spent += 3;
        if (score > bestScore && windows.isWorthOpening(slot))
          [best, bestScore, farthest] = [slot, score, Math.min(farthest, distance + 1)];
      }
    }
    if (best === NONE) return false;
    for (const input of [
      ...atlas.path(windows.state, this.sourceOf(best), this.random.below(inputCount)),
      best % inputCount,
    ])
      windows.apply(input);
    return true;
  }

  private sourceOf(slot: number): State {
    return sourceOf(this.atlas.mealy, slot);
  }
}
