/** The rural Chinese postman problem: a cheapest closed walk that takes every required arc. */
import { sum } from '../collections';
import { cheapestFlow } from './flow';
import { arcsTo, bySource, nearestFirst, type Arc, type Reached } from './nearest';

export interface Network<Edge extends Arc> {
  readonly vertexCount: number;
  readonly start: number;
  readonly required: readonly Edge[];
  /** These may be taken any number of times, and so may the required ones. */
  readonly links: readonly Edge[];
}

export interface Walk<Edge> {
  readonly edges: readonly Edge[];
  /** No closed walk is cheaper. A walk that costs this much is therefore a shortest one. */
  readonly lowerBound: number;
}

/** The exact search may balance this many links in all. */
const EXACT_WORK = 60_000;

/**
 * Balances the required arcs by a cheapest flow, and takes an Euler circuit. If the balanced arcs
 * fall into several parts, the problem is NP-hard. We then require links that join the parts, and
 * look for a cheaper way while the work allows.
 */
export function postmanWalk<Edge extends Arc>(network: Network<Edge>): Walk<Edge> | undefined {
  const links = cheapestLinks(network);
  let required = network.required;
  let lowerBound: number | undefined;
  for (;;) {
    const edges = balanced(network.vertexCount, required, links);
    if (!edges) return undefined;
    lowerBound ??= costOf(edges);
    const circuit = eulerCircuit(network, edges);
    if (circuit.length === edges.length)
      return improved(network, links, { edges: circuit, lowerBound });
    const joining = joiningLinks(network, edges, links);
    if (!joining) return undefined;
    required = required.concat(joining);
  }
}

/** Branch and bound: some link must leave the part that the start belongs to, so we try each. */
function improved<Edge extends Arc>(
  network: Network<Edge>,
  links: readonly Edge[],
  walk: Walk<Edge>,
): Walk<Edge> {
  let best = walk.edges;
  const open: Edge[][] = costOf(best) > walk.lowerBound ? [[]] : [];
  for (let work = 0; open.length > 0;) {
    const forced = open.pop() ?? [];
    const required = network.required.concat(forced);
    work += links.length + required.length;
    if (work > EXACT_WORK) return { ...walk, edges: best };
    const edges = balanced(network.vertexCount, required, links);
    if (!edges || costOf(edges) >= costOf(best)) continue;
    const circuit = eulerCircuit(network, edges);
    if (circuit.length === edges.length) best = circuit;
    else open.push(...linksLeaving(network, circuit, links).map((link) => [link, ...forced]));
  }
  return { edges: best, lowerBound: costOf(best) };
}

function linksLeaving<Edge extends Arc>(
  { start }: Network<Edge>,
  part: readonly Edge[],
  links: readonly Edge[],
): Edge[] {
  const inside = new Set([start, ...part.map(({ to }) => to)]);
  return links.filter(({ from, to }) => inside.has(from) && !inside.has(to));
}

function costOf(edges: readonly Arc[]): number {
  return sum(edges, ({ cost }) => cost);
}

/** Always goes on with the nearest required arc that is left. */
export function greedyWalk<Edge extends Arc>(network: Network<Edge>): Walk<Edge> | undefined {
  const { vertexCount, start, required } = network;
  const links = cheapestLinks(network);
  const bound = balanced(vertexCount, required, links);
  const [leaving, waiting] = [bySource(vertexCount, links), bySource(vertexCount, required)];
  const edges: Edge[] = [];
  const goTo = (isGoal: (vertex: number) => boolean): number | undefined => {
    for (const reached of nearestFirst([edges.at(-1)?.to ?? start], (from) => leaving[from])) {
      if (!isGoal(reached.vertex)) continue;
      for (const edge of arcsTo(reached)) edges.push(edge);
      return reached.vertex;
    }
    return undefined;
  };
  for (let left = required.length; left > 0; left--) {
    const vertex = goTo((candidate) => waiting[candidate].length > 0);
    if (vertex === undefined) return undefined;
    edges.push(...waiting[vertex].splice(0, 1));
  }
  if (!bound || goTo((vertex) => vertex === start) === undefined) return undefined;
  return { edges, lowerBound: costOf(bound) };
}

/** One arc for each pair of vertices: the first of the cheapest. */
function cheapestLinks<Edge extends Arc>({ vertexCount, links, required }: Network<Edge>): Edge[] {
  const best = new Map<number, Edge>();
  for (const edge of links.concat(required)) {
    const pair = edge.from * vertexCount + edge.to;
    if (edge.from !== edge.to && edge.cost < (best.get(pair)?.cost ?? Infinity))
      best.set(pair, edge);
  }
  return [...best.values()];
}

/** The required arcs, and as many copies of links as make every vertex be left as often as entered. */
function balanced<Edge extends Arc>(
  vertexCount: number,
  required: readonly Edge[],
  links: readonly Edge[],
): Edge[] | undefined {
  const surplus = new Array<number>(vertexCount).fill(0);
  for (const { from, to } of required) {
    surplus[from]--;
    surplus[to]++;
  }
  const flow = cheapestFlow(links, surplus);
  return flow && required.concat(links.flatMap((link, i) => new Array<Edge>(flow[i]).fill(link)));
}

/** Hierholzer's algorithm. It takes the arcs that hang together with the start, earlier ones first. */
function eulerCircuit<Edge extends Arc>(
  { vertexCount, start }: Network<Edge>,
  edges: readonly Edge[],
): Edge[] {
  const unused = bySource(vertexCount, edges.toReversed());
  const trail: Edge[] = [];
  const circuit: Edge[] = [];
  for (;;) {
    const onward = unused[trail.at(-1)?.to ?? start].pop();
    if (onward) {
      trail.push(onward);
      continue;
    }
    const finished = trail.pop();
    if (!finished) return circuit.reverse();
    circuit.push(finished);
  }
}

/** For each part that the start does not belong to, the links of a cheapest way into it. */
function joiningLinks<Edge extends Arc>(
  { vertexCount, start }: Network<Edge>,
  edges: readonly Edge[],
  links: readonly Edge[],
): Edge[] | undefined {
  const used = new Set(edges);
  const leaving = bySource(vertexCount, new Set([...used, ...links]));
  const priceOf = (edge: Edge): number => (used.has(edge) ? 0 : edge.cost);
  const parts = new Parts(bySource(vertexCount, used));
  const joining: Edge[] = [];
  parts.join(start);
  for (const reached of nearestFirst([start], (from) => leaving[from], priceOf)) {
    if (!parts.isApart(reached.vertex)) continue;
    let at: Reached<Edge> | undefined = reached;
    for (; at?.via && !parts.isJoined(at.vertex); at = at.before) {
      joining.push(at.via);
      parts.join(at.vertex);
    }
  }
  return edges.every(({ from }) => parts.isJoined(from)) ? joining : undefined;
}

/** The parts of a balanced graph, in each of which every vertex leads to every other. */
class Parts {
  private readonly joined = new Set<number>();

  constructor(private readonly leaving: readonly (readonly Arc[])[]) {}

  isJoined(vertex: number): boolean {
    return this.joined.has(vertex);
  }

  isApart(vertex: number): boolean {
    return this.leaving[vertex].length > 0 && !this.joined.has(vertex);
  }

  join(member: number): void {
    for (const { vertex } of nearestFirst([member], (from) => this.leaving[from]))
      this.joined.add(vertex);
  }
}
