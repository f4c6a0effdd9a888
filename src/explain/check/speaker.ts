import type { Problem } from '../../core/check/problem';
import { wordOf } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import type { Trace } from '../step';
import { Vocabulary } from '../vocabulary';

/** What the narration of a check draws on. */
export class Speaker extends Vocabulary {
  constructor(readonly problem: Problem) {
    super(problem.specification.mealy, problem.specification.names, problem.tree);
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
