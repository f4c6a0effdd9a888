import type { ReactNode } from 'react';
import { outputInto } from '../../core/suite/paths';
import { ROOT, type TreeNode } from '../../core/suite/tree';
import { say, sequence } from '../../explain/text';
import { Vocabulary } from '../../explain/vocabulary';
import { Prose } from '../shared/prose/Prose';
import { childrenOf } from './navigation';
import type { TreeViewProps } from './TreeView';

interface NodeBarProps extends TreeViewProps {
  readonly node: TreeNode;
  readonly isCollapsed: boolean;
  readonly onToggle: (node: TreeNode) => void;
}

/** The selected node in words, with what can be done to it. */
export function NodeBar(props: NodeBarProps): ReactNode {
  const { specification, tree, nodeCount, node, isProved } = props;
  const speak = new Vocabulary(specification.mealy, specification.names, tree);
  const lastOutput =
    node === ROOT
      ? []
      : say`, having answered ${sequence([specification.names.outputs[outputInto(specification.mealy, tree, node)]])}`;
  const proof =
    isProved && !props.legend
      ? isProved(node)
        ? ' This is proved.'
        : ' This is not yet proved.'
      : '';
  const observed = props.run?.observedAt(node);
  const instead =
    observed === undefined ? [] : say` The implementation answered ${sequence([observed])}.`;
  return (
    <div className="node-bar popup row small" role="status" aria-label="Selected node">
      <span className="grow">
        <Prose
          text={say`After ${speak.node(node)} the machine is in ${speak.stateAt(node)}${lastOutput}.${proof}${instead}`}
        />
      </span>
      {childrenOf(tree, nodeCount, node).length > 0 && (
        <button onClick={() => props.onToggle(node)}>
          {props.isCollapsed ? 'Expand' : 'Collapse'}
        </button>
      )}
      {props.nodeActions}
      <button
        className="quiet"
        aria-label="Deselect the node"
        onClick={() => props.onSelect(undefined)}
      >
        ×
      </button>
    </div>
  );
}
