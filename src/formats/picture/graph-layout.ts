import type { Graph, Viz } from '@viz-js/viz';
import type { Point, StateId } from '../../core/machine/model';

/** Only sizes go to Graphviz: users' text never has to survive its syntax. */
export interface LayoutRequest {
  readonly direction: 'LR' | 'TB';
  readonly initial: StateId | null;
  readonly nodes: readonly { id: StateId; width: number; height: number }[];
  readonly edges: readonly { key: string; from: StateId; to: StateId; label: LabelSize }[];
}

/** In characters of a fixed-width font. */
interface LabelSize {
  readonly columns: number;
  readonly lines: number;
}

interface Route {
  /** Points along the edge, without its ends. */
  readonly points: readonly Point[];
  readonly label: Point;
}

export interface GraphLayout {
  readonly positions: ReadonlyMap<StateId, Point>;
  readonly routes: ReadonlyMap<string, Route>;
}

/** `dot` is the most readable. `neato` is for graphs on which it takes too long. */
export type Engine = 'dot' | 'neato';

export const LABEL_FONT_SIZE = 13;
const POINTS_PER_INCH = 72;
const SAMPLES_PER_CURVE = 3;

interface GraphvizOutput {
  readonly objects?: readonly { name: string; pos: string }[];
  readonly edges?: readonly { id: string; pos?: string; lp?: string }[];
}

export function layOutGraph(viz: Viz, request: LayoutRequest, engine: Engine): GraphLayout {
  const json = viz.renderString(graphOf(request, engine), { engine, format: 'json0' });
  const { objects = [], edges = [] } = JSON.parse(json) as GraphvizOutput;
  const routed = edges.flatMap(({ id, pos, lp }): [string, Route][] =>
    engine === 'dot' && pos && lp ? [[id, { points: sampleSpline(pos), label: pointOf(lp) }]] : [],
  );
  return {
    positions: new Map(objects.map(({ name, pos }) => [Number(name), pointOf(pos)])),
    routes: new Map(routed),
  };
}

function graphOf({ direction, initial, nodes, edges }: LayoutRequest, engine: Engine): Graph {
  // `dot` breaks cycles by searching from the first node, so the initial state then comes on top.
  const ordered = nodes.toSorted((a, b) => Number(b.id === initial) - Number(a.id === initial));
  return {
    graphAttributes:
      engine === 'dot'
        ? { rankdir: direction, nodesep: 0.25, ranksep: 0.5 }
        : { overlap: 'vpsc', sep: '+12' },
    nodeAttributes: { shape: 'box', fixedsize: true, label: '' },
    edgeAttributes: { fontname: 'Courier', fontsize: LABEL_FONT_SIZE, len: 9 },
    nodes: ordered.map(({ id, width, height }) => ({
      name: String(id),
      attributes: { width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH },
    })),
    edges: edges.map(({ key, from, to, label }) => ({
      tail: String(from),
      head: String(to),
      attributes: { id: key, label: `${'x'.repeat(label.columns + 1)}\\n`.repeat(label.lines) },
    })),
  };
}

/** Graphviz's y axis points up. */
function pointOf(text: string): Point {
  const [x, y] = text.split(',').map(Number);
  return { x: Math.round(x), y: 0 - Math.round(y) };
}

/** A spline is "e,tip p0 p1 p2 p3 ...": cubic curves that share their ends. */
function sampleSpline(spline: string): Point[] {
  const controls = spline
    .split(' ')
    .filter((part) => !/^[es],/.test(part))
    .map(pointOf);
  const points = [];
  for (let start = 0; start + 3 < controls.length; start += 3) {
    for (let sample = 0; sample < SAMPLES_PER_CURVE; sample++) {
      points.push(onCurve(controls.slice(start, start + 4), sample / SAMPLES_PER_CURVE));
    }
  }
  return points.slice(1);
}

function onCurve(controls: Point[], t: number): Point {
  const weights = [(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t ** 2, t ** 3];
  const along = (axis: 'x' | 'y'): number =>
    Math.round(controls.reduce((total, point, index) => total + point[axis] * weights[index], 0));
  return { x: along('x'), y: along('y') };
}
