import type { Point } from '../../core/machine/model';
import { LABEL_FONT_SIZE } from '../../formats/picture/graph-layout';
import { longest, MONO_ADVANCE } from '../shared/prose/labels';

/** Control points as cytoscape takes them: along the line between the ends, and away from it. */
export interface Curve {
  readonly weights: number[];
  readonly distances: number[];
}

/** How far a two-way pair of edges bows apart. */
export const TWO_WAY_BEND = -70;

export function curveThrough(from: Point, to: Point, points: readonly Point[]): Curve {
  if (points.length === 0) return { weights: [0.5], distances: [0] };
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy) || 1;
  return {
    weights: points.map(({ x, y }) => ((x - from.x) * dx + (y - from.y) * dy) / length ** 2),
    distances: points.map(({ x, y }) => ((y - from.y) * dx - (x - from.x) * dy) / length),
  };
}

const STATE_GAP = 14;
const WIDEST_BEND = 240;

/** The bend that takes an edge past a state in its way; 0 if a straight edge misses it. */
export function bendAround(
  from: Point,
  to: Point,
  state: Point & { readonly width: number; readonly height: number },
): number {
  const { weights, distances } = curveThrough(from, to, [state]);
  const [along, aside] = [weights[0], distances[0]];
  const normal = sideOf(from, to, 1);
  const reach = Math.hypot(normal.x * state.width, normal.y * state.height) / 2;
  if (along <= 0 || along >= 1 || Math.abs(aside) >= reach) return 0;
  // A quadratic curve gets 2t(1 − t) of the way to its control point.
  const bend = (reach + STATE_GAP - Math.abs(aside)) / (2 * along * (1 - along));
  return (aside > 0 ? -1 : 1) * Math.min(bend, WIDEST_BEND);
}

const LINE_HEIGHT = 1.2;
const LABEL_GAP = 7;

/** How far from a point to centre a label so that it just clears it, in a direction of length 1. */
export function clearOf(label: string, direction: Point): Point {
  const lines = label.split('\n');
  const halfWidth = (longest(lines) * LABEL_FONT_SIZE * MONO_ADVANCE) / 2;
  const halfHeight = (lines.length * LABEL_FONT_SIZE * LINE_HEIGHT) / 2;
  const reach = Math.abs(direction.x) * halfWidth + Math.abs(direction.y) * halfHeight + LABEL_GAP;
  return { x: direction.x * reach, y: direction.y * reach };
}

/** The side of an edge towards which a bend bows. */
export function sideOf(from: Point, to: Point, bend: number): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const sign = bend > 0 ? 1 : -1;
  return { x: (sign * (from.y - to.y)) / length, y: (sign * (to.x - from.x)) / length };
}
