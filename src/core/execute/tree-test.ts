/** A test that is a tree of inputs and outputs, with verdicts at its leaves (Petrenko, Vetrova and Yevtushenko). */
import { distinct, NONE } from '../collections';
import type { Input, Output, State } from '../machine/mealy';
import { Numbering } from '../machine/model';
import { moveOn, movesOf, type NamedNfsm } from '../nfsm/nfsm';

/** The way from the root to one leaf. */
export interface Branch {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly verdict: 'pass' | 'fail';
}

interface TreeTestNode {
  readonly parent: number;
  readonly input: Input;
  readonly output: Output;
  /** NONE once the answers have left the specification. */
  readonly state: State;
  readonly children: number[];
  fails: boolean;
}

/** An answer without a branch ends the run, and the specification judges it. */
export interface TreeTest {
  /** The root is the first. */
  readonly nodes: readonly TreeTestNode[];
  /** The specification's, and then any others that the test names. */
  readonly outputs: readonly string[];
}

export interface BranchError {
  readonly kind: 'undefined-input' | 'after-fail';
  /** Indices of the branch, and of the input in it. */
  readonly branch: number;
  readonly position: number;
}

export function treeTestOf(
  { nfsm, names }: NamedNfsm,
  branches: readonly Branch[],
): TreeTest | BranchError {
  const outputs = new Numbering(names.outputs);
  const nodes: TreeTestNode[] = [
    { parent: NONE, input: NONE, output: NONE, state: nfsm.initial, children: [], fails: false },
  ];
  const test = { nodes, outputs: outputs.names };
  for (const [branch, { inputs, outputs: answers, verdict }] of branches.entries()) {
    let parent = 0;
    for (const [position, name] of inputs.entries()) {
      const [input, output] = [names.inputs.indexOf(name), outputs.numberOf(answers[position])];
      const { state: from, fails, children } = nodes[parent];
      if (fails) return { kind: 'after-fail', branch, position };
      if (from !== NONE && movesOf(nfsm, from, input).length === 0)
        return { kind: 'undefined-input', branch, position };
      const state = from === NONE ? NONE : (moveOn(nfsm, from, input, output)?.target ?? NONE);
      if (branchOn(test, parent, input, output) === undefined)
        children.push(nodes.push({ parent, input, output, state, children: [], fails: false }) - 1);
      parent = branchOn(test, parent, input, output) ?? NONE;
    }
    if (verdict === 'fail' && nodes[parent].children.length > 0)
      return { kind: 'after-fail', branch, position: inputs.length - 1 };
    nodes[parent].fails ||= verdict === 'fail';
  }
  return test;
}

export function branchOn(
  { nodes }: TreeTest,
  node: number,
  input: Input,
  output: Output,
): number | undefined {
  return nodes[node].children.find(
    (child) => nodes[child].input === input && nodes[child].output === output,
  );
}

/** Several inputs at one node take a run each. */
export function inputsTried({ nodes }: TreeTest, node: number): Input[] {
  return distinct(nodes[node].children.map((child) => nodes[child].input));
}
