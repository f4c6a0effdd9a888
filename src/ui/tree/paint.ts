import { groupBy } from '../../core/collections';
import type { NodeVerdict } from '../../core/execute/verdicts';
import type { State } from '../../core/machine/mealy';
import type { TreeNode } from '../../core/suite/tree';
import type { Palette, StateColour } from '../shared/canvas/palette';
import { MONO_FONT, SANS_FONT, shortened } from '../shared/prose/labels';
import { columnWidth, ROW, type Camera, type PlacedNode, type Stage } from './geometry';
import { CURVE_WIDTH, EDGE_FONT_SIZE, NODE_RADIUS, type TreeLabels } from './tree-labels';

/** How the nodes look at one step. */
export interface Appearance {
  readonly palette: Palette;
  readonly labels: TreeLabels;
  readonly colourOf: (state: State) => StateColour;
  readonly isProved: (node: TreeNode) => boolean;
  readonly isMarked: (node: TreeNode) => boolean;
  /** The nodes whose incoming edge is lit. */
  readonly lit: ReadonlyMap<TreeNode, 'path' | 'stressed'>;
  /** A few characters to stand over a node. */
  readonly noteAt?: (node: TreeNode) => string | undefined;
  readonly run?: {
    readonly verdictAt: (node: TreeNode) => NodeVerdict;
    /** The wrong output at a node, where a test first failed. */
    readonly observedAt: (node: TreeNode) => string | undefined;
  };
}

type EdgeKind = 'path' | 'stressed' | NodeVerdict;

/** In the order of painting. */
const EDGE_KINDS: readonly EdgeKind[] = [
  'untried',
  'passed',
  'failing',
  'wrong',
  'path',
  'stressed',
];
const EDGE_COLOURS = {
  untried: 'line',
  passed: 'good',
  failing: 'error',
  wrong: 'error',
  path: 'accent',
  stressed: 'accent',
} as const;
const EDGE_WIDTHS: Record<EdgeKind, number> = {
  untried: 1.1,
  passed: 1.4,
  failing: 1.8,
  wrong: 3.5,
  path: 1.8,
  stressed: 3,
};

/** Text would be too small to read below this zoom. */
const TEXT_FROM = 0.5;
const SHORTEST_OBSERVED = 8;

