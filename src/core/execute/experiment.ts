/** Experiments do no I/O: they yield requests, and a driver puts these to an implementation. */

/** The inputs that are to follow a reset, as far as they are settled. */
export type Announcement = () => readonly string[];

/** It yields an input, or an announcement for a reset, and is handed the output. After a reset that is empty. */
export type Experiment<Result> = Generator<Announcement | string, Result, string>;

/** Whatever can be tested. Either function may throw a Mishap. */
export interface Implementation {
  reset(test?: Announcement): void | Promise<void>;
  step(input: string): string | Promise<string>;
}

export type Trouble =
  | { readonly kind: 'hang'; readonly seconds: number }
  | { readonly kind: 'memory'; readonly megabytes: number }
  | { readonly kind: 'exit' | 'throw' | 'nonsense'; readonly detail: string }
  /** A machine lacks the transition. */
  | { readonly kind: 'undefined'; readonly state: string }
  /** It has answered the same inputs in another way before. */
  | { readonly kind: 'inconsistent'; readonly earlier: string; readonly now: string }
  /** Nobody can tell the answer now: the record has no such run, or the person has stopped. */
  | { readonly kind: 'unanswered' };

/** An implementation has given no usable answer. */
export class Mishap extends Error {
  constructor(readonly trouble: Trouble) {
    super(trouble.kind);
  }
}

/** Carries out an experiment. What the implementation throws is thrown inside the experiment. */
export async function conduct<Result>(
  experiment: Experiment<Result>,
  implementation: Implementation,
): Promise<Result> {
  let turn = experiment.next();
  while (!turn.done) {
    let answer: string | Mishap;
    try {
      const reply =
        typeof turn.value === 'string'
          ? implementation.step(turn.value)
          : implementation.reset(turn.value);
      // Waiting costs more than a step of a machine does, so only a promise is awaited.
      answer = (typeof reply === 'object' ? await reply : reply) ?? '';
    } catch (error) {
      answer = asMishap(error);
    }
    turn = answer instanceof Mishap ? experiment.throw(answer) : experiment.next(answer);
  }
  return turn.value;
}

function asMishap(error: unknown): Mishap {
  if (error instanceof Mishap) return error;
  return new Mishap({ kind: 'throw', detail: String(error) });
}
