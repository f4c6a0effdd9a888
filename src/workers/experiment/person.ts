import { Mishap, type Announcement, type Implementation } from '../../core/execute/experiment';
import type { RecordedRun } from '../../core/execute/implementations';

/** The test in hand, and the answers to it so far. The next input is the one to apply. */
export interface Question {
  /** 0 for a sequence that begins without a reset. */
  readonly test: number;
  readonly inputs: readonly string[];
  readonly answers: readonly string[];
}

/** Gives the output; undefined once the person has stopped. */
export type Ask = (question: Question) => Promise<string | undefined>;

/** Someone at a real device. A test that an earlier run covers is not put to them again. */
export class Person implements Implementation {
  private inputs: readonly string[] = [];
  private answers: string[] = [];
  private covering?: RecordedRun;
  private tests = 0;
  private hasStopped = false;

  constructor(
    private readonly ask: Ask,
    private readonly known: readonly RecordedRun[],
  ) {}

  reset(announce?: Announcement): void {
    const inputs = announce?.() ?? [];
    [this.inputs, this.answers] = [inputs, []];
    this.covering = this.known.find((run) =>
      inputs.every((input, place) => run.inputs[place] === input),
    );
    this.tests++;
  }

  async step(input: string): Promise<string> {
    // An adaptive test goes on past what it has announced.
    if (this.answers.length === this.inputs.length)
      [this.inputs, this.covering] = [[...this.inputs, input], undefined];
    const { inputs, answers, tests: test } = this;
    const known = this.covering?.outputs[answers.length];
    const output =
      known ?? (this.hasStopped ? undefined : await this.ask({ test, inputs, answers }));
    this.hasStopped ||= output === undefined;
    if (output === undefined) throw new Mishap({ kind: 'unanswered' });
    answers.push(output);
    return output;
  }
}
