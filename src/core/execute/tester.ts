import { Meter } from '../budget';
import { NONE } from '../collections';
import type { Names } from '../machine/compile';
import type { Mealy, Output, Word } from '../machine/mealy';
import { Numbering } from '../machine/model';
import { firstDifference } from '../machine/words';
import type { TreeSize } from '../recorder';
import { pathTo, wordOf } from '../suite/paths';
import { ROOT, type TreeNode } from '../suite/tree';
import { Mishap, type Experiment, type Trouble } from './experiment';
import { Observations, type Run } from './observations';

export interface Cost {
  readonly resets: number;
  readonly inputs: number;
}

/** Where an implementation let a test down. The outputs end before the input in question. */
export interface Incident extends Run {
  readonly trouble: Trouble;
  readonly isAtReset: boolean;
  /** Counted from 1. */
  readonly test: number;
}

export class Interruption extends Error {
  constructor(readonly incident: Incident) {
    super(incident.trouble.kind);
  }
}

export function isUnanswered(error: unknown): error is Interruption {
  return error instanceof Interruption && error.incident.trouble.kind === 'unanswered';
}

const INPUTS_BETWEEN_CLOCK_CHECKS = 50;

/** Puts tests to an implementation, numbers its answers, remembers them and counts the cost. */
export class Tester {
  readonly observations: Observations;
  cost: Cost = { resets: 0, inputs: 0 };
  /** The test that is being applied. */
  inHand: Word = [];
  wasLeftUnanswered = false;
  /** Where the implementation stands among the observations. */
  node: TreeNode = ROOT;
  /** Whether an answer may differ from an earlier one to the same inputs, and whether one has. */
  mayVary = false;
  hasVaried = false;
  private readonly outputs: Numbering;

  constructor(
    mealy: Mealy,
    private readonly specified: Names,
    private readonly meter = new Meter(),
  ) {
    this.observations = new Observations(mealy);
    this.outputs = new Numbering(specified.outputs);
  }

  /** Outputs that the specification lacks follow its own. */
  get names(): Names {
    return { ...this.specified, outputs: this.outputs.names };
  }

  /** What it has cost so far, as a recorder counts it. */
  get measures(): TreeSize {
    const { resets, inputs } = this.cost;
    return { nodes: this.observations.tree.size, tests: resets, inputs };
  }

  /** Like `execute`, but what has been answered before is not asked again. */
  *ask(word: Word, expected?: readonly Output[]): Experiment<Output[]> {
    const known = this.observations.recall(word);
    const difference = expected ? firstDifference(known, expected) : NONE;
    if (difference !== NONE) return known.slice(0, difference + 1);
    return known.length === word.length ? known : yield* this.execute(word, expected);
  }

  /** Resets, and applies a word. Given the expected outputs, it stops after the first wrong one. */
  *execute(word: Word, expected?: readonly Output[]): Experiment<Output[]> {
    const outputs: Output[] = [];
    const { resets, inputs } = this.cost;
    let isAtReset = true;
    this.inHand = word;
    try {
      this.meter.checkClock();
      yield () => word.map((input) => this.specified.inputs[input]);
      [isAtReset, this.node] = [false, ROOT];
      yield* this.apply(word, outputs, expected);
    } catch (error) {
      throw this.interruption(error, { isAtReset, test: resets + 1, inputs: word, outputs });
    }
    this.cost = { resets: resets + 1, inputs: inputs + outputs.length };
    return outputs;
  }

  /** Applies further inputs, without a reset. */
  *goOn(word: Word): Experiment<Output[]> {
    const { tree } = this.observations;
    const { node: start, cost } = this;
    const outputs: Output[] = [];
    try {
      this.meter.checkClock();
      yield* this.apply(word, outputs);
    } catch (error) {
      const earlier = pathTo(tree, start).map((node) => this.observations.output[node]);
      const run = { inputs: [...wordOf(tree, start), ...word], outputs: [...earlier, ...outputs] };
      throw this.interruption(error, { ...run, isAtReset: false, test: Math.max(1, cost.resets) });
    }
    this.cost = { ...cost, inputs: cost.inputs + word.length };
    return outputs;
  }

  private interruption(error: unknown, place: Omit<Incident, 'trouble'>): unknown {
    if (!(error instanceof Mishap)) return error;
    this.wasLeftUnanswered ||= error.trouble.kind === 'unanswered';
    return new Interruption({ ...place, trouble: error.trouble });
  }

  private *apply(word: Word, outputs: Output[], expected?: readonly Output[]): Experiment<void> {
    const { observations } = this;
    for (const input of word) {
      const answer = yield this.specified.inputs[input];
      const output = this.outputs.numberOf(answer);
      this.node = observations.add(this.node, input, output);
      const earlier = observations.output[this.node];
      this.hasVaried ||= earlier !== output;
      if (earlier !== output && !this.mayVary)
        throw new Mishap({
          kind: 'inconsistent',
          earlier: this.outputs.names[earlier],
          now: answer,
        });
      const count = outputs.push(output);
      if (expected && expected[count - 1] !== output) return;
      if (count % INPUTS_BETWEEN_CLOCK_CHECKS === 0) this.meter.checkClock();
    }
  }
}
