import { Mishap, type Implementation } from '../core/execute/experiment';
import type { RecordedRun } from '../core/execute/implementations';

/** The test in hand, and the answers to it so far. The next input is the one to apply. */
export interface Question {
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
    private readonly inHand: () => readonly string[],
    private readonly known: readonly RecordedRun[],
  ) {}

  reset(): void {
    const inputs = this.inHand();
    [this.inputs, this.answers] = [inputs, []];
    this.covering = this.known.find((run) =>
      inputs.every((input, place) => run.inputs[place] === input),
    );
    this.tests++;
  }

  async step(): Promise<string> {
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
