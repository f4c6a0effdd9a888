import {
  useCallback,
  useEffect,
  useMemo,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefCallback,
} from 'react';
import { pathTo } from '../../core/suite/paths';
import type { Specification } from '../../core/suite/specification';
import { ROOT, type Tree, type TreeNode } from '../../core/suite/tree';
import type { Trace } from '../../explain/step';
import { treeExports } from '../export/menus';
import { Menu } from '../shared/controls/Menu';
import { neighbour, nodesAlong } from './navigation';
import { NodeBar } from './NodeBar';
import type { Appearance } from './paint';
import { TreeCanvas } from './tree-canvas';
import './tree.css';
import { TreeSearch } from './TreeSearch';
import { useAppearance } from './use-appearance';
import { useTreeLayout } from './use-tree-layout';

export interface TreeViewProps {
  readonly specification: Specification;
  readonly tree: Tree;
  /** Only this many nodes exist at the present step. */
  readonly nodeCount: number;
  readonly trace?: Trace;
  readonly marked?: readonly TreeNode[];
  /** Absent if the method proves nothing about single nodes. */
  readonly isProved?: (node: TreeNode) => boolean;
  /** If solid and dashed nodes mean something other than proved and not. */
  readonly legend?: { readonly solid: string; readonly dashed: string };
  /** What stands over the nodes, and what that means. */
  readonly notes?: { readonly at: Appearance['noteAt']; readonly legend: string };
  /** What running the tests has shown. */
  readonly run?: Appearance['run'];
  /** The node to bring into view while nothing is traced or selected. */
  readonly initialNode?: TreeNode;
  readonly selected?: TreeNode;
  readonly onSelect: (node: TreeNode | undefined) => void;
  /** Whether there are no steps to follow. */
  readonly isStill?: boolean;
  /** What else can be done with the selected node. */
  readonly nodeActions?: ReactNode;
}

const PROOF_LEGEND = { solid: 'proved to be this state', dashed: 'not yet' };
const ZOOM_STEP = 1.6;
const NO_NODES: ReadonlySet<TreeNode> = new Set();

/** Give it a `key` for each tree: what is collapsed belongs to one tree. */
export function TreeView(props: TreeViewProps): ReactNode {
  const { tree, nodeCount, trace, selected, onSelect, legend = PROOF_LEGEND } = props;
  const [isFollowing, setFollowing] = useState(true);
  const [collapsed, setCollapsed] = useState(NO_NODES);
  const traced = useMemo(
    () => nodesAlong(tree, nodeCount, trace?.word ?? []),
    [tree, nodeCount, trace],
  );
  const followed =
    selected ?? (isFollowing ? (traced.at(-1) ?? props.initialNode ?? ROOT) : undefined);
  const hiding = followed === undefined ? [] : collapsedAbove(tree, followed, collapsed);
  if (hiding.length > 0)
    setCollapsed(new Set([...collapsed].filter((node) => !hiding.includes(node))));

  const layout = useTreeLayout(tree, nodeCount, collapsed);
  const appearance = useAppearance(props, traced);
  const toggle = (node: TreeNode): void => {
    const next = new Set(collapsed);
    if (!next.delete(node) && layout && layout.height[node] > 0) next.add(node);
    onSelect(node);
    setCollapsed(next);
  };

  const [canvas, element] = useTreeCanvas();
  useEffect(() => {
    if (!layout) return;
    const inLayout = followed !== undefined && followed < layout.nodeCount ? followed : undefined;
    const { column } = appearance.labels;
    canvas?.show({
      tree,
      layout,
      column,
      appearance,
      followed: inLayout,
      onSelect,
      onToggle: toggle,
    });
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (key === '+' || key === '=') canvas?.zoom(ZOOM_STEP);
    else if (key === '-') canvas?.zoom(1 / ZOOM_STEP);
    else if (selected === undefined && (key === 'ArrowDown' || key === 'Enter'))
      onSelect(followed ?? ROOT);
    else if (selected === undefined) return;
    else if (key === 'Escape') onSelect(undefined);
    else if (key === 'Enter') toggle(selected);
    else if (key.startsWith('Arrow')) onSelect(neighbour(tree, nodeCount, selected, key));
    else return;
    event.preventDefault();
  };

  return (
    <>
      <div className="view-tools tree-tools tools small">
        <TreeSearch scope={props} from={selected ?? ROOT} onFound={onSelect} />
        <span className="grow" />
        {collapsed.size > 0 && (
          <button className="quiet" onClick={() => setCollapsed(NO_NODES)}>
            Expand all
          </button>
        )}
        {!props.isStill && (
          <button
            className="quiet"
            aria-pressed={isFollowing}
            onClick={() => setFollowing(!isFollowing)}
          >
            Follow the step
          </button>
        )}
        <ZoomButtons canvas={canvas} />
        <Menu quiet label="Export tree" items={treeExports(tree, props.specification, nodeCount)} />
      </div>
      <div className="stage grow">
        <canvas
          ref={element}
          className="fill tree-canvas"
          role="application"
          aria-label="Test tree. Enter selects a node, arrow keys move, Enter again collapses it."
          aria-busy={!layout}
          tabIndex={0}
          onKeyDown={onKeyDown}
        />
        {(props.isProved ?? props.notes) && (
          <span className="legend muted small">
            {props.isProved && (
              <>
                <i className="proved" /> {legend.solid} <i /> {legend.dashed}
              </>
            )}
            {props.isProved && props.notes && ' · '}
            {props.notes?.legend}
          </span>
        )}
        {!layout && <p className="stage-message muted">Laying out the tree…</p>}
        {selected !== undefined && (
          <NodeBar
            {...props}
            node={selected}
            isCollapsed={collapsed.has(selected)}
            onToggle={toggle}
          />
        )}
      </div>
    </>
  );
}

function collapsedAbove(tree: Tree, node: TreeNode, collapsed: ReadonlySet<TreeNode>): TreeNode[] {
  if (collapsed.size === 0) return [];
  return [ROOT, ...pathTo(tree, node)].slice(0, -1).filter((ancestor) => collapsed.has(ancestor));
}

function ZoomButtons({ canvas }: { canvas?: TreeCanvas }): ReactNode {
  return (
    <>
      <button className="quiet" aria-label="Zoom out" onClick={() => canvas?.zoom(1 / ZOOM_STEP)}>
        −
      </button>
      <button className="quiet" aria-label="Zoom in" onClick={() => canvas?.zoom(ZOOM_STEP)}>
        +
      </button>
      <button className="quiet" aria-label="Fit the tree" onClick={() => canvas?.fit()}>
        Fit
      </button>
    </>
  );
}

function useTreeCanvas(): [TreeCanvas | undefined, RefCallback<HTMLCanvasElement>] {
  const [canvas, setCanvas] = useState<TreeCanvas>();
  const element = useCallback((target: HTMLCanvasElement) => {
    const created = new TreeCanvas(target);
    setCanvas(created);
    return () => created.destroy();
  }, []);
  return [canvas, element];
}
