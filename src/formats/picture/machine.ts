import type { Viz } from '@viz-js/viz';
import { groupBy } from '../../core/collections';
import { initialStates } from '../../core/machine/components';
import type { Machine } from '../../core/machine/model';
import type { MachineFile } from '../format';
import { layOutGraph, type GraphLayout, type LayoutRequest } from './graph-layout';
import { columnsOf, nodeSize, PictureLimitError, transitionLabel, type Picture } from './picture';

const NODE_SIZE = 40;
const TWO_WAY_BEND = -50;
/** From left to right, Graphviz leaves no room for a longer label on a self-loop. */
const LONGEST_LABEL_ACROSS = 20;
const MOST_STATES = 150;
/** Past this many edges `dot` can take minutes, and cannot be interrupted. */
const MOST_ROUTED_EDGES = 150;

/** Every transition in full, at the file's positions or else at Graphviz's. */
export async function machinePicture(
  { machine, positions }: MachineFile,
  loadGraphviz: () => Promise<Viz>,
): Promise<Picture> {
  const { states, initial } = machine;
  if (states.length > MOST_STATES) {
    const advice = 'minimise it, export a neighbourhood from the app, or write DOT';
    throw new PictureLimitError(`a picture holds at most ${MOST_STATES} states; ${advice}`);
  }
  const edges = mergedEdges(machine);
  const nodes = states.map(({ id, name }) => ({ id, ...nodeSize(name, NODE_SIZE) }));
  const engine = edges.length > MOST_ROUTED_EDGES ? 'neato' : 'dot';
  const isWordy = edges.some(({ label }) => label.columns > LONGEST_LABEL_ACROSS);
  const direction = isWordy ? 'TB' : 'LR';
  const layout: GraphLayout =
    positions && states.every(({ id }) => positions.has(id))
      ? { positions, routes: new Map() }
      : layOutGraph(await loadGraphviz(), { direction, initial, nodes, edges }, engine);

  const indices = new Map(states.map(({ id }, index) => [id, index]));
  const keys = new Set(edges.map(({ key }) => key));
  return {
    nodes: nodes.map(({ id, width, height }, index) => ({
      centre: layout.positions.get(id) ?? { x: 0, y: 0 },
      width,
      height,
      label: states[index].name,
      isInitial: initialStates(machine).includes(id),
    })),
    edges: edges.map(({ key, from, to, text }) => ({
      from: indices.get(from) ?? 0,
      to: indices.get(to) ?? 0,
      label: text,
      points: layout.routes.get(key)?.points,
      bend: keys.has(`${to}>${from}`) ? TWO_WAY_BEND : 0,
      labelAt: layout.routes.get(key)?.label,
    })),
  };
}

/** Parallel transitions share an edge, with a line for each. */
function mergedEdges({
  transitions,
}: Machine): (LayoutRequest['edges'][number] & { text: string })[] {
  return [...groupBy(transitions, ({ from, to }) => `${from}>${to}`)].map(([key, parallel]) => {
    const text = parallel.map(({ input, output }) => transitionLabel(input, output)).join('\n');
    const label = { columns: columnsOf(text), lines: text.split('\n').length };
    return { key, from: parallel[0].from, to: parallel[0].to, text, label };
  });
}
