import { useMemo, useState } from 'react';
import { wordOf } from '../../core/suite/paths';
import type { Tree, TreeNode } from '../../core/suite/tree';
import { useShine } from '../stores/spotlight';
import { spotlightOnTrace } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';
import type { TreeViewProps } from './TreeView';

/** The selected node of a finished tree, whose way is lit in the machine. */
export function usePickedNode(tree: Tree): Pick<TreeViewProps, 'selected' | 'onSelect' | 'trace'> {
  const machine = useCompiledMachine();
  const [selected, onSelect] = useState<TreeNode>();
  const trace = useMemo(
    () => (selected === undefined ? undefined : { word: wordOf(tree, selected), stressFrom: 0 }),
    [tree, selected],
  );
  useShine(useMemo(() => trace && spotlightOnTrace(machine, trace), [machine, trace]));
  return { selected, onSelect, trace };
}
