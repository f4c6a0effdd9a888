import type { Point, StateId } from '../../core/machine/model';
import type { Layout } from '../../formats/document/document';
import type { Drawing } from './drawing';

/** Bearings in degrees, clockwise from straight up. */
export const UP = 0;
const [RIGHT, DOWN, LEFT] = [90, 180, 270];
const CLEARANCE = 62;

export function bearingOf(from: Point, to: Point): number {
  return (Math.atan2(to.x - from.x, from.y - to.y) * 180) / Math.PI;
}

export function directionOf(bearing: number): Point {
  const radians = (bearing * Math.PI) / 180;
  return { x: Math.sin(radians), y: -Math.cos(radians) };
}

export interface Sides {
  readonly loops: ReadonlyMap<StateId, number>;
  readonly start: number;
}

/** Where self-loops and the start arrow go: on a side of their state that no edge uses. */
export function chooseSides(
  { edges, initial, direction }: Drawing,
  { positions, routes, bends }: Layout,
): Sides {
  const used = new Map<StateId, number[]>();
  const occupy = (state: StateId, bearing: number): void =>
    void used.set(state, [...(used.get(state) ?? []), bearing]);
  for (const { key, from, to, tucked } of edges) {
    const [source, target] = [positions.get(from), positions.get(to)];
    if (from === to || tucked || !source || !target) continue;
    const points = routes.get(key)?.points ?? [];
    occupy(from, bearingOf(source, points.at(0) ?? target));
    occupy(to, bearingOf(target, points.at(-1) ?? source));
  }

  const loops = new Map<StateId, number>();
  for (const { key, from, tucked } of edges.filter((edge) => edge.from === edge.to)) {
    // Graphviz has kept room on one side for the loops that it laid out.
    const reserved = routes.has(key) || tucked ? (direction === 'LR' ? UP : RIGHT) : undefined;
    const bearing = bends.get(key) ?? reserved ?? freest([UP, DOWN, RIGHT, LEFT], used.get(from));
    loops.set(from, bearing);
    occupy(from, bearing);
  }
  return {
    loops,
    start: freest([LEFT, UP, DOWN, RIGHT], initial === null ? [] : used.get(initial)),
  };
}

/** The first side that is clear, else the one with most room. */
function freest(sides: readonly number[], used: readonly number[] = []): number {
  const room = (side: number): number =>
    Math.min(CLEARANCE, ...used.map((bearing) => Math.abs(((bearing - side + 900) % 360) - 180)));
  return sides.reduce((best, side) => (room(side) > room(best) ? side : best));
}
