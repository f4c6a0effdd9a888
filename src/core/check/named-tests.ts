import { NONE } from '../collections';
import { cellOf, type State } from '../machine/mealy';
import { ROOT, TestTree, type TreeNode } from '../suite/tree';
import { withTree, type Problem } from './problem';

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
  const { mealy, names } = setting.specification;
  const numbers = new Map(names.inputs.map((name, input) => [name, input]));
  const tree = new TestTree(mealy);
  const errors: TestError[] = [];
  const ends: TreeNode[] = [];

  function flawAt(state: State, input: number, written?: string): Flaw | undefined {
    if (input === NONE) return { kind: 'unknown-input' };
    const output = mealy.output[cellOf(mealy, state, input)];
    if (output === NONE) return { kind: 'undefined-input' };
    const expected = names.outputs[output];
    if (written === undefined || written === expected) return undefined;
    return { kind: 'wrong-output', written, expected };
  }

  function add({ inputs, outputs, line = ends.length + 1 }: NamedTest): TreeNode {
    const word = inputs.map((name) => numbers.get(name) ?? NONE);
    let state = mealy.initial;
    for (let position = 0; position < word.length; position++) {
      const flaw = flawAt(state, word[position], outputs?.[position]);
      if (flaw) {
        errors.push({ ...flaw, test: ends.length, line, position, input: inputs[position], state });
        return NONE;
      }
      state = mealy.next[cellOf(mealy, state, word[position])];
    }
    return tree.append(ROOT, word);
  }

  for (const test of tests) ends.push(add(test));
  return { problem: withTree(setting, tree), errors, ends };
}
