import type { Point } from '../../core/machine/model';
import { NO_LAYOUT, type Layout } from '../../formats/document/document';
import type { GraphLayout, LayoutRequest } from '../../formats/picture/graph-layout';
import { graphvizRunner } from '../../workers/runners';
import { clamp } from '../shared/clamp';
import { longest } from '../shared/prose/labels';
import { MOST_STATE_MAGNIFICATION, READABLE_EDGES, type Drawing } from './drawing';

const DOT_BUDGET_MS = 8000;
const usualRunner = graphvizRunner();

/** The best layout to be had in good time. Gives nothing if a later request has replaced this one. */
export async function arrange(
  drawing: Drawing,
  signal: AbortSignal,
  runner = usualRunner,
): Promise<Layout | undefined> {
  const request = layoutRequest(drawing);
  const engines =
    request.edges.length <= READABLE_EDGES ? (['dot', 'neato'] as const) : (['neato'] as const);
  signal.addEventListener('abort', () => runner.cancel());
  for (const engine of engines) {
    const outcome = await runner.run((api) => api.layOut(request, engine), DOT_BUDGET_MS);
    if (signal.aborted) return undefined;
    if (outcome.status === 'done')
      return { ...NO_LAYOUT, ...(drawing.dense ? upright(outcome.value) : outcome.value) };
  }
  return inACircle(drawing);
}

/** The shape of the pane, as its height over its width. */
const PANE_SHAPE = 1.15;
const MOST_STRETCH = 1.8;

/** Dense layouts come out wide. Stretching them downwards costs no zoom, and gives the states room. */
function upright({ positions, routes }: GraphLayout): GraphLayout {
  const points = [...positions.values(), ...[...routes.values()].map(({ label }) => label)];
  const extent = (axis: 'x' | 'y'): number =>
    Math.max(...points.map((p) => p[axis])) - Math.min(...points.map((p) => p[axis]));
  const stretch = clamp((PANE_SHAPE * extent('x')) / (extent('y') || 1), 1, MOST_STRETCH);
  const stretched = ({ x, y }: Point): Point => ({ x, y: Math.round(y * stretch) });
  return {
    positions: new Map([...positions].map(([id, point]) => [id, stretched(point)])),
    routes: new Map(
      [...routes].map(([key, route]) => [
        key,
        { points: route.points.map(stretched), label: stretched(route.label) },
      ]),
    ),
  };
}

const CIRCLE_SPACING = 150;

function inACircle({ states }: Drawing): Layout {
  const radius = (Math.max(states.length, 6) * CIRCLE_SPACING) / (2 * Math.PI);
  const places = states.map(({ id }, index) => {
    const angle = (2 * Math.PI * index) / states.length;
    return [id, { x: -radius * Math.cos(angle), y: -radius * Math.sin(angle) }] as const;
  });
  return { ...NO_LAYOUT, positions: new Map(places) };
}

/** Our loops reach further than Graphviz's, by about this many characters. */
const LOOP_COLUMNS = 6;

function layoutRequest(drawing: Drawing): LayoutRequest {
  const { direction, initial, states, edges, sinks } = drawing;
  const room = drawing.dense ? MOST_STATE_MAGNIFICATION : 1;
  // One edge into each sink still counts, or the sink would be put on top, beside the start.
  const anchoring = sinks.map((sink) =>
    edges.findLast(({ from, to }) => to === sink && from !== sink),
  );
  return {
    direction,
    initial,
    nodes: states.map(({ id, width, height }) => ({ id, width: width * room, height })),
    edges: edges
      .filter((edge) => !edge.tucked || anchoring.includes(edge))
      .map(({ key, from, to, label }) => {
        const lines = label.split('\n');
        return {
          key,
          from,
          to,
          label: {
            columns: longest(lines) + (from === to ? LOOP_COLUMNS : 0),
            lines: lines.length,
          },
        };
      }),
  };
}
