import { range } from '../collections';
import { bySource, nearestFirst, type Arc } from './nearest';

/** An arc, or the way to take back what was sent along one. */
interface Residual extends Arc {
  room: number;
  opposite?: Residual;
}

/**
 * How much to send along each arc so that every vertex is rid of its surplus, at least cost;
 * undefined if that cannot be done. Arcs have no limit. This is the primal-dual method: a
 * shortest-path search makes the cheapest ways free, and then as much as fits is sent along them.
 */
export function cheapestFlow(
  arcs: readonly Arc[],
  surplus: readonly number[],
): number[] | undefined {
  const backwards = arcs.map((arc): Residual => {
    const { from, to, cost } = arc;
    const backward: Residual = { from: to, to: from, cost: -cost, room: 0 };
    backward.opposite = { from, to, cost, room: Infinity, opposite: backward };
    return backward;
  });
  const residuals = backwards.flatMap((backward) => [backward.opposite ?? [], backward].flat());
  const network = new ResidualNetwork(bySource(surplus.length, residuals), [...surplus]);
  while (network.sources().length > 0) {
    if (!network.reprice()) return undefined;
    network.sendAlongFreeArcs();
  }
  return backwards.map(({ room }) => room);
}

class ResidualNetwork {
  private readonly potential: number[];

  constructor(
    private readonly leaving: readonly (readonly Residual[])[],
    private readonly surplus: number[],
  ) {
    this.potential = surplus.map(() => 0);
  }

  sources(): number[] {
    return range(this.surplus.length).filter((vertex) => this.surplus[vertex] > 0);
  }

  /** Makes the cheapest ways from the sources free. Says whether one of them leads to a deficit. */
  reprice(): boolean {
    const search = nearestFirst(
      this.sources(),
      (vertex) => this.leaving[vertex],
      (arc) => this.reducedCost(arc),
    );
    const reached = [...search];
    const farthest = reached[reached.length - 1].distance;
    for (const { vertex, distance } of reached) this.potential[vertex] += distance - farthest;
    return reached.some(({ vertex }) => this.surplus[vertex] < 0);
  }

  sendAlongFreeArcs(): void {
    const nextArc = new Int32Array(this.surplus.length);
    for (const source of this.sources()) {
      while (this.surplus[source] > 0) {
        const path = this.freePath(source, nextArc);
        if (!path) break;
        this.send(path);
      }
    }
  }

  private reducedCost({ from, to, cost, room }: Residual): number {
    return room > 0 ? cost + this.potential[from] - this.potential[to] : Infinity;
  }

  /** Depth first to a deficit. `nextArc` remembers which arcs have led nowhere. */
  private freePath(source: number, nextArc: Int32Array): Residual[] | undefined {
    const path: Residual[] = [];
    const seen = new Set([source]);
    let vertex = source;
    while (this.surplus[vertex] >= 0) {
      const arc = this.leaving[vertex].at(nextArc[vertex]);
      if (!arc) {
        const back = path.pop();
        if (!back) return undefined;
        vertex = back.from;
      } else if (seen.has(arc.to) || this.reducedCost(arc) > 0) {
        nextArc[vertex]++;
      } else {
        path.push(arc);
        vertex = arc.to;
        seen.add(vertex);
      }
    }
    return path;
  }

  private send(path: readonly Residual[]): void {
    const [source, sink] = [path[0].from, path[path.length - 1].to];
    const wanted = Math.min(this.surplus[source], -this.surplus[sink]);
    const amount = path.reduce((least, { room }) => Math.min(least, room), wanted);
    for (const arc of path) {
      arc.room -= amount;
      if (arc.opposite) arc.opposite.room += amount;
    }
    this.surplus[source] -= amount;
    this.surplus[sink] += amount;
  }
}
