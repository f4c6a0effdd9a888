import type { ElementDefinition } from 'cytoscape';
import type { Point, StateId } from '../../core/machine/model';
import { type Layout } from '../../formats/document/document';
import { MOST_STATE_MAGNIFICATION, type Drawing, type DrawnEdge, type DrawnState } from './drawing';
import { curveThrough, sideOf, TWO_WAY_BEND, type Curve, bendAround } from './edge-geometry';
import { chooseSides, directionOf, UP, type Sides } from './sides';

export interface StateData extends Omit<DrawnState, 'id'> {
  readonly id: string;
  readonly state: StateId;
}

export interface EdgeData extends Curve {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly label: string;
  /** The label when the edge is not lit. */
  readonly plainLabel: string;
  /** Where Graphviz put the label; without that, the side of the edge on which it goes. */
  readonly labelAt: Point | null;
  readonly labelSide: Point;
  /** The side of its state on which a self-loop is. */
  readonly bearing: number;
}

const START_ARROW_LENGTH = 44;
const ORIGIN = { x: 0, y: 0 };

export function nodeId(state: StateId): string {
  return `s${state}`;
}

export function elementsOf(drawing: Drawing, layout: Layout): ElementDefinition[] {
  const builder = new ElementBuilder(drawing, layout);
  return [
    ...drawing.states.map((state) => builder.state(state)),
    ...[...drawing.starts].flatMap(([state, label]) => builder.startArrow(state, label)),
    ...drawing.edges.map((edge) => builder.edge(edge)),
  ];
}

/** How far an edge bows if nobody has bent it. */
export function usualBend(
  { edges, states }: Drawing,
  { positions }: Layout,
  edge: DrawnEdge,
): number {
  if (edges.some(({ from, to }) => from === edge.to && to === edge.from)) return TWO_WAY_BEND;
  const [source, target] = [positions.get(edge.from), positions.get(edge.to)];
  for (const { id, width, height } of states) {
    const centre = id === edge.from || id === edge.to ? undefined : positions.get(id);
    const bend =
      source && target && centre && bendAround(source, target, { ...centre, width, height });
    if (bend) return bend;
  }
  return 0;
}

class ElementBuilder {
  private readonly states: Map<StateId, DrawnState>;
  private readonly sides: Sides;

  constructor(
    private readonly drawing: Drawing,
    private readonly layout: Layout,
  ) {
    this.states = new Map(drawing.states.map((state) => [state.id, state]));
    this.sides = chooseSides(drawing, layout);
  }

  state({ id, ...rest }: DrawnState): ElementDefinition {
    const data: StateData = { ...rest, id: nodeId(id), state: id };
    return { data, classes: 'state', position: { ...this.placeOf(id) } };
  }

  edge(edge: DrawnEdge): ElementDefinition {
    const { key, from, to, label, tucked } = edge;
    const ends = { id: key, source: nodeId(from), target: nodeId(to), label, plainLabel: label };
    const data: EdgeData = {
      ...ends,
      ...(from === to ? this.loopShape(from) : this.curveShape(edge)),
    };
    return {
      data,
      classes: `transition ${from === to ? 'loop' : 'curved'} ${tucked ? 'tucked' : ''}`,
    };
  }

  startArrow(id: StateId, label: string): ElementDefinition[] {
    const state = this.states.get(id);
    if (!state) return [];
    const [{ x, y }, side] = [this.placeOf(state.id), directionOf(this.sides.starts.get(id) ?? UP)];
    const scale = this.drawing.dense ? MOST_STATE_MAGNIFICATION : 1;
    const position = {
      x: x + side.x * (state.width / 2 + START_ARROW_LENGTH) * scale,
      y: y + side.y * (state.height / 2 + START_ARROW_LENGTH) * scale,
    };
    const arrow = { id: `start>${state.id}`, source: `start ${id}`, target: nodeId(state.id) };
    return [
      {
        data: {
          id: arrow.source,
          component: label,
          across: ['left', 'center', 'right'][1 + Math.round(side.x)],
          down: ['top', 'center', 'bottom'][1 + Math.round(side.y)],
        },
        classes: 'start',
        position,
      },
      { data: arrow, classes: 'start' },
    ];
  }

  private loopShape(state: StateId): Shape {
    const bearing = this.sides.loops.get(state) ?? UP;
    return { weights: [], distances: [], labelAt: null, labelSide: directionOf(bearing), bearing };
  }

  private curveShape(edge: DrawnEdge): Shape {
    const { key, from, to } = edge;
    const [source, target] = [this.placeOf(from), this.placeOf(to)];
    const route = this.layout.routes.get(key);
    const bend =
      this.layout.bends.get(key) ?? (route ? 0 : usualBend(this.drawing, this.layout, edge));
    const points = route?.points.filter(
      (point) => this.isOutside(point, from) && this.isOutside(point, to),
    );
    const curve = points
      ? curveThrough(source, target, points)
      : { weights: [0.5], distances: [bend] };
    return {
      ...curve,
      labelAt: route?.label ?? null,
      labelSide: sideOf(source, target, bend),
      bearing: UP,
    };
  }

  /** Cytoscape cannot draw an edge with a control point inside its state, even a magnified one. */
  private isOutside(point: Point, id: StateId): boolean {
    const [centre, { width = 0, height = 0 } = {}] = [this.placeOf(id), this.states.get(id)];
    const [dx, dy] = [Math.abs(point.x - centre.x), Math.abs(point.y - centre.y)];
    return dx > (width * MOST_STATE_MAGNIFICATION) / 2 + 4 || dy > height * 0.9;
  }

  private placeOf(state: StateId): Point {
    return this.layout.positions.get(state) ?? ORIGIN;
  }
}

type Shape = Pick<EdgeData, 'weights' | 'distances' | 'labelAt' | 'labelSide' | 'bearing'>;
