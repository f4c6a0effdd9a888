import type { Word } from '../../machine/mealy';
import { suiteLength } from '../../recorder';
import { wordsIn } from '../../suite/paths';
import { TestTree } from '../../suite/tree';
import type { Work } from './atlas';

/** Which part of the search gave a suite. */
export type Source = 'auto' | 's' | 'chaining' | 'building' | 'rebuilding' | 'overlapping';

export interface Improvement {
  readonly by: Source;
  readonly length: number;
  /** The share of the work that was spent by then. */
  readonly fraction: number;
}

/** The best suite so far. It is not proved yet. */
export interface Found {
  readonly tests: readonly Word[];
  readonly history: readonly Improvement[];
}

export interface SearchNews {
  readonly fraction: number;
  readonly length: number;
  readonly found: () => Found;
}

/** Keeps the shortest suite that is offered, and says when the search is over. */
export class Best {
  length = Infinity;
  private tests: () => readonly Word[] = () => [];
  private readonly history: Improvement[] = [];

  constructor(
    readonly work: Work,
    readonly allowed: number,
    private readonly lowerBound: number,
    private readonly tell?: (news: SearchNews) => void,
  ) {}

  get fraction(): number {
    return Math.min(1, this.work.spent / (this.allowed || 1));
  }

  get found(): Found {
    return { tests: this.tests(), history: [...this.history] };
  }

  /** Whether to go on with a stage that may last until this share of the work. */
  isBefore(share: number): boolean {
    this.tell?.({ fraction: this.fraction, length: this.length, found: () => this.found });
    return this.work.spent < share * this.allowed && this.length > this.lowerBound;
  }

  offer(by: Source, length: number, tests: () => readonly Word[]): void {
    if (length >= this.length) return;
    [this.length, this.tests] = [length, tests];
    this.history.push({ by, length, fraction: this.fraction });
  }

  /** Gives its length. */
  offerTree(by: Source, tree: TestTree): number {
    const length = suiteLength(tree.measures);
    this.offer(by, length, () => [...wordsIn(tree)]);
    return length;
  }
}
