import { NONE } from '../collections';
import type { Names } from '../machine/compile';
import { nextState, outputOf, type Input, type State, type Word } from '../machine/mealy';
import { movesFrom, movesOf, outputsOf, targetsOf, type Nfsm, type StateSet } from '../nfsm/nfsm';
import { eitherOf, inputTree, labelled, namedNfsmOf } from '../nfsm/possibilities';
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
    const { mealy, names, possibilities } = setting.specification;
    this.tree = possibilities ? inputTree(mealy.inputCount) : new TestTree(mealy);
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
    const { setting, tree, errors, ends } = this;
    const problem = withTree(setting, tree);
    if (!setting.specification.possibilities) return { problem, errors, ends };
    return {
      problem: { ...problem, ...labelled(namedNfsmOf(setting.specification), problem.tree) },
      errors,
      ends,
    };
  }

  private errorIn({ inputs, outputs, line }: NamedTest, word: Word): TestError | undefined {
    const { possibilities, names } = this.setting.specification;
    const test = this.ends.length;
    const flaw = possibilities
      ? flawAmong(possibilities.nfsm, names, word, outputs)
      : this.flawOn(word, outputs);
    return flaw && { ...flaw, test, line: line ?? test + 1, input: inputs[flaw.position] };
  }

  private flawOn(word: Word, outputs: NamedTest['outputs']): PlacedFlaw | undefined {
    const { mealy } = this.tree;
    for (let position = 0, state = mealy.initial; position < word.length; position++) {
      const flaw = this.flawAt(state, word[position], outputs?.[position]);
      if (flaw) return { ...flaw, position, state };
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

type PlacedFlaw = Flaw & Pick<TestError, 'position' | 'state'>;

/** An input must be defined whatever was answered before it. Outputs that are given must be allowed. */
function flawAmong(
  nfsm: Nfsm,
  names: Names,
  word: Word,
  outputs: NamedTest['outputs'],
): PlacedFlaw | undefined {
  let possible: StateSet = [nfsm.initial];
  let answering = possible;
  for (const [position, input] of word.entries()) {
    if (input === NONE) return { kind: 'unknown-input', position, state: answering[0] };
    const state = possible.find((one) => movesOf(nfsm, one, input).length === 0);
    if (state !== undefined) return { kind: 'undefined-input', position, state };
    const [moves, written] = [movesFrom(nfsm, answering, input), outputs?.[position]];
    const fitting = moves.filter(
      ({ output }) => written === undefined || names.outputs[output] === written,
    );
    if (written !== undefined && fitting.length === 0) {
      const expected = eitherOf(outputsOf(moves).map((output) => names.outputs[output]));
      return { kind: 'wrong-output', written, expected, position, state: answering[0] };
    }
    [possible, answering] = [targetsOf(movesFrom(nfsm, possible, input)), targetsOf(fitting)];
  }
  return undefined;
}
