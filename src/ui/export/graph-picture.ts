import type { Point } from '../../core/machine/model';
import { edgeKey } from '../../formats/document/document';
import {
  nodeSize,
  type Picture,
  type PictureEdge,
  type PictureNode,
} from '../../formats/picture/picture';
import { usualBend } from '../graph/elements';
import type { PlacedDrawing } from '../graph/graph-store';
import { chooseSides, directionOf } from '../graph/sides';
import { printedFill } from '../shared/canvas/palette';

const LOOP = { reach: 42, spread: 26 };

/** The graph as it is on the screen, in colours for paper. */
export function graphPicture({ drawing, layout }: PlacedDrawing): Picture {
  const indices = new Map(drawing.states.map(({ id }, index) => [id, index]));
  const nodes = drawing.states.map(({ id, label, height }): PictureNode => ({
    ...nodeSize(label, height),
    centre: layout.positions.get(id) ?? { x: 0, y: 0 },
    label,
    fill: printedFill(id),
    isInitial: drawing.starts.has(id),
  }));
  const { loops } = chooseSides(drawing, layout);
  const edges = drawing.edges
    .filter(({ tucked }) => !tucked)
    .map((edge): PictureEdge => {
      const ends = {
        from: indices.get(edge.from) ?? 0,
        to: indices.get(edge.to) ?? 0,
        label: edge.label,
      };
      if (edge.from === edge.to)
        return { ...ends, points: loopPoints(nodes[ends.from], loops.get(edge.from) ?? 0) };
      const route = layout.routes.get(edgeKey(edge));
      if (route) return { ...ends, points: route.points, labelAt: route.label };
      return { ...ends, bend: layout.bends.get(edge.key) ?? usualBend(drawing, layout, edge) };
    });
  return { nodes, edges };
}

function loopPoints({ centre, width, height }: PictureNode, bearing: number): Point[] {
  const { x, y } = directionOf(bearing);
  const reach = (Math.abs(x) * width + Math.abs(y) * height) / 2 + LOOP.reach;
  return [-LOOP.spread, LOOP.spread].map((side) => ({
    x: centre.x + x * reach - y * side,
    y: centre.y + y * reach + x * side,
  }));
}

/** What the screen leaves out, and so the picture too. */
export function graphOmissions({ drawing, centre }: PlacedDrawing): string[] {
  if (centre !== undefined) return ['It shows one state and its neighbours, as the screen does.'];
  if (!drawing.dense) return [];
  return [
    'As on the screen, labels are shortened, self-loops are counted, and edges into a crowded sink are left out. "fsm-workbench convert" draws every transition in full.',
  ];
}
