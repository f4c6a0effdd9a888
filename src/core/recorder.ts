/** How large the test tree was when a fact was reported. */
export interface TreeSize {
  readonly nodes: number;
  readonly tests: number;
  readonly inputs: number;
}

export const NO_TESTS: TreeSize = { nodes: 1, tests: 0, inputs: 0 };

/** The inputs of all tests, and a reset for each. */
export function suiteLength({ tests, inputs }: TreeSize): number {
  return tests + inputs;
}

export interface Recorded<Fact> extends TreeSize {
  readonly fact: Fact;
}

export interface Recording<Fact> {
  readonly entries: readonly Recorded<Fact>[];
  /** Entries from this index on are milestones only. */
  readonly detailedEntries: number;
}

export const DETAIL_CAP = 4000;
const MILESTONE_CAP = 1000;
const SAMPLE_SIZE = 200;

/**
 * Collects what an algorithm reports. Call it as `recorder?.detail?.add({ ... })`: without a
 * recorder, or past the cap, the fact is not even built.
 */
export class Recorder<Fact> {
  private readonly entries: Recorded<Fact>[] = [];

  constructor(
    private readonly treeSize: () => TreeSize,
    private readonly detailCap: number = DETAIL_CAP,
  ) {}

  get detail(): this | undefined {
    return this.entries.length < this.detailCap ? this : undefined;
  }

  /** For the end of a unit of work: kept past the cap too, thinned out if there are many. */
  milestone(done: number, total: number): this | undefined {
    const stride = Math.ceil(total / MILESTONE_CAP);
    return done % stride === 0 || done === total ? this : this.detail;
  }

  /** For one of many like items: the first are all kept, and the rest thinned out. */
  sample(done: number, total: number): this | undefined {
    const stride = Math.ceil(total / SAMPLE_SIZE);
    return done <= SAMPLE_SIZE || done % stride === 0 || done === total ? this : undefined;
  }

  add(fact: Fact): void {
    this.entries.push({ fact, ...this.treeSize() });
  }

  get recording(): Recording<Fact> {
    const { entries, detailCap } = this;
    return { entries, detailedEntries: Math.min(entries.length, detailCap) };
  }
}
