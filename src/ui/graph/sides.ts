import { cheapest } from '../../core/collections';
import type { Point, StateId } from '../../core/machine/model';
import { distance } from '../../core/machine/points';
import type { Layout } from '../../formats/document/document';
import type { Drawing } from './drawing';

/** Bearings in degrees, clockwise from straight up. */
export const UP = 0;
const [RIGHT, DOWN, LEFT] = [90, 180, 270];
const CLEARANCE = 62;
/** A loop and its label reach about half this far. */
const NEAR = 260;

export function bearingOf(from: Point, to: Point): number {
  return (Math.atan2(to.x - from.x, from.y - to.y) * 180) / Math.PI;
}

export function directionOf(bearing: number): Point {
  const radians = (bearing * Math.PI) / 180;
  return { x: Math.sin(radians), y: -Math.cos(radians) };
}

export interface Sides {
  readonly loops: ReadonlyMap<StateId, number>;
  readonly starts: ReadonlyMap<StateId, number>;
}

/** Where self-loops and the start arrow go: on a side of their state that no edge uses. */
export function chooseSides({ edges, starts, direction }: Drawing, layout: Layout): Sides {
  const { positions, routes, bends } = layout;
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
    const taken = used.get(from) ?? [];
    // Graphviz has kept room on one side for the label of a loop that it laid out.
    const reserved = direction === 'LR' ? UP : RIGHT;
    const keepsReserved = !tucked && routes.has(key) && roomAt(reserved, taken) > CLEARANCE / 2;

    const bearing =
      bends.get(key) ??
      (keepsReserved
        ? reserved
        : freest([UP, DOWN, RIGHT, LEFT], [...taken, ...towardsNearThings(from, layout)]));
    loops.set(from, bearing);
    occupy(from, bearing);
  }
  const startSide = (state: StateId): number =>
    freest(
      [LEFT, UP, DOWN, RIGHT],
      [...(used.get(state) ?? []), ...towardsNearThings(state, layout)],
    );
  return { loops, starts: new Map([...starts.keys()].map((state) => [state, startSide(state)])) };
}

/** The bearings of the other states and the labels that lie close to a state. */
function towardsNearThings(state: StateId, { positions, routes }: Layout): number[] {
  const centre = positions.get(state) ?? { x: 0, y: 0 };
  const states = [...positions.values()].filter(
    (place) => place !== centre && distance(centre, place) < NEAR,
  );
  const labels = [...routes.values()]
    .map(({ label }) => label)
    .filter((place) => distance(centre, place) < NEAR / 2);
  return [...states, ...labels].map((place) => bearingOf(centre, place));
}

/** The first side that is clear, else the one with most room. */
function freest(sides: readonly number[], used: readonly number[] = []): number {
  return cheapest(sides, (side) => -roomAt(side, used));
}

function roomAt(side: number, used: readonly number[]): number {
  return Math.min(
    CLEARANCE,
    ...used.map((bearing) => Math.abs(((bearing - side + 900) % 360) - 180)),
  );
}
