import { NONE } from '../../core/collections';
import { ROOT, type Tree, type TreeNode } from '../../core/suite/tree';
import type { TreeLayout } from '../../workers/jobs/tree-layout';
import { clamp } from '../shared/clamp';

export interface Camera {
  /** Where the root's column and the top of the first row are on the canvas. */
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A tree at one step, and the room that it has. */
export interface Stage extends Size {
  readonly tree: Tree;
  readonly layout: TreeLayout;
  /** The distance between levels at a zoom of 1. */
  readonly column: number;
}

export interface PlacedNode {
  readonly node: TreeNode;
  readonly x: number;
  readonly y: number;
  readonly parent?: PlacedNode;
  /** Too small to draw node by node: all that is below it is one bar. */
  readonly isBar: boolean;
}

export const ROW = 54;
export const MARGIN = 44;
const THINNEST_BRANCH = 4;
/** How near to the edge of the canvas a parent is drawn while its children scroll by. */
const STICKY_INSET = 0.5;

/** Zoomed out, a tree is far taller than wide, so columns stop shrinking once they all fit. */
export function columnWidth({ column, width, layout }: Stage, zoom: number): number {
  return Math.max(
    column * zoom,
    Math.min(column * 0.5, (width - 2 * MARGIN) / (layout.height[ROOT] || 1)),
  );
}

/**
 * The nodes in view, parents first. The work depends on the size of the canvas and not of the tree.
 * A parent sits in the middle of its rows that are in view, so the way from the root is never lost.
 */
export function nodesInView(stage: Stage, camera: Camera): PlacedNode[] {
  const { tree, layout, width, height } = stage;
  const [row, column] = [ROW * camera.zoom, columnWidth(stage, camera.zoom)];
  const placed: PlacedNode[] = [];

  const place = (node: TreeNode, parent?: PlacedNode): void => {
    const top = camera.y + layout.firstRow[node] * row;
    const bottom = top + layout.rowCount[node] * row;
    if (bottom < -row * STICKY_INSET || top > height + row * STICKY_INSET) return;
    const middle = (Math.max(top, 0) + Math.min(bottom, height)) / 2;
    const y = clamp(middle, top + row / 2, bottom - row / 2);
    const isBar = bottom - top < THINNEST_BRANCH;
    placed.push({ node, x: camera.x + tree.depth[node] * column, y, parent, isBar });
  };

  place(ROOT);
  for (const parent of placed) {
    if (parent.isBar || parent.x > width || layout.collapsed.has(parent.node)) continue;
    for (
      let child = tree.firstChild[parent.node];
      child !== NONE;
      child = tree.nextSibling[child]
    ) {
      if (child < layout.nodeCount) place(child, parent);
    }
  }
  return placed;
}

function extent(stage: Stage, zoom: number): Size {
  const { layout } = stage;
  return {
    width: layout.height[ROOT] * columnWidth(stage, zoom),
    height: layout.rowCount[ROOT] * ROW * zoom,
  };
}

export function zoomToFit({ layout, column, width, height }: Stage, most = 1): number {
  const across = (width - 2 * MARGIN) / (layout.height[ROOT] * column || 1);
  return Math.max(
    1e-9,
    Math.min(most, across, (height - MARGIN / 2) / (layout.rowCount[ROOT] * ROW)),
  );
}

export function fitted(stage: Stage, zoom = zoomToFit(stage)): Camera {
  return { x: MARGIN, y: (stage.height - extent(stage, zoom).height) / 2, zoom };
}

/** Keeps some of the tree on the canvas. */
export function confined(stage: Stage, { x, y, zoom }: Camera): Camera {
  const { width, height } = extent(stage, zoom);
  const slack = stage.height / 2;
  return {
    x: clamp(x, MARGIN - width, stage.width - MARGIN),
    y: clamp(y, slack / 2 - height, slack * 1.5),
    zoom,
  };
}

const MOST_ZOOM = 2;

/** Zooms so that the point under (x, y) stays there. */
export function zoomedAt(
  stage: Stage,
  camera: Camera,
  factor: number,
  x: number,
  y: number,
): Camera {
  const zoom = clamp(
    camera.zoom * factor,
    Math.min(camera.zoom, zoomToFit(stage) * 0.7),
    MOST_ZOOM,
  );
  const widening = columnWidth(stage, zoom) / columnWidth(stage, camera.zoom);
  return { x: x - (x - camera.x) * widening, y: y - ((y - camera.y) * zoom) / camera.zoom, zoom };
}

/** Pans, if need be, so that a node is well in view with as much of the way to it as fits. */
export function showing(stage: Stage, camera: Camera, node: TreeNode): Camera {
  const { tree, layout, width, height } = stage;
  const row = ROW * camera.zoom;
  const top = layout.firstRow[node] * row;
  const span = Math.min(layout.rowCount[node] * row, height);
  const isInView = camera.y + top >= 0 && camera.y + top + span <= height;
  const whole = extent(stage, camera.zoom).height;
  const y =
    whole <= height
      ? (height - whole) / 2
      : clamp(isInView ? camera.y : (height - span) / 2 - top, height - whole, 0);
  const right = tree.depth[node] * columnWidth(stage, camera.zoom);
  return { x: Math.min(MARGIN, width - 2 * MARGIN - right), y, zoom: camera.zoom };
}
