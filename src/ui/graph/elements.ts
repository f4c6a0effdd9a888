import type { ElementDefinition } from 'cytoscape';
import type { Point, StateId } from '../../core/machine/model';
import type { GraphLayout, Route } from '../../formats/picture/graph-layout';
import {
  edgeKey,
  MOST_STATE_MAGNIFICATION,
  type Drawing,
  type DrawnEdge,
  type DrawnState,
} from './drawing';
import { curveThrough, sideOf, TWO_WAY_BEND, type Curve } from './edge-geometry';

export interface StateData extends Omit<DrawnState, 'id'> {
  readonly id: string;
  readonly state: StateId;
}

export interface EdgeData extends Curve {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly edge: DrawnEdge;
  readonly label: string;
  /** Where Graphviz put the label; without that, the side of the edge on which it goes. */
  readonly labelAt?: Point;
  readonly labelSide: Point;
}

const START_ARROW_LENGTH = 44;
const UP = { x: 0, y: -1 };
const RIGHT = { x: 1, y: 0 };
const ORIGIN = { x: 0, y: 0 };

export function nodeId(state: StateId): string {
  return `s${state}`;
}

export function elementsOf(drawing: Drawing, layout: GraphLayout): ElementDefinition[] {
  const keys = new Set(drawing.edges.map(({ key }) => key));
  const states = drawing.states.map(({ id, ...rest }) => {
    const data: StateData = { ...rest, id: nodeId(id), state: id };
    return { data, classes: 'state', position: { ...placeOf(layout, id) } };
  });
  const sizes = new Map(drawing.states.map((state) => [state.id, state]));
  const clearRoute = ({ key, from, to }: DrawnEdge): Route | undefined => {
    const route = from === to ? undefined : layout.routes.get(key);
    const isClear = (point: Point): boolean =>
      [from, to].every((end) => isOutside(point, placeOf(layout, end), sizes.get(end)));
    return route && { ...route, points: route.points.filter(isClear) };
  };
  const edges = drawing.edges.map((edge) => {
    const isTwoWay = keys.has(edgeKey({ from: edge.to, to: edge.from }));
    const data = edgeData(
      edge,
      clearRoute(edge),
      layout,
      isTwoWay,
      drawing.direction === 'LR' ? UP : RIGHT,
    );
    const shape = edge.from === edge.to ? 'loop' : 'curved';
    return { data, classes: `transition ${shape} ${edge.tucked ? 'tucked' : ''}` };
  });
  return [...states, ...startArrow(drawing, layout), ...edges];
}

/** Cytoscape cannot draw an edge with a control point inside its state, even a magnified one. */
function isOutside(
  point: Point,
  centre: Point,
  { width, height } = { width: 0, height: 0 },
): boolean {
  const [dx, dy] = [Math.abs(point.x - centre.x), Math.abs(point.y - centre.y)];
  return dx > (width * MOST_STATE_MAGNIFICATION) / 2 + 4 || dy > height * 0.9;
}

function placeOf({ positions }: GraphLayout, state: StateId): Point {
  return positions.get(state) ?? ORIGIN;
}

function edgeData(
  edge: DrawnEdge,
  route: Route | undefined,
  layout: GraphLayout,
  isTwoWay: boolean,
  loopSide: Point,
): EdgeData {
  const [from, to] = [placeOf(layout, edge.from), placeOf(layout, edge.to)];
  const isLoop = edge.from === edge.to;
  const bend = isTwoWay ? TWO_WAY_BEND : 0;
  return {
    id: edge.key,
    source: nodeId(edge.from),
    target: nodeId(edge.to),
    edge,
    label: edge.label,
    ...(route ? curveThrough(from, to, route.points) : { weights: [0.5], distances: [bend] }),
    labelAt: route?.label,
    labelSide: isLoop ? loopSide : sideOf(from, to, bend),
  };
}

function startArrow(
  { initial, states, direction }: Drawing,
  layout: GraphLayout,
): ElementDefinition[] {
  const state = states.find(({ id }) => id === initial);
  if (!state) return [];
  const { x, y } = placeOf(layout, state.id);
  const position =
    direction === 'LR'
      ? { x: x - state.width / 2 - START_ARROW_LENGTH, y }
      : { x, y: y - state.height - START_ARROW_LENGTH };
  return [
    { data: { id: 'start' }, classes: 'start', position },
    { data: { id: 'start-arrow', source: 'start', target: nodeId(state.id) }, classes: 'start' },
  ];
}
