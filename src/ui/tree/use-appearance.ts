import { useMemo } from 'react';
import type { TreeNode } from '../../core/suite/tree';
import { useColourOf, usePalette } from '../shared/canvas/palette';
import { stateNames, useMachine } from '../stores/document';
import { useSelection } from '../stores/selection';
import type { Appearance } from './paint';
import { treeLabels } from './tree-labels';
import type { TreeViewProps } from './TreeView';

/** `traced` holds the nodes along the trace. What is selected in the machine is marked here too. */
export function useAppearance(props: TreeViewProps, traced: readonly TreeNode[]): Appearance {
  const { specification, tree, trace, marked = [], isProved = () => true } = props;
  const { names } = specification;
  const [palette, colourOf] = [usePalette(), useColourOf()];
  const labels = useMemo(() => treeLabels(specification, tree), [specification, tree]);
  const picked = useSelectedNames();
  const isPicked = (node: TreeNode): boolean =>
    picked.states.has(names.states[tree.state[node]]) ||
    (picked.inputsFrom
      .get(names.states[tree.state[tree.parent[node]]])
      ?.has(names.inputs[tree.input[node]]) ??
      false);
  return {
    palette,
    labels,
    isProved,
    run: props.run,
    noteAt: props.notes?.at,
    colourOf: (state) => colourOf(names.states[state]),
    isMarked: (node) => marked.includes(node) || isPicked(node),
    lit: new Map(
      traced.map((node, index) => [node, index < (trace?.stressFrom ?? 0) ? 'path' : 'stressed']),
    ),
  };
}

function useSelectedNames(): { states: Set<string>; inputsFrom: Map<string, Set<string>> } {
  const [machine, selection] = [useMachine(), useSelection()];
  return useMemo(() => {
    const names = stateNames(machine);
    const selected = new Set(selection.transitions);
    const inputsFrom = new Map<string, Set<string>>();
    for (const { from, input } of machine.transitions.filter(({ id }) => selected.has(id))) {
      const name = names.get(from) ?? '';
      inputsFrom.set(name, (inputsFrom.get(name) ?? new Set<string>()).add(input));
    }
    return { states: new Set(selection.states.map((id) => names.get(id) ?? '')), inputsFrom };
  }, [machine, selection]);
}
