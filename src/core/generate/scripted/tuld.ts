/**
 * A state cover and UIOs with the TULD property: the label of the edge into a state does not occur
 * in that state's UIO. A wrong target of that edge then cannot hide behind the edge itself.
 */
import { NONE, range } from '../../collections';
import { addToCover, allTransitions, startCover, type StateCover } from '../../identify/cover';
import {
  nextState,
  outputOf,
  transitionsAlong,
  transitionSet,
  type Mealy,
  type State,
  type Transition,
  type Word,
} from '../../machine/mealy';
import type { Item } from '../facts';

type TreeEdge = Extract<Item, { kind: 'tree-edge' }>;

/** A UIO of the state that takes only allowed transitions, if one is on offer. */
export type UioOffer = (
  state: State,
  isAllowed: (transition: Transition) => boolean,
) => Word | undefined;

export interface TuldTree {
  /** It may not hold every state. */
  readonly cover: StateCover;
  readonly uios: readonly Word[];
  /** The edges that were tried, in order. */
  readonly edges: readonly TreeEdge[];
}

/**
 * Breadth first. Every state must have some UIO on offer. With `isWeak`, an edge is also taken
 * where nothing else helps, if no other state's UIO takes it.
 */
export function tuldTree(
  mealy: Mealy,
  offer: UioOffer,
  { isWeak = false, barred }: { isWeak?: boolean; barred?: Transition },
): TuldTree {
  const builder = new TreeBuilder(mealy, offer, transitionSet(mealy, barred ? [barred] : []));
  do builder.takeDisjointEdges();
  while (isWeak && builder.takeUnusedEdge());
  return { cover: builder.cover, uios: builder.uios, edges: builder.edges };
}

class TreeBuilder {
  readonly cover;
  readonly uios: Word[] = [];
  readonly edges: TreeEdge[] = [];
  private expanded = 0;
  /** The edges that the weak condition admitted. No later UIO may take them. */
  private readonly reserved: Transition[] = [];

  constructor(
    private readonly mealy: Mealy,
    private readonly offer: UioOffer,
    private readonly isBarred: (transition: Transition) => boolean,
  ) {
    this.cover = startCover(mealy);
    this.uios[mealy.initial] = offer(mealy.initial, () => true) ?? [];
  }

  takeDisjointEdges(): void {
    const { mealy, cover } = this;
    for (; this.expanded < cover.order.length; this.expanded++) {
      for (const input of range(mealy.inputCount)) {
        const transition = { state: cover.order[this.expanded], input };
        if (this.isOpen(transition)) this.tryDisjoint(transition);
      }
    }
  }

  takeUnusedEdge(): boolean {
    const { mealy, cover, uios } = this;
    const paths = cover.order.flatMap((state) => transitionsAlong(mealy, state, uios[state]));
    const isUsed = transitionSet(mealy, paths);
    for (const transition of allTransitions(mealy, cover)) {
      const uio =
        this.isOpen(transition) && !isUsed(transition) && this.uioAfter(transition, () => true);
      if (!uio) continue;
      this.reserved.push(transition);
      this.take({ kind: 'tree-edge', transition, uio, verdict: 'unused' });
      return true;
    }
    return false;
  }

  private tryDisjoint(transition: Transition): void {
    const { mealy } = this;
    const output = outputOf(mealy, transition.state, transition.input);
    const uio = this.uioAfter(
      transition,
      ({ state, input }) => input !== transition.input || outputOf(mealy, state, input) !== output,
    );
    if (uio) return this.take({ kind: 'tree-edge', transition, uio, verdict: 'disjoint' });
    const first = this.offer(this.targetOf(transition), () => true) ?? [];
    this.edges.push({ kind: 'tree-edge', transition, uio: first, verdict: 'refused' });
  }

  private uioAfter(
    edge: Transition,
    isAllowed: (transition: Transition) => boolean,
  ): Word | undefined {
    const isReserved = transitionSet(this.mealy, this.reserved);
    return this.offer(this.targetOf(edge), (one) => isAllowed(one) && !isReserved(one));
  }

  private take(edge: TreeEdge): void {
    const target = this.targetOf(edge.transition);
    addToCover(this.cover, edge.transition, target);
    this.uios[target] = edge.uio;
    this.edges.push(edge);
  }

  private isOpen(transition: Transition): boolean {
    return this.cover.depth[this.targetOf(transition)] === NONE && !this.isBarred(transition);
  }

  private targetOf({ state, input }: Transition): State {
    return nextState(this.mealy, state, input);
  }
}
