import type { Names } from '../core/machine/compile';
import {
  responseTo,
  type Mealy,
  type Output,
  type State,
  type Transition,
  type Word,
} from '../core/machine/mealy';
import { wordOf } from '../core/suite/paths';
import { ROOT, type Tree, type TreeNode } from '../core/suite/tree';
import { listOfSome, say, sequence, stateNamed, type Fragment, type Text } from './text';

/** Speaks of states, inputs and outputs by their names. */
export class NameVocabulary {
  constructor(readonly names: Names) {}

  state(state: State): Fragment {
    return stateNamed(this.names.states[state]);
  }

  /** "A, B and C" */
  allOf(states: readonly State[]): Text {
    return listOfSome(states, (state) => this.state(state));
  }

  inputNames(word: Word): string[] {
    return word.map((input) => this.names.inputs[input]);
  }

  word(word: Word): Fragment {
    return sequence(this.inputNames(word));
  }

  outputs(outputs: readonly Output[]): Fragment {
    return sequence(outputs.map((output) => this.names.outputs[output]));
  }
}

/** Speaks of what a deterministic machine answers too. */
export class MachineVocabulary extends NameVocabulary {
  constructor(
    readonly mealy: Mealy,
    names: Names,
  ) {
    super(names);
  }

  outputNames(state: State, word: Word): string[] {
    return responseTo(this.mealy, state, word).map((output) => this.names.outputs[output]);
  }

  response(state: State, word: Word): Fragment {
    return sequence(this.outputNames(state, word));
  }
}

/** Speaks of its test tree too. */
export class Vocabulary extends MachineVocabulary {
  constructor(
    mealy: Mealy,
    names: Names,
    readonly tree: Tree,
  ) {
    super(mealy, names);
  }

  transition({ state, input }: Transition): Text {
    return say`${this.state(state)} on ${this.word([input])}`;
  }

  stateAt(node: TreeNode): Fragment {
    return this.state(this.tree.state[node]);
  }

  /** The inputs that lead to a node; reads well after "after". */
  node(node: TreeNode): Fragment {
    return node === ROOT ? 'a reset' : this.word(wordOf(this.tree, node));
  }
}
