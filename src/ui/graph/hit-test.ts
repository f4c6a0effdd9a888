import type { EdgeSingular, NodeSingular } from 'cytoscape';
import { cheapest } from '../../core/collections';
import type { Point, StateId } from '../../core/machine/model';
import { between, distance } from '../../core/machine/points';
import { clamp } from '../shared/clamp';
import type { StateData } from './elements';
import type { GraphCanvas } from './graph-canvas';

export type Hit =
  | { readonly kind: 'state' | 'rim'; readonly state: StateId }
  | { readonly kind: 'edge' | 'tip'; readonly key: string }
  | { readonly kind: 'background' };

// In screen pixels.
const RIM_WIDTH = 9;
const EDGE_REACH = 9;
const TIP_REACH = 12;
const SAMPLES_PER_CURVE = 8;

/** What is at a point of the screen. The tip of an arrow counts only while its edge is selected. */
export function hitAt({ cy, camera }: GraphCanvas, at: Point): Hit {
  const [point, zoom] = [camera.toModel(at), cy.zoom()];
  const edges = cy
    .edges('.transition')
    .filter((edge) => edge.visible())
    .toArray() as EdgeSingular[];
  const tip = edges.find(
    (edge) =>
      edge.hasClass('selected') && distance(edge.targetEndpoint(), point) * zoom < TIP_REACH,
  );
  if (tip) return { kind: 'tip', key: tip.id() };

  const nodes = cy.nodes('.state').toArray();
  const node =
    nodes.length > 0 ? cheapest(nodes, (candidate) => beyondRim(candidate, point)) : undefined;
  if (node && beyondRim(node, point) * zoom < RIM_WIDTH) {
    // A small state keeps most of its inside for dragging it.
    const isInside = -beyondRim(node, point) > Math.min(RIM_WIDTH / zoom, node.height() / 6);
    return { kind: isInside ? 'state' : 'rim', state: (node.data() as StateData).state };
  }
  const edge =
    edges.length > 0 ? cheapest(edges, (candidate) => distanceTo(candidate, point)) : undefined;
  return edge && distanceTo(edge, point) * zoom < EDGE_REACH
    ? { kind: 'edge', key: edge.id() }
    : { kind: 'background' };
}

/** How far outside a state's outline a point is; negative inside. */
function beyondRim(node: NodeSingular, point: Point): number {
  const [{ x, y }, radius] = [node.position(), node.height() / 2];
  const straight = Math.max(0, node.width() / 2 - radius);
  return distanceToSegment(point, { x: x - straight, y }, { x: x + straight, y }) - radius;
}

function distanceTo(edge: EdgeSingular, point: Point): number {
  const label = edge.boundingBox({ includeEdges: false, includeNodes: false, includeLabels: true });
  const isOnLabel =
    point.x > label.x1 && point.x < label.x2 && point.y > label.y1 && point.y < label.y2;
  if (isOnLabel && edge.numericStyle('text-opacity') > 0 && !edge.hasClass('faded')) return 1;
  const path = pathOf(edge);
  const nearest = Math.min(
    ...path.slice(1).map((end, index) => distanceToSegment(point, path[index], end)),
  );
  return Number.isNaN(nearest) ? Infinity : nearest;
}

/** Points along an edge. Cytoscape joins quadratic curves halfway between its control points. */
function pathOf(edge: EdgeSingular): Point[] {
  const controls = (edge.controlPoints() as Point[] | undefined) ?? [];
  const halfway = controls.slice(1).map((control, index) => between(controls[index], control, 0.5));
  const joints = [edge.sourceEndpoint(), ...halfway, edge.targetEndpoint()];
  const path = [joints[0]];
  controls.forEach((control, index) => {
    for (let sample = 1; sample < SAMPLES_PER_CURVE; sample++) {
      const share = sample / SAMPLES_PER_CURVE;
      path.push(
        between(
          between(joints[index], control, share),
          between(control, joints[index + 1], share),
          share,
        ),
      );
    }
    if (index < halfway.length) path.push(halfway[index]);
  });
  return [...path, edge.targetEndpoint()];
}

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  return distance(point, between(from, to, clamp(along, 0, 1)));
}
