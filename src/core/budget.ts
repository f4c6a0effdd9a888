export type Stage =
  'identifying' | 'proving' | 'refuting' | 'searching' | 'selecting' | 'completing' | 'scoring';

export interface Progress {
  readonly stage: Stage;
  /** Of this stage, from 0 to 1. */
  readonly fraction: number;
}

/** The core has no clock: the caller says when to stop, or how much work may be done. */
export interface Budget {
  readonly shouldStop?: () => boolean;
  /** Elementary steps; the same count gives the same result on any computer. */
  readonly work?: number;
  readonly onProgress?: (progress: Progress) => void;
}

export class OutOfBudget extends Error {}

const WORK_BETWEEN_POLLS = 50_000;

/** Counts work, and abandons it by throwing. `attempt` catches that. */
export class Meter {
  spent = 0;
  private nextPoll = 0;
  private limit: number;
  private stopped = false;
  private progress?: Progress;

  constructor(private readonly budget: Budget = {}) {
    this.limit = budget.work ?? Infinity;
  }

  get isExhausted(): boolean {
    return this.stopped || this.spent > this.limit;
  }

  spend(work: number): void {
    this.spent += work;
    if (this.spent >= this.nextPoll) this.poll();
    if (this.isExhausted) throw new OutOfBudget();
  }

  /** Looks at the clock now. For work that takes time without taking steps, such as waiting. */
  checkClock(): void {
    this.poll();
    if (this.stopped) throw new OutOfBudget();
  }

  /** Passed on at the next poll, so that it may be called in a hot loop. */
  report(stage: Stage, fraction: number): void {
    this.progress = { stage, fraction };
  }

  /** The task's result; undefined if it needs more than `work`, or than is left. */
  attempt<Result>(task: () => Result, work = Infinity): Result | undefined {
    const outerLimit = this.limit;
    this.limit = Math.min(outerLimit, this.spent + work);
    try {
      this.spend(0);
      return task();
    } catch (error) {
      if (error instanceof OutOfBudget) return undefined;
      throw error;
    } finally {
      this.limit = outerLimit;
    }
  }

  /** Whether the task comes to its end within `work`, and within what is left. */
  finishes(task: () => void, work?: number): boolean {
    return this.attempt(() => (task(), true), work) ?? false;
  }

  private poll(): void {
    this.nextPoll = this.spent + WORK_BETWEEN_POLLS;
    this.stopped ||= this.budget.shouldStop?.() ?? false;
    if (this.progress) this.budget.onProgress?.(this.progress);
    this.progress = undefined;
  }
}
