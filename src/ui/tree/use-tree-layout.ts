import { transfer } from 'comlink';
import { useEffect, useMemo, useState } from 'react';
import type { Tree, TreeNode } from '../../core/suite/tree';
import { layOutTree, type TreeLayout } from '../../workers/jobs/tree-layout';
import { coreRunner } from '../../workers/runners';
import { crashMessage, notify } from '../stores/notices';

/** This many nodes are laid out within a frame; more go to a worker. */
const QUICK_NODES = 200_000;
const runner = coreRunner();

/** While a large tree is being laid out again, its previous layout stays. */
export function useTreeLayout(
  tree: Tree,
  nodeCount: number,
  collapsed: ReadonlySet<TreeNode>,
): TreeLayout | undefined {
  const quick = useMemo(() => {
    if (nodeCount > QUICK_NODES) return undefined;
    return layOutTree(
      tree.parent.subarray(0, nodeCount),
      tree.input.subarray(0, nodeCount),
      collapsed,
    );
  }, [tree, nodeCount, collapsed]);

  const [latest, setLatest] = useState<{ tree: Tree; layout: TreeLayout }>();
  if (quick && latest?.layout !== quick) setLatest({ tree, layout: quick });
  useEffect(() => {
    if (quick) return undefined;
    const copyOf = (column: Int32Array): Int32Array => {
      const copy = column.slice(0, nodeCount);
      return transfer(copy, [copy.buffer]);
    };
    void runner
      .run((api) => api.layOutTree(copyOf(tree.parent), copyOf(tree.input), collapsed))
      .then((outcome) => {
        if (outcome.status === 'done') setLatest({ tree, layout: outcome.value });
        if (outcome.status !== 'crashed') return;
        const details = [crashMessage(outcome.message)];
        notify('tree', { tone: 'error', title: 'The tree could not be drawn', details });
      });
    return () => runner.cancel();
  }, [quick, tree, nodeCount, collapsed]);
  return quick ?? (latest?.tree === tree ? latest.layout : undefined);
}
