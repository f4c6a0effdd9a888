import { range } from '../../core/collections';
import type { Suite } from '../../core/generate/generate';
import { accessSequence, type StateCover } from '../../core/identify/cover';
import { separatingPrefix, type State, type Transition, type Word } from '../../core/machine/mealy';
import { wordOf } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import type { RunsExhibit, Trace } from '../step';
import { Vocabulary } from '../vocabulary';

const RIVALS_SHOWN = 3;
export const LARGER_STEPS = ' (a long construction: larger steps from here)';

/** What the narration of a construction draws on. */
export class Scene extends Vocabulary {
  readonly cover: StateCover;

  constructor(readonly suite: Suite) {
    super(suite.specification.mealy, suite.specification.names, suite.tree);
    this.cover = suite.cover;
  }

  /** The way to a node, with its last `stressed` inputs stressed. */
  traceTo(node: TreeNode, stressed: number): Trace {
    const word = wordOf(this.tree, node);
    return { word, stressFrom: Math.max(0, word.length - stressed) };
  }

  traceOf({ state, input }: Transition): Trace {
    const access = accessSequence(this.cover, state);
    return { word: [...access, input], stressFrom: access.length };
  }

  /** The states that answer `word` otherwise than `state` does. */
  ruledOut(state: State, word: Word): State[] {
    const isSeparated = (other: State): boolean =>
      separatingPrefix(this.mealy, state, other, word) > 0;
    return range(this.mealy.stateCount).filter(isSeparated);
  }

  /** A state's answer above those of some rivals, each cut at its first difference. */
  responses(state: State, word: Word, rivals: readonly State[]): RunsExhibit {
    const rivalRows = rivals.slice(0, RIVALS_SHOWN).map((rival) => {
      const length = separatingPrefix(this.mealy, state, rival, word);
      const symbols = this.outputNames(rival, word.slice(0, length));
      return { label: [this.state(rival)], symbols, differsAt: length - 1 };
    });
    return {
      kind: 'runs',
      rows: [
        { label: ['input'], symbols: this.inputNames(word) },
        { label: [this.state(state)], symbols: this.outputNames(state, word) },
        ...rivalRows,
      ],
    };
  }
}
