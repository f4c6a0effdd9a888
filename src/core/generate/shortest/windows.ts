import { NONE } from '../../collections';
import type { Input, State } from '../../machine/mealy';
import type { Atlas } from './atlas';
import { DEAD, DONE, type Situation, type Tracking } from './tracking';

/** A window, which is a slot and one more input, with one group of the state that it reaches. */
export interface Obligation {
  readonly window: number;
  readonly group: number;
  /** What a fresh start would cost. */
  readonly worth: number;
  situation: Situation;
}

/** The groups of a window are bits. */
export const MOST_GROUPS = 30;

/** Follows one test at a time, and keeps account of the obligations that rule Split will accept as met. */
export class Windows {
  /** For each window, the groups that are still to be met. */
  readonly groupsLeft: Int32Array;
  /** How many windows are unfinished: of each slot, and of the slots that leave each state. */
  readonly leftAtSlot: Int32Array;
  readonly leftAtState: Int32Array;

  test: Input[] = [];
  state: State = 0;
  /** Those of one window stand together. */
  open: Obligation[] = [];
  /** The slot that has just been taken, if a window counts here. */
  opening = NONE;
  /** The length of the test when it last met an obligation. */
  usefulLength = 0;

  /** The highest rank since this state was entered, and the highest with which each transition was taken. */
  private doubt = 0;
  private readonly takenInDoubt: Int32Array;
  private taken: number[] = [];

  /** The transitions of the cover have rank 0. */
  constructor(
    private readonly atlas: Atlas,
    private readonly tracking: Tracking,
    private readonly ranks: Int32Array,
    private readonly setup: Float64Array,
  ) {
    const { next, inputCount, stateCount } = atlas.mealy;
    this.groupsLeft = new Int32Array(next.length * inputCount).map((_, window) => {
      const slot = Math.floor(window / inputCount);
      return ranks[slot] === 0
        ? 0
        : 2 ** tracking.starts[next[next[slot] * inputCount + (window % inputCount)]].length - 1;
    });
    this.leftAtSlot = ranks.map((rank) => (rank === 0 ? 0 : inputCount));
    this.leftAtState = new Int32Array(stateCount);
    this.leftAtSlot.forEach(
      (count, slot) => (this.leftAtState[Math.floor(slot / inputCount)] += count),
    );
    this.takenInDoubt = new Int32Array(next.length);
  }

  reset(): void {
    for (const cell of this.taken) this.takenInDoubt[cell] = 0;
    [this.test, this.open, this.taken] = [[], [], []];
    [this.state, this.opening, this.doubt, this.usefulLength] = [
      this.atlas.mealy.initial,
      NONE,
      0,
      0,
    ];
  }

  apply(input: Input): void {
    const { next, inputCount } = this.atlas.mealy;
    const cell = this.state * inputCount + input;
    this.test.push(input);
    this.atlas.work.spent += 15 + 4 * this.open.length;
    this.open = this.open.filter((obligation) => this.advance(obligation, input));
    if (this.opening !== NONE) this.openWindow(this.opening, input, next[cell]);
    this.opening = this.isWorthOpening(cell) ? cell : NONE;
    if (this.takenInDoubt[cell] === 0) this.taken.push(cell);
    this.takenInDoubt[cell] = Math.max(this.takenInDoubt[cell], this.doubt);
    this.doubt = Math.max(this.ranks[cell], next[cell] === this.state ? this.doubt : 0);
    this.state = next[cell];
  }

  isLeft({ window, group }: Obligation): boolean {
    return (this.groupsLeft[window] & (1 << group)) !== 0;
  }

  /** Whether a slot has windows left, and a visit through it would count in this test. */
  isWorthOpening(slot: number): boolean {
    const { next, inputCount } = this.atlas.mealy;
    const [rank, target] = [this.ranks[slot], next[slot]];
    if (this.leftAtSlot[slot] === 0) return false;
    if (target === this.state && Math.floor(slot / inputCount) === target && this.doubt >= rank)
      return false;
    this.atlas.work.spent += inputCount / 2;
    for (let input = 0; input < inputCount; input++) {
      if (
        this.takenInDoubt[target * inputCount + input] >= rank &&
        this.groupsLeft[slot * inputCount + input] !== 0
      )
        return false;
    }
    return true;
  }

  private openWindow(slot: number, input: Input, reached: State): void {
    const window = slot * this.atlas.mealy.inputCount + input;
    this.tracking.starts[reached].forEach((situation, group) => {
      if (this.groupsLeft[window] & (1 << group))
        this.open.push({
          window,
          group,
          situation,
          worth: this.setup[slot] + (situation.plan?.length ?? 0),
        });
    });
  }

  /** Says whether it stays open. */
  private advance(obligation: Obligation, input: Input): boolean {
    if (!this.isLeft(obligation)) return false;
    obligation.situation = this.tracking.step(obligation.situation, input);
    if (obligation.situation === DONE) this.meet(obligation);
    return obligation.situation !== DONE && obligation.situation !== DEAD;
  }

  private meet({ window, group }: Obligation): void {
    const { inputCount } = this.atlas.mealy;
    const slot = Math.floor(window / inputCount);
    this.usefulLength = this.test.length;
    this.groupsLeft[window] &= ~(1 << group);
    if (this.groupsLeft[window] !== 0) return;
    this.leftAtSlot[slot]--;
    this.leftAtState[Math.floor(slot / inputCount)]--;
  }
}
