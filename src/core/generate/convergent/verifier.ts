/** The obligations of the S-method, which are those of rule L, with the choice of sequences left open. */
import { NONE } from '../../collections';
import {
  nextState,
  separatingPrefix,
  stateAfter,
  type State,
  type Transition,
  type Word,
} from '../../machine/mealy';
import { Approaches } from '../../suite/approaches';
import { ConvergentGraph, type NodeClass } from '../../suite/convergent-graph';
import { classAfter } from '../../suite/placement';
import type { Purpose, Side } from '../facts';
import type { Construction } from '../method';
import { addStateCover, identifyStates } from '../stages';
import { traversalSet } from '../traversal';
import { hang, type GraphConstruction } from './hang';
import { unseparated } from './rivals';

/** A class, by the way to it from an anchor. */
export interface Spot {
  readonly from: State;
  readonly lead: Word;
  readonly side: Side;
}

export interface Tactics {
  /** What identifies a state where nothing follows yet. `rivals` are the anchors that may lack the sequence. */
  identifier(state: State): readonly { readonly word: Word; readonly rivals: readonly State[] }[];
  /** A sequence that separates a class from at least one of its rivals. */
  against(construction: GraphConstruction, subject: NodeClass, rivals: readonly NodeClass[]): Word;
}

export class Verifier {
  readonly graph: ConvergentGraph;
  private readonly construction: GraphConstruction;
  private readonly anchors: readonly NodeClass[];
  /** The states whose identifier has its rivals' side in place, and those whose own side of rule L is identified. */
  private readonly prepared = new Set<State>();
  private readonly identified = new Set<State>();

  /** Adds the state cover, and separates it. */
  constructor(
    construction: Construction,
    private readonly tactics: Tactics,
  ) {
    const anchors = addStateCover(construction);
    this.graph = new ConvergentGraph(construction.tree, anchors);
    this.construction = {
      ...construction,
      graph: this.graph,
      approaches: new Approaches(this.graph),
    };
    this.anchors = [...anchors];
    identifyStates(construction, (from) =>
      this.applyIdentifier({ from, lead: [], side: 'target' }),
    );
  }

  verify(transition: Transition): void {
    const { mealy, extra, approaches } = this.construction;
    const target = nextState(mealy, transition.state, transition.input);
    const sides: Spot[] = [
      { from: transition.state, lead: [transition.input], side: 'transition' },
      { from: target, lead: [], side: 'target' },
    ];
    this.identifyFrom(sides[0]);
    if (extra > 0 && !this.identified.has(target)) this.identifyFrom(sides[1]);
    this.identified.add(target);
    if (extra > 0) this.separateFromPrefixes(sides);
    this.graph.fold(transition);
    approaches?.add(transition);
  }

  /** The deepest first: what follows them often identifies their prefixes as well. */
  private identifyFrom(start: Spot): void {
    const { mealy, extra } = this.construction;
    const path: Spot[] = [];
    const backUpTo = (length: number): void => {
      while (path.length > length) this.identify(path.pop() ?? start);
    };
    for (const word of traversalSet(mealy.inputCount, extra)) {
      backUpTo(word.length);
      path.push({ from: start.from, lead: start.lead.concat(word), side: start.side });
    }
    backUpTo(0);
  }

  private identify(spot: Spot): void {
    const subject = this.classAt(spot);
    if (subject === NONE || this.graph.isBare(subject)) this.applyIdentifier(spot);
    else if (!this.graph.isAnchor(subject))
      this.separate(spot, this.anchors, (anchor) => ({
        from: this.graph.stateOf(anchor),
        lead: [],
        side: 'target',
      }));
  }

  private applyIdentifier({ from, lead, side }: Spot): void {
    const { mealy } = this.construction;
    const state = stateAfter(mealy, from, lead);
    const traversal = side === 'transition' ? lead.slice(1) : lead;
    for (const { word, rivals } of this.tactics.identifier(state)) {
      this.put(from, lead.concat(word), { kind: 'identify', side, traversal });
      if (this.prepared.has(state)) continue;
      for (const rival of rivals)
        this.put(rival, word.slice(0, separatingPrefix(mealy, state, rival, word)), {
          kind: 'separate',
          from: this.anchors[state],
        });
    }
    this.prepared.add(state);
  }

  private separateFromPrefixes(sides: readonly Spot[]): void {
    const { graph } = this;
    const { mealy, extra } = this.construction;
    const path: { spot: Spot; nodeClass: NodeClass }[][] = [];
    for (const word of traversalSet(mealy.inputCount, extra)) {
      path.length = word.length;
      const before = path.flat();
      const here = sides
        .map(({ from, lead, side }) => ({ from, lead: lead.concat(word), side }))
        .map((spot) => ({ spot, nodeClass: this.classAt(spot) }))
        .filter(({ nodeClass }) => !graph.isAnchor(nodeClass));
      const others = before.map(({ nodeClass }) => nodeClass);
      for (const { spot } of here)
        this.separate(spot, others, (rival) => before[others.indexOf(rival)].spot);
      path.push(here);
    }
  }

  private separate(
    spot: Spot,
    others: readonly NodeClass[],
    spotOf: (rival: NodeClass) => Spot,
  ): void {
    const { graph, construction } = this;
    const subject = this.classAt(spot);
    for (
      let rivals = unseparated(graph, subject, others);
      rivals.length > 0;
      rivals = unseparated(graph, subject, rivals)
    ) {
      const word = this.tactics.against(construction, subject, rivals);
      const lengths = rivals.map((rival) =>
        separatingPrefix(construction.mealy, graph.stateOf(subject), graph.stateOf(rival), word),
      );
      const needed = lengths.reduce((most, length) => Math.max(most, length));
      this.put(spot.from, spot.lead.concat(word.slice(0, needed)), {
        kind: 'separate',
        from: graph.shallowest(rivals[lengths.indexOf(needed)]),
        lead: spot.lead.length,
      });
      rivals.forEach((rival, index) => {
        if (classAfter(graph, rival, word, lengths[index]) !== NONE) return;
        const { from, lead } = spotOf(rival);
        this.put(from, lead.concat(word.slice(0, lengths[index])), {
          kind: 'separate',
          from: graph.shallowest(subject),
          lead: lead.length,
        });
      });
    }
  }

  private put(from: State, word: Word, purpose: Purpose): void {
    hang(this.construction, this.anchors[from], word, purpose);
  }

  private classAt({ from, lead }: Spot): NodeClass {
    return classAfter(this.graph, this.anchors[from], lead);
  }
}
