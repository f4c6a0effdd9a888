/** Joins test segments into one tour of a machine (Aho, Dahbura, Lee and Uyar 1991). */
import { range } from '../collections';
import {
  nextState,
  stateAfter,
  type Mealy,
  type State,
  type Transition,
  type Word,
} from '../machine/mealy';
import { endOf, lengthOf, resetFrom, type Leg } from '../suite/script';
import type { Arc } from './nearest';
import { overlapsAmong } from './overlaps';
import { greedyWalk, postmanWalk, type Network, type Walk } from './postman';

/** Inputs under test, and then an identifier of the state that they should reach. */
export interface Segment {
  readonly from: State;
  readonly tested: Word;
  /** The tour takes whichever suits it. With overlaps it takes the first. */
  readonly identifiers: readonly Word[];
}

export interface TourRequest {
  readonly segments: readonly Segment[];
  /** The transitions that may lead from one segment to the next. */
  readonly transfers: readonly Transition[];
  /** `needed`: a closed tour without resets if there is one. `free`: a reset costs one input. */
  readonly resets: 'needed' | 'free';
  readonly overlaps?: 'none' | 'optimal' | 'greedy';
}

export interface Tour {
  /** The first is a reset. */
  readonly legs: readonly Leg[];
  /** A closed tour ends in the initial state, and has no further reset. */
  readonly isClosed: boolean;
  /** By how much it may be longer than a shortest tour of these segments; 0 if it is one. */
  readonly slack: number;
}

interface Edge extends Arc {
  readonly legs: readonly Leg[];
}

/** Undefined if the transfers, even with resets, do not lead to every segment. */
export function planTour(mealy: Mealy, request: TourRequest): Tour | undefined {
  const walkOver = request.overlaps === 'greedy' ? greedyWalk : postmanWalk;
  const network = new TourNetwork(mealy, request);
  const closed = request.resets === 'needed' ? walkOver(network) : undefined;
  if (closed) {
    const tour = tourOf(closed, true);
    return { ...tour, legs: [resetFrom(mealy.initial), ...tour.legs] };
  }
  network.allowResets();
  const open = walkOver(network);
  return open && tourOf(open, false);
}

function tourOf({ edges, lowerBound }: Walk<Edge>, isClosed: boolean): Tour {
  const legs = edges.flatMap((edge) => edge.legs);
  return { legs, isClosed, slack: lengthOf(legs) - lowerBound };
}

export function segmentLegs(mealy: Mealy, { from, tested, identifiers }: Segment): Leg[] {
  return [
    { role: 'tested', from, word: tested },
    { role: 'identifier', from: stateAfter(mealy, from, tested), word: identifiers[0] },
  ];
}

/** The first vertices are the states. Further ones stand for choices that the flow is to make. */
class TourNetwork implements Network<Edge> {
  vertexCount: number;
  start: number;
  readonly required: Edge[] = [];
  readonly links: Edge[];
  private readonly choiceOfIdentifier = new Map<State, number>();

  constructor(
    private readonly mealy: Mealy,
    { segments, transfers, overlaps = 'none' }: TourRequest,
  ) {
    this.vertexCount = mealy.stateCount;
    this.start = mealy.initial;
    this.links = transfers.map(({ state, input }) =>
      edge(state, nextState(mealy, state, input), [
        { role: 'transfer', from: state, word: [input] },
      ]),
    );
    if (overlaps === 'none') segments.forEach((segment) => this.addSegment(segment));
    else this.addOverlapping(segments);
  }

  /** The first reset is required, so that the tour's cost is the length of its tests. */
  allowResets(): void {
    const { initial, stateCount } = this.mealy;
    this.start = this.vertexCount++;
    this.required.unshift(edge(this.start, initial, [resetFrom(initial)]));
    for (const state of range(stateCount)) this.links.push(edge(state, this.start, []));
  }

  private addSegment(segment: Segment): void {
    const [tested, identifier] = segmentLegs(this.mealy, segment);
    this.required.push(
      segment.identifiers.length === 1
        ? edge(segment.from, endOf(this.mealy, identifier), [tested, identifier])
        : edge(segment.from, this.choiceAmong(identifier.from, segment.identifiers), [tested]),
    );
  }

  private choiceAmong(state: State, identifiers: readonly Word[]): number {
    const known = this.choiceOfIdentifier.get(state);
    if (known !== undefined) return known;
    const vertex = this.vertexCount++;
    this.choiceOfIdentifier.set(state, vertex);
    for (const word of identifiers) {
      const leg: Leg = { role: 'identifier', from: state, word };
      this.links.push(edge(vertex, endOf(this.mealy, leg), [leg]));
    }
    return vertex;
  }

  /** Each segment is a free arc of its own, entered in full from its state or in part from another. */
  private addOverlapping(segments: readonly Segment[]): void {
    const { kept, overlaps } = overlapsAmong(this.mealy, segments);
    const first = this.vertexCount;
    const [entry, exit] = [0, 1].map((side) => (index: number) => first + 2 * index + side);
    this.vertexCount += 2 * kept.length;
    kept.forEach((segment, index) => {
      const legs = segmentLegs(this.mealy, segment);
      this.required.push(edge(entry(index), exit(index), []));
      this.links.push(edge(segment.from, entry(index), legs));
      this.links.push(edge(exit(index), endOf(this.mealy, legs[1]), []));
    });
    for (const { before, after, rest } of overlaps) {
      this.links.push(edge(exit(before), entry(after), [rest]));
    }
  }
}

function edge(from: number, to: number, legs: readonly Leg[]): Edge {
  return { from, to, legs, cost: lengthOf(legs) };
}
