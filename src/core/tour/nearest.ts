/** A directed edge between numbered vertices. Costs are whole numbers. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
}

/** A vertex, and the last arc of a cheapest way to it. */
export interface Reached<Via> {
  readonly vertex: number;
  readonly distance: number;
  readonly via?: Via;
  readonly before?: Reached<Via>;
}

/** Dijkstra's search, with one bucket for each distance. No arc may cost less than nothing. */
export function* nearestFirst<Via extends Arc>(
  sources: readonly number[],
  arcsFrom: (vertex: number) => readonly Via[],
  costOf: (arc: Via) => number = ({ cost }) => cost,
): Generator<Reached<Via>> {
  const best = new Map(sources.map((vertex) => [vertex, 0]));
  const buckets: (Reached<Via>[] | undefined)[] = [
    [...best.keys()].map((vertex) => ({ vertex, distance: 0 })),
  ];
  for (const bucket of buckets) {
    for (const reached of bucket ?? []) {
      if (best.get(reached.vertex) !== reached.distance) continue;
      yield reached;
      for (const via of arcsFrom(reached.vertex)) {
        const distance = reached.distance + costOf(via);
        if (distance >= (best.get(via.to) ?? Infinity)) continue;
        best.set(via.to, distance);
        (buckets[distance] ??= []).push({ vertex: via.to, distance, via, before: reached });
      }
    }
  }
}

export function arcsTo<Via>(reached: Reached<Via>): Via[] {
  const arcs: Via[] = [];
  for (let at: Reached<Via> | undefined = reached; at?.via; at = at.before) arcs.push(at.via);
  return arcs.reverse();
}

export function bySource<Via extends Arc>(vertexCount: number, arcs: Iterable<Via>): Via[][] {
  const leaving = Array.from({ length: vertexCount }, (): Via[] => []);
  for (const arc of arcs) leaving[arc.from].push(arc);
  return leaving;
}
