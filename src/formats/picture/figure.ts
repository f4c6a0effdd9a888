/** The geometry that SVG and TikZ share, so that both show the same. */
import type { Point } from '../../core/machine/model';
import { between, distance } from '../../core/machine/points';
import {
  LINE_HEIGHT,
  textSize,
  type Picture,
  type PictureEdge,
  type PictureNode,
  type Size,
} from './picture';

export interface Figure {
  readonly nodes: readonly PictureNode[];
  readonly arrows: readonly Arrow[];
  /** Single lines. */
  readonly texts: readonly Caption[];
  readonly bounds: Point & Size;
}

export interface Arrow {
  readonly start: Point;
  /** Cubic curves: two control points and an end. */
  readonly curves: readonly (readonly [Point, Point, Point])[];
  /** A triangle. */
  readonly head: readonly Point[];
}

export interface Caption {
  readonly centre: Point;
  readonly text: string;
  /** Whether it needs a white ground to stand out from the edges. */
  readonly isOnEdge: boolean;
}

const MARGIN = 8;
const START_ARROW = 26;
const HEAD = { length: 9, halfWidth: 3.5 };
const LOOP = { reach: 38, spread: 26 };
const LABEL_GAP = 4;

export function figureOf({ nodes, edges }: Picture): Figure {
  const drawn = edges.map((edge) => drawEdge(edge, nodes[edge.from], nodes[edge.to]));
  const arrows = [
    ...drawn.map(({ arrow }) => arrow),
    ...nodes.filter(({ isInitial }) => isInitial).map(startArrow),
  ];
  const texts = [
    ...drawn.flatMap(({ labelAt }, index) => captions(edges[index].label, labelAt, true)),
    ...nodes.flatMap(({ label, centre }) => captions(label, centre, false)),
  ];
  const extremes = [
    ...nodes.flatMap((node) => corners(node.centre, node)),
    ...texts.flatMap(({ centre, text }) => corners(centre, textSize(text))),
    ...arrows.flatMap(({ start, curves }) => [start, ...curves.flat()]),
  ];
  return { nodes, arrows, texts, bounds: boundsOf(extremes) };
}

function drawEdge(
  edge: PictureEdge,
  from: PictureNode,
  to: PictureNode,
): { arrow: Arrow; labelAt: Point } {
  const controls = controlsOf(edge, from, to);
  const [first, last] = [controls[0], controls[controls.length - 1]];
  const [start, tip] = [onBorder(from, first), onBorder(to, last)];
  const isStraight = !edge.points?.length && !edge.bend && from !== to;
  const arrow = arrowAlong(start, isStraight ? [between(start, tip)] : controls, tip);
  const chord = between(from.centre, to.centre);
  const inner = between(controls[(controls.length - 1) >> 1], controls[controls.length >> 1]);
  const middle = controls.length === 1 ? between(between(start, tip), inner) : inner;
  const side = isStraight ? rightOf(to.centre, from.centre) : direction(chord, inner);
  const { width, height } = textSize(edge.label);
  const reach = (Math.abs(side.x) * width + Math.abs(side.y) * height) / 2 + LABEL_GAP;
  return { arrow, labelAt: edge.labelAt ?? moved(middle, side, reach) };
}

function controlsOf(
  { points, bend = 0 }: PictureEdge,
  from: PictureNode,
  to: PictureNode,
): readonly Point[] {
  if (points?.length) return points;
  const { centre, height } = from;
  if (from !== to) return [moved(between(centre, to.centre), rightOf(centre, to.centre), bend)];
  const y = centre.y - height / 2 - LOOP.reach;
  return [-LOOP.spread, LOOP.spread].map((offset) => ({ x: centre.x + offset, y }));
}

/** Quadratic curves that meet halfway between their control points, as on the app's canvas. */
function arrowAlong(start: Point, controls: readonly Point[], tip: Point): Arrow {
  const last = controls[controls.length - 1];
  const approach = controls.findLast((point) => distance(point, tip) > HEAD.length) ?? last;
  const kept = controls.slice(0, controls.indexOf(approach) + 1);
  const base = moved(tip, direction(tip, approach), HEAD.length);
  const joints = [start, ...kept.slice(1).map((point, i) => between(kept[i], point)), base];
  const curves = kept.map((control, i): [Point, Point, Point] => [
    between(joints[i], control, 2 / 3),
    between(joints[i + 1], control, 2 / 3),
    joints[i + 1],
  ]);
  const wings = [1, -1].map((sign) => moved(base, rightOf(base, tip), sign * HEAD.halfWidth));
  return { start, curves, head: [tip, ...wings] };
}

function startArrow({ centre, width }: PictureNode): Arrow {
  const tip = { x: centre.x - width / 2, y: centre.y };
  const start = { x: tip.x - START_ARROW, y: tip.y };
  return arrowAlong(start, [between(start, tip)], tip);
}

const BISECTIONS = 16;

/** Where the ray from a node's centre towards a point leaves the node. */
function onBorder({ centre, width, height }: PictureNode, towards: Point): Point {
  const ray = direction(centre, towards);
  const radius = Math.min(width, height) / 2;
  let [inside, outside] = [0, width + height];
  for (let round = 0; round < BISECTIONS; round++) {
    const reach = (inside + outside) / 2;
    const x = Math.max(0, Math.abs(ray.x) * reach - width / 2 + radius);
    const y = Math.max(0, Math.abs(ray.y) * reach - height / 2 + radius);
    if (Math.hypot(x, y) < radius) inside = reach;
    else outside = reach;
  }
  return moved(centre, ray, outside);
}

function captions(label: string, { x, y }: Point, isOnEdge: boolean): Caption[] {
  const lines = label.replace(/[^\P{Cc}\n]/gu, ' ').split('\n');
  const top = y - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return lines
    .map((text, index) => ({ text, centre: { x, y: top + index * LINE_HEIGHT }, isOnEdge }))
    .filter(({ text }) => text !== '');
}

function corners({ x, y }: Point, { width, height }: Size): Point[] {
  return [-1, 1].map((sign) => ({ x: x + (sign * width) / 2, y: y + (sign * height) / 2 }));
}

function boundsOf(points: readonly Point[]): Point & Size {
  const extreme = (axis: keyof Point, pick: (a: number, b: number) => number): number =>
    points.reduce((soFar, point) => pick(soFar, point[axis]), points.at(0)?.[axis] ?? 0);
  const [x, y] = [extreme('x', Math.min) - MARGIN, extreme('y', Math.min) - MARGIN];
  const width = Math.ceil(extreme('x', Math.max) + MARGIN - x);
  return { x, y, width, height: Math.ceil(extreme('y', Math.max) + MARGIN - y) };
}

function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : { x: 0, y: -1 };
}

function rightOf(from: Point, to: Point): Point {
  const { x, y } = direction(from, to);
  return { x: -y, y: x };
}

function moved({ x, y }: Point, unit: Point, length: number): Point {
  return { x: x + unit.x * length, y: y + unit.y * length };
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}
