import { wrap, type Remote } from 'comlink';

export type Outcome<Value> =
  | { readonly status: 'done'; readonly value: Value }
  /** By the user, by a newer job, or by its time running out. */
  | { readonly status: 'cancelled' }
  | { readonly status: 'crashed'; readonly message: string };

/**
 * Runs one job at a time in a worker. A busy worker cannot hear a request to stop, so a job is
 * cancelled by ending its worker; the next job gets a fresh one, as it does after a crash.
 */
export class JobRunner<Api> {
  private current?: { readonly worker: Worker; readonly api: Remote<Api> };
  private settle?: (outcome: Outcome<never>) => void;

  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly spawn: () => Worker) {}

  /** Starts a job in place of the one that is running. */
  run<Value>(
    job: (api: Remote<Api>) => Promise<Value>,
    budgetMs?: number,
  ): Promise<Outcome<Value>> {
    this.cancel();
    return new Promise((resolve) => {
      const timer = budgetMs === undefined ? undefined : setTimeout(() => this.cancel(), budgetMs);
      const settle = (outcome: Outcome<Value>): void => {
        if (this.settle !== settle) return;
        this.settle = undefined;
        clearTimeout(timer);
        if (outcome.status !== 'done') this.endWorker();
        resolve(outcome);
      };
      this.settle = settle;
      const start = async (): Promise<Value> => job(this.api());
      start().then(
        (value) => settle({ status: 'done', value }),
        (error) => settle(crash(error instanceof Error ? error.message : undefined)),
      );
    });
  }

  /** For short jobs that must all be done: they take turns, so that none cancels another. */
  enqueue<Value>(job: (api: Remote<Api>) => Promise<Value>): Promise<Outcome<Value>> {
    const outcome = this.queue.then(() => this.run(job));
    this.queue = outcome;
    return outcome;
  }

  cancel(): void {
    this.settle?.({ status: 'cancelled' });
  }

  private api(): Remote<Api> {
    if (!this.current) {
      const worker = this.spawn();
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        if (this.current?.worker !== worker) return;
        this.settle?.(crash(event.message));
        this.endWorker();
      });
      this.current = { worker, api: wrap<Api>(worker) };
    }
    return this.current.api;
  }

  private endWorker(): void {
    this.current?.worker.terminate();
    this.current = undefined;
  }
}

function crash(message: string | undefined): Outcome<never> {
  return { status: 'crashed', message: message || 'the worker could not be run' };
}
