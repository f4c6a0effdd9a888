/**
 * A test tree over a nondeterministic machine is drawn as one over a deterministic machine whose
 * states are sets of possible states, and whose outputs are sets of allowed outputs.
 */
import { NONE } from '../collections';
import { blankTable } from '../machine/mealy';
import type { Specification } from '../suite/specification';
import { ROOT, TestTree, type Tree } from '../suite/tree';
import {
  fromMealy,
  isDeterministic,
  movesFrom,
  outputsOf,
  targetsOf,
  type NamedNfsm,
  type Nfsm,
  type StateSet,
} from './nfsm';

/** What a specification's sets stand for. Its first states and outputs are the machine's own. */
export interface Possibilities {
  readonly nfsm: Nfsm;
  readonly hasChoices: boolean;
  readonly states: readonly StateSet[];
  readonly outputs: readonly (readonly number[])[];
}

/** A tree whose nodes have no states yet. */
export function inputTree(inputCount: number, nodeLimit?: number): TestTree {
  const blank = new Int32Array(inputCount);
  return new TestTree(
    { stateCount: 1, inputCount, initial: 0, next: blank, output: blank },
    nodeLimit,
  );
}

/** Only the sets that the tree meets are made, so there are never more of them than nodes. */
export function labelled(
  { nfsm, names, representative }: NamedNfsm,
  tree: Tree,
): { specification: Specification; tree: Tree } {
  const { inputCount } = nfsm;
  const [states, outputs] = [new SetNumbering(names.states), new SetNumbering(names.outputs)];
  const steps = new Map<number, readonly [target: number, output: number]>();
  const state = new Int32Array(tree.size).fill(nfsm.initial, ROOT, 1);
  for (let node = 1; node < tree.size; node++) {
    const cell = state[tree.parent[node]] * inputCount + tree.input[node];
    let step = steps.get(cell);
    if (!step) {
      const moves = movesFrom(nfsm, states.sets[state[tree.parent[node]]], tree.input[node]);
      steps.set(
        cell,
        (step = [states.numberOf(targetsOf(moves)), outputs.numberOf(outputsOf(moves))]),
      );
    }
    state[node] = step[0];
  }
  const mealy = blankTable(states.sets.length, inputCount, state[ROOT]);
  for (const [cell, [target, output]] of steps)
    [mealy.next[cell], mealy.output[cell]] = [target, output];
  const specification = {
    mealy,
    names: { inputs: names.inputs, states: states.labels(), outputs: outputs.labels() },
    representative: states.sets.map(([first]) => representative[first]),
    possibilities: {
      nfsm,
      hasChoices: !isDeterministic(nfsm),
      states: states.sets,
      outputs: outputs.sets,
    },
  };
  return { specification, tree: { ...tree, state } };
}

/** The machine that a specification stands for. */
export function namedNfsmOf({
  mealy,
  names,
  representative,
  possibilities,
}: Specification): NamedNfsm {
  if (!possibilities) return { nfsm: fromMealy(mealy), names, representative };
  const { nfsm, outputs } = possibilities;
  const ownOutputs = names.outputs.filter((_, output) => outputs[output].length === 1);
  const own = { ...names, states: names.states.slice(0, nfsm.stateCount), outputs: ownOutputs };
  return { nfsm, names: own, representative: representative.slice(0, nfsm.stateCount) };
}

/** The machine, if it may answer a test in more than one way. */
export function withChoices({ possibilities }: Specification): Nfsm | undefined {
  return possibilities?.hasChoices ? possibilities.nfsm : undefined;
}

export function eitherOf(names: readonly string[]): string {
  return names.length === 1 ? names[0] : names.map((name) => name || '∅').join('|');
}

class SetNumbering {
  readonly sets: (readonly number[])[];
  private readonly numbers: Map<string, number>;

  constructor(private readonly names: readonly string[]) {
    this.sets = names.map((_, index) => [index]);
    this.numbers = new Map(names.map((_, index) => [String(index), index]));
  }

  numberOf(set: readonly number[]): number {
    const key = set.join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.sets.push(set) - 1);
    return this.numbers.get(key) ?? NONE;
  }

  labels(): string[] {
    return this.sets.map((set) => eitherOf(set.map((member) => this.names[member])));
  }
}
