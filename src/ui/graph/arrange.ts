import type { GraphLayout } from '../../formats/picture/graph-layout';
import { graphvizRunner } from '../../workers/runners';
import { layoutRequest, type Drawing } from './drawing';

const DOT_BUDGET_MS = 8000;
/** `dot` would only run out of time on more edges than this. */
const DOT_MOST_EDGES = 350;
const runner = graphvizRunner();

/** The best layout to be had in good time. Gives nothing if a later request has replaced this one. */
export async function arrange(
  drawing: Drawing,
  signal: AbortSignal,
): Promise<GraphLayout | undefined> {
  const request = layoutRequest(drawing);
  const engines =
    request.edges.length <= DOT_MOST_EDGES ? (['dot', 'neato'] as const) : (['neato'] as const);
  signal.addEventListener('abort', () => runner.cancel());
  for (const engine of engines) {
    const outcome = await runner.run((api) => api.layOut(request, engine), DOT_BUDGET_MS);
    if (signal.aborted) return undefined;
    if (outcome.status === 'done') return outcome.value;
  }
  return inACircle(drawing);
}

const CIRCLE_SPACING = 150;

function inACircle({ states }: Drawing): GraphLayout {
  const radius = (Math.max(states.length, 6) * CIRCLE_SPACING) / (2 * Math.PI);
  const places = states.map(({ id }, index) => {
    const angle = (2 * Math.PI * index) / states.length;
    return [id, { x: -radius * Math.cos(angle), y: -radius * Math.sin(angle) }] as const;
  });
  return { positions: new Map(places), routes: new Map() };
}
