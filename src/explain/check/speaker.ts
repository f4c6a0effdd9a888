import type { Problem } from '../../core/check/problem';
import type { Transition } from '../../core/machine/mealy';
import { wordOf } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import type { Phase, Trace } from '../step';
import { say, type Text } from '../text';
import { Vocabulary } from '../vocabulary';

/** What the narration of a check draws on. */
export class Speaker extends Vocabulary {
  constructor(readonly problem: Problem) {
    super(problem.specification.mealy, problem.specification.names, problem.tree);
  }

  transition({ state, input }: Transition): Text {
    return say`${this.state(state)} on ${this.word([input])}`;
  }

  /** The way to a node, and then a word that is stressed. */
  trace(node: TreeNode, stressed: readonly number[] = []): Trace {
    const word = wordOf(this.tree, node);
    return {
      word: [...word, ...stressed],
      stressFrom: Math.max(0, word.length - (stressed.length > 0 ? 0 : 1)),
    };
  }
}

/** The phases of a list of steps, given the name of the phase that each belongs to. */
export function phasesOf(names: readonly string[]): Phase[] {
  return names.flatMap((name, firstStep) =>
    name === names[firstStep - 1] ? [] : [{ name, firstStep }],
  );
}
