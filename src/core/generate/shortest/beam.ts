import type { Input, Mealy, State } from '../../machine/mealy';

/** Rivals that have answered like a state so far, and have not merged with it: where each began, and where it is. */
export interface Chase {
  readonly at: State;
  readonly origins: readonly State[];
  readonly current: readonly State[];
}

export function chaseOf(state: State, rivals: readonly State[]): Chase {
  return { at: state, origins: rivals, current: rivals };
}

export function chaseAfter({ next, output, inputCount }: Mealy, chase: Chase, input: Input): Chase {
  const cell = chase.at * inputCount + input;
  const origins: State[] = [];
  const current: State[] = [];
  for (let index = 0; index < chase.current.length; index++) {
    const rivalCell = chase.current[index] * inputCount + input;
    if (output[rivalCell] !== output[cell] || next[rivalCell] === next[cell]) continue;
    origins.push(chase.origins[index]);
    current.push(next[rivalCell]);
  }
  return { at: next[cell], origins, current };
}

/** Keeps the few items of lowest score. Items with equal scores are mostly alike, so only the first is kept. */
export class Beam<Item> {
  readonly items: Item[] = [];
  private readonly scores: number[] = [];

  constructor(private readonly width: number) {}

  admits(score: number): boolean {
    return (
      (this.scores.length < this.width || score < this.scores[this.width - 1]) &&
      !this.scores.includes(score)
    );
  }

  add(score: number, item: Item): void {
    let place = Math.min(this.scores.length, this.width - 1);
    for (; place > 0 && this.scores[place - 1] > score; place--) {
      this.scores[place] = this.scores[place - 1];
      this.items[place] = this.items[place - 1];
    }
    this.scores[place] = score;
    this.items[place] = item;
  }
}