export class Painter {
  private readonly zoom: number;

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly stage: Stage,
    private readonly appearance: Appearance,
    camera: Camera,
  ) {
    this.zoom = camera.zoom;
  }

  paint(placed: readonly PlacedNode[]): void {
    const visible = placed.filter(({ x, isBar }) => x > -this.stage.column || isBar);
    this.pen.textBaseline = 'middle';
    const edges = groupBy(visible, ({ node }) => this.kindOf(node));
    for (const kind of EDGE_KINDS) this.strokeEdges(edges.get(kind) ?? [], kind);
    for (const item of visible) {
      if (item.isBar) this.bar(item);
      else this.node(item);
      if (this.zoom >= TEXT_FROM && item.parent) this.edgeLabel(item);
    }
  }

  private get halfWidth(): number {
    return this.appearance.labels.nodeHalfWidth * this.zoom;
  }

  private kindOf(node: TreeNode): EdgeKind {
    const { lit, run } = this.appearance;
    return lit.get(node) ?? run?.verdictAt(node) ?? 'untried';
  }

  private strokeEdges(items: readonly PlacedNode[], kind: EdgeKind): void {
    const { pen } = this;
    const { palette } = this.appearance;
    const curve =
      this.zoom < TEXT_FROM ? columnWidth(this.stage, this.zoom) / 2 : CURVE_WIDTH * this.zoom;
    pen.beginPath();
    for (const { parent, x, y } of items) {
      if (!parent) continue;
      const start = parent.x + this.halfWidth;
      pen.moveTo(start, parent.y);
      pen.bezierCurveTo(start + curve * 0.7, parent.y, start + curve * 0.1, y, start + curve, y);
      pen.lineTo(x, y);
    }
    const isThin = this.zoom < TEXT_FROM && (kind === 'untried' || kind === 'passed');
    pen.strokeStyle = palette[EDGE_COLOURS[kind]];
    pen.lineWidth = isThin ? 0.6 : EDGE_WIDTHS[kind];
    pen.stroke();
  }

  private edgeLabel({ node, x, y }: PlacedNode): void {
    const { pen, zoom } = this;
    const { palette, labels, lit, run } = this.appearance;
    const observed = run?.observedAt(node);
    const [first, second] = labels.edge(node);
    const room = Math.max(first.length, SHORTEST_OBSERVED);
    const below = observed === undefined ? second : `✗ ${shortened(observed, room)}`;
    pen.font = `${EDGE_FONT_SIZE * zoom}px ${MONO_FONT}`;
    pen.textAlign = 'right';
    [first, below ?? ''].forEach((line, index) => {
      const plain =
        index === 0 ? palette.text : observed === undefined ? palette.muted : palette.error;
      pen.fillStyle = lit.get(node) === 'stressed' ? palette.accent : plain;
      pen.fillText(line, x - this.halfWidth - 5 * zoom, y + (index === 0 ? -10 : 11) * zoom);
    });
  }

  private node(item: PlacedNode): void {
    const { pen, zoom } = this;
    const { palette, labels, colourOf, isProved, isMarked } = this.appearance;
    const { node, x, y } = item;
    const state = this.stage.tree.state[node];
    const colour = colourOf(state);
    if (isMarked(node)) this.halo(item);

    this.outline(item, 0);
    pen.fillStyle = isProved(node) ? colour.fill : palette.surface;
    pen.fill();
    pen.setLineDash(isProved(node) ? [] : [4 * zoom, 2.5 * zoom]);
    pen.strokeStyle = colour.stroke;
    pen.lineWidth = Math.max(1, 2 * zoom);
    pen.stroke();
    pen.setLineDash([]);
    if (this.stage.layout.collapsed.has(node)) this.stub(item);
    if (zoom < TEXT_FROM) return;
    pen.font = `600 ${12.5 * zoom}px ${SANS_FONT}`;
    pen.textAlign = 'center';
    pen.fillStyle = palette.text;
    pen.fillText(labels.states[state], x, y + 0.5, 2 * this.halfWidth - 4);
    pen.font = `${10.5 * zoom}px ${SANS_FONT}`;
    pen.fillStyle = palette.muted;
    pen.fillText(this.appearance.noteAt?.(node) ?? '', x, y - (NODE_RADIUS + 7) * zoom);
  }

  private outline({ x, y }: PlacedNode, grow: number): void {
    const radius = Math.max(2, NODE_RADIUS * this.zoom) + grow;
    const half = Math.max(2, this.halfWidth) + grow;
    this.pen.beginPath();
    this.pen.roundRect(x - half, y - radius, 2 * half, 2 * radius, radius);
  }

  private halo(item: PlacedNode): void {
    this.outline(item, Math.max(3, 7 * this.zoom));
    this.pen.fillStyle = this.appearance.palette.accent;
    this.pen.globalAlpha = 0.25;
    this.pen.fill();
    this.pen.globalAlpha = 1;
  }

  /** A wedge stands for the branch that is collapsed. */
  private stub({ x, y }: PlacedNode): void {
    const { pen } = this;
    const [start, size] = [x + this.halfWidth + 3, Math.max(4, NODE_RADIUS * this.zoom)];
    pen.beginPath();
    pen.moveTo(start, y);
    pen.lineTo(start + 1.6 * size, y - 0.7 * size);
    pen.lineTo(start + 1.6 * size, y + 0.7 * size);
    pen.fillStyle = this.appearance.palette.line;
    pen.fill();
  }

  private bar({ node, x, y }: PlacedNode): void {
    const { layout, tree } = this.stage;
    const thickness = Math.max(0.3, layout.rowCount[node] * ROW * this.zoom * 0.7);
    const length = Math.max(2, layout.height[node] * columnWidth(this.stage, this.zoom));
    const { run, palette, colourOf } = this.appearance;
    this.pen.fillStyle = run
      ? palette[EDGE_COLOURS[run.verdictAt(node)]]
      : colourOf(tree.state[node]).stroke;
    this.pen.fillRect(x, y - thickness / 2, length, thickness);
  }
}
