import type { ReactNode } from 'react';
import type { Suite } from '../../core/generate/generate';
import { TreeView } from './TreeView';
import { usePickedNode } from './use-picked-node';

/** A whole tree, in which a selected node lights its way in the machine. */
export function TestsTree({
  specification,
  tree,
}: Pick<Suite, 'specification' | 'tree'>): ReactNode {
  return (
    <TreeView {...{ specification, tree }} {...usePickedNode(tree)} nodeCount={tree.size} isStill />
  );
}
