import { useMemo, useState, type ReactNode } from 'react';
import type { Suite } from '../../core/generate/generate';
import { wordOf } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import { spotlightOnTrace, useShine } from '../stores/spotlight';
import { useCompiledMachine } from '../stores/tested';
import { TreeView } from './TreeView';

/** A whole tree, in which a selected node lights its way in the machine. */
export function TestsTree({
  specification,
  tree,
}: Pick<Suite, 'specification' | 'tree'>): ReactNode {
  const machine = useCompiledMachine();
  const [selected, setSelected] = useState<TreeNode>();
  const trace = useMemo(
    () => (selected === undefined ? undefined : { word: wordOf(tree, selected), stressFrom: 0 }),
    [tree, selected],
  );
  useShine(useMemo(() => trace && spotlightOnTrace(machine, trace), [machine, trace]));
  return (
    <TreeView
      {...{ specification, tree, trace, selected }}
      nodeCount={tree.size}
      onSelect={setSelected}
    />
  );
}
