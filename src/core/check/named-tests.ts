import { NONE } from '../collections';
import { nextState, outputOf, type Input, type State, type Word } from '../machine/mealy';
import { ROOT, TestTree, type TreeNode } from '../suite/tree';
import { withTree, type Problem, type Setting } from './problem';

/** A test as a person or a file gives it. */
export interface NamedTest {
  readonly inputs: readonly string[];
  /** An output that is not given is not compared. */
  readonly outputs?: readonly (string | undefined)[];
  readonly line?: number;
}

export type Flaw =
  | { readonly kind: 'unknown-input' | 'undefined-input' }
  | { readonly kind: 'wrong-output'; readonly written: string; readonly expected: string };

/** The first thing that is wrong with a test. */
export type TestError = Flaw & {
  /** The test's index, and its line: that of its file, or else its place in the list. */
  readonly test: number;
  readonly line: number;
  /** The index of the input, its name, and the state in which it is applied. */
  readonly position: number;
  readonly input: string;
  readonly state: State;
};

export interface Validated {
  /** It holds only the tests without an error. */
  readonly problem: Problem;
  readonly errors: readonly TestError[];
  /** The node at which each test ends; NONE for one with an error. */
  readonly ends: readonly TreeNode[];
}

export function withNamedTests(setting: Problem, tests: Iterable<NamedTest>): Validated {
  const builder = new SuiteBuilder(setting);
  for (const test of tests) builder.add(test);
  return builder.finish();
}

/** Takes tests one at a time, so that a large file need not be held. */
export class SuiteBuilder {
  private readonly tree: TestTree;
  private readonly numbers: ReadonlyMap<string, Input>;
  private readonly errors: TestError[] = [];
  private readonly ends: TreeNode[] = [];

  constructor(private readonly setting: Setting) {
    const { mealy, names } = setting.specification;
    this.tree = new TestTree(mealy);
    this.numbers = new Map(names.inputs.map((name, input) => [name, input]));
  }

  add(test: NamedTest): TestError | undefined {
    const word = test.inputs.map((name) => this.numbers.get(name) ?? NONE);
    const error = this.errorIn(test, word);
    if (error) this.errors.push(error);
    this.ends.push(error ? NONE : this.tree.append(ROOT, word));
    return error;
  }

  finish(): Validated {
    return { problem: withTree(this.setting, this.tree), errors: this.errors, ends: this.ends };
  }

  private errorIn({ inputs, outputs, line }: NamedTest, word: Word): TestError | undefined {
    const { mealy } = this.tree;
    const test = this.ends.length;
    for (let position = 0, state = mealy.initial; position < word.length; position++) {
      const flaw = this.flawAt(state, word[position], outputs?.[position]);
      if (flaw)
        return { ...flaw, test, line: line ?? test + 1, position, input: inputs[position], state };
      state = nextState(mealy, state, word[position]);
    }
    return undefined;
  }

  private flawAt(state: State, input: Input, written?: string): Flaw | undefined {
    if (input === NONE) return { kind: 'unknown-input' };
    const output = outputOf(this.tree.mealy, state, input);
    if (output === NONE) return { kind: 'undefined-input' };
    const expected = this.setting.specification.names.outputs[output];
    if (written === undefined || written === expected) return undefined;
    return { kind: 'wrong-output', written, expected };
  }
}
