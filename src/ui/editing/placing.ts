import type { Machine, Point, StateId } from '../../core/machine/model';
import { edgeKey, NO_LAYOUT, type Layout } from '../../formats/document/document';

export const GRID = 20;
const SPACING = { x: 260, y: 180 };
const ROOM = { x: 170, y: 120 };
/** More new states than this are a new drawing, and not an addition to the old one. */
const MOST_PLACED = 150;

export function snapped({ x, y }: Point): Point {
  return { x: Math.round(x / GRID) * GRID, y: Math.round(y / GRID) * GRID };
}

/**
 * The layout after an edit: states that stay keep their places, and new ones go to `placed` or
 * beside a neighbour. If no state has a place, all is left to the automatic layout.
 */
export function layoutFor(
  machine: Machine,
  old: Layout,
  placed: Layout['positions'] = new Map(),
): Layout {
  const positions = new Map<StateId, Point>();
  for (const { id } of machine.states) {
    const position = placed.get(id) ?? old.positions.get(id);
    if (position) positions.set(id, position);
  }
  const unplaced = machine.states.filter(({ id }) => !positions.has(id));
  if (positions.size === 0 || unplaced.length > MOST_PLACED) return NO_LAYOUT;
  for (const { id } of unplaced)
    positions.set(id, freePlace(positions, neighbourOf(machine, id, positions)));

  const keys = new Set(machine.transitions.map(edgeKey));
  const inUse = <Value>(byEdge: ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map([...byEdge].filter(([key]) => keys.has(key)));
  return { positions, routes: inUse(old.routes), bends: inUse(old.bends), isAutomatic: false };
}

function neighbourOf(
  { transitions }: Machine,
  id: StateId,
  positions: Layout['positions'],
): Point | undefined {
  const link = transitions.find(
    ({ from, to }) => (to === id && positions.has(from)) || (from === id && positions.has(to)),
  );
  return link && positions.get(link.to === id ? link.from : link.to);
}

/** The first place with room in widening rings round `near`, or round the newest state. */
export function freePlace(positions: Layout['positions'], near?: Point): Point {
  const taken = [...positions.values()];
  const centre = near ?? taken.at(-1) ?? { x: 0, y: 0 };
  // Below the middle comes before further right, so that a drawing does not become one long row.
  const directions =
    taken.length === 1
      ? [[1, 0]]
      : [
          [-0.5, 1],
          [0.5, 1],
          [1, 0],
          [-1, 0],
          [0.5, -1],
          [-0.5, -1],
        ];
  for (let ring = 0; ; ring++) {
    for (const [across, down] of directions) {
      const place = snapped({
        x: centre.x + across * ring * SPACING.x,
        y: centre.y + down * ring * SPACING.y,
      });
      if (
        taken.every(
          ({ x, y }) => Math.abs(x - place.x) >= ROOM.x || Math.abs(y - place.y) >= ROOM.y,
        )
      )
        return place;
    }
  }
}
