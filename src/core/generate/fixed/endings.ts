import { transitionsOutside } from '../../identify/cover';
import type { TreeNode } from '../../suite/tree';
import type { EndingKind } from '../facts';
import type { Construction, Evidence } from '../method';
import { addEnding, addStateCover, identifyStates, verifyTransitions } from '../stages';
import { traversalSet } from '../traversal';

export interface Endings {
  /** After the state cover and up to `extra` more inputs. */
  readonly inner: EndingKind;
  /** After the state cover and `extra` + 1 more inputs. */
  readonly last: EndingKind;
}

/** The scheme of W, Wp and HSI: the cover, then all sequences up to `extra` + 1, then an ending. */
export function buildWithEndings(construction: Construction, endings: Endings): Evidence {
  const { mealy, extra, blocks, tree, recorder } = construction;
  const coverNodes = addStateCover(construction);
  identifyStates(construction, (state) => {
    addEnding(construction, coverNodes[state], endings.inner);
  });
  verifyTransitions(construction, transitionsOutside(mealy, blocks.cover), ({ state, input }) => {
    const path: TreeNode[] = [coverNodes[state]];
    for (const word of traversalSet(mealy.inputCount, extra)) {
      const beyond = word.length + 1;
      const node = tree.extend(path[word.length], word.at(-1) ?? input);
      path[beyond] = node;
      recorder?.detail?.add({ kind: 'traverse', node, beyond });
      addEnding(construction, node, beyond > extra ? endings.last : endings.inner);
    }
  });
  return {};
}
