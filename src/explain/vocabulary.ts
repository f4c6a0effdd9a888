import type { Names } from '../core/machine/compile';
import { responseTo, type Mealy, type State, type Word } from '../core/machine/mealy';
import { wordOf } from '../core/suite/paths';
import { ROOT, type Tree, type TreeNode } from '../core/suite/tree';
import { sequence, stateNamed, type Fragment } from './text';

/** Speaks of a machine in its own names. */
export class MachineVocabulary {
  constructor(
    readonly mealy: Mealy,
    readonly names: Names,
  ) {}

  state(state: State): Fragment {
    return stateNamed(this.names.states[state]);
  }

  inputNames(word: Word): string[] {
    return word.map((input) => this.names.inputs[input]);
  }

  outputNames(state: State, word: Word): string[] {
    return responseTo(this.mealy, state, word).map((output) => this.names.outputs[output]);
  }

  word(word: Word): Fragment {
    return sequence(this.inputNames(word));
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

  stateAt(node: TreeNode): Fragment {
    return this.state(this.tree.state[node]);
  }

  /** The inputs that lead to a node; reads well after "after". */
  node(node: TreeNode): Fragment {
    return node === ROOT ? 'a reset' : this.word(wordOf(this.tree, node));
  }
}
