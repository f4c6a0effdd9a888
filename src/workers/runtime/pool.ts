import type { Remote } from 'comlink';
import type { JobRunner, Outcome } from './job-runner';

const MOST_WORKERS = 4;

/** Runs many jobs on a few workers, and tells each outcome as it comes. */
export class Pool<Api> {
  private readonly runners: JobRunner<Api>[];
  private batch?: object;

  constructor(makeRunner: () => JobRunner<Api>) {
    // One core is left to the page, if there are more than two.
    const size = Math.max(2, Math.min(MOST_WORKERS, navigator.hardwareConcurrency - 1));
    this.runners = Array.from({ length: size }, makeRunner);
  }

  /** Takes the place of the batch that is running. A job that passes `budgetMs` counts as cancelled. */
  async run<Item, Value>(
    items: readonly Item[],
    job: (api: Remote<Api>, item: Item) => Promise<Value>,
    tell: (item: Item, outcome: Outcome<Value>) => void,
    budgetMs?: number,
  ): Promise<void> {
    this.cancel();
    const batch = (this.batch = {});
    const waiting = items.values();
    const work = async (runner: JobRunner<Api>): Promise<void> => {
      for (const item of waiting) {
        const outcome = await runner.run((api) => job(api, item), budgetMs);
        if (this.batch !== batch) return;
        tell(item, outcome);
      }
    };
    await Promise.all(this.runners.map(work));
  }

  cancel(): void {
    this.batch = undefined;
    for (const runner of this.runners) runner.cancel();
  }
}
