/**
 * Petrenko and Yevtushenko 2000, for partial deterministic machines that need not be reduced.
 * Repairs: the core state that joins the work list covers the head of a chain, not just its
 * member; dead ends are tests too; and a prefix gets only the sequences of its own member.
 */
import { lazy, range, sum } from '../../collections';
import type { State, Word } from '../../machine/mealy';
import { maximalWords } from '../../machine/words';
import { cliquesOf } from '../../nfsm/cliques';
import { coreOf, coveringOf, type Covers } from '../../nfsm/covering';
import { inputsAt, movesOf } from '../../nfsm/nfsm';
import { RDistinguishing, disjointPrefix } from '../../nfsm/pairs';
import { deterministicCover } from '../../nfsm/reach';
import { ROOT, type TreeNode } from '../../suite/tree';
import {
  closestCounter,
  type Chain,
  type Counting,
  type CountingBlocks,
  type CountingMethod,
} from './counting';
import { addAllSequences } from './exhaustive';

export const partial: CountingMethod = {
  id: 'partial',
  name: 'Partial',
  citation: 'Petrenko and Yevtushenko 2000',
  options: [
    { id: 'counting', values: ['sets', 'chains', 'states', 'none'] },
    { id: 'roots', values: ['needed', 'all'], unless: { id: 'counting', values: ['none'] } },
  ],
  preconditions: ['deterministic'],
  takesChoices: true,
  guarantee: () => 'complete',
  prepare(counting) {
    const traversal = new Traversal(counting);
    const { blocks } = traversal;
    const { depth } = blocks;
    return {
      blocks,
      build: () => (depth ? addAllSequences(counting, blocks.access, depth) : traversal.run()),
    };
  },
};

/** A node on the path. Chains are sequences of such nodes whose states each cover the next. */
interface Visit {
  readonly node: TreeNode;
  readonly state: State;
  /** Of the longest chain that ends here. */
  readonly length: number;
  readonly previous?: Visit;
  /** The (counter, member) pairs for which it has its sequences already. */
  served?: Set<number>;
}

interface Branch {
  readonly node: TreeNode;
  readonly state: State;
  /** For each state, the last visit of a longest chain that covers it. */
  readonly tails: readonly (Visit | undefined)[];
}

class Traversal {
  readonly blocks: CountingBlocks;
  private readonly apart: RDistinguishing;
  private readonly covers: Covers;
  private readonly roots: Set<State>;
  private readonly coreVisits = new Map<State, Visit>();
  private readonly separators: (() => Word[])[][];

  constructor(private readonly counting: Counting) {
    const { nfsm, maxStates, options, meter } = counting;
    const stage = options.counting;
    const states = range(nfsm.stateCount);
    this.apart = new RDistinguishing(nfsm, meter);
    this.covers = stage === 'states' ? (upper, lower) => upper === lower : coveringOf(nfsm, meter);
    const cliques = cliquesOf(nfsm.stateCount, (one, other) => this.apart.holds(one, other), meter);
    const sets =
      stage === 'sets' ? cliques.sets : stage === 'none' ? [] : states.map((state) => [state]);
    const core = stage === 'none' ? [nfsm.initial] : coreOf(nfsm, this.covers);
    const { access } = deterministicCover(nfsm, meter);
    this.roots = new Set(options.roots === 'all' ? core : [nfsm.initial]);
    this.separators = sets.map((set) =>
      set.map((member) => lazy(() => this.separatorsOf(member, set))),
    );
    this.blocks = {
      access: new Map(core.map((state) => [state, access.get(state) ?? []])),
      counters: sets.map((set) => ({ states: set, threshold: maxStates - set.length + 1 })),
      areAllCliques: cliques.areAll,
      identifiers: stage === 'sets' ? states.map((state) => this.separatorsOf(state, states)) : [],
      needed: cliques.sets[0],
      depth: stage === 'none' ? nfsm.stateCount * maxStates : undefined,
    };
  }

  /** The work list grows while it is gone through. */
  run(): void {
    const { nfsm, recorder } = this.counting;
    const inputs = range(nfsm.stateCount).map((state) => inputsAt(nfsm, state).reverse());
    for (const state of this.roots) {
      const root = this.coreVisit(state).node;
      recorder?.add({ kind: 'root', state, node: root });
      const start: Branch = { node: root, state, tails: [] };
      const pending = inputs[state].map((input) => ({ from: start, input }));
      for (let next = pending.pop(); next; next = pending.pop()) {
        const from = this.extend(next.from, next.input);
        if (this.goesOn(from, root, inputs[from.state].length === 0))
          pending.push(...inputs[from.state].map((input) => ({ from, input })));
      }
    }
  }

  private extend({ node, state, tails }: Branch, input: number): Branch {
    const { nfsm, tree, meter } = this.counting;
    const [{ target }] = movesOf(nfsm, state, input);
    const previous = tails.at(target);
    const visit = {
      node: tree.extend(node, input),
      state: target,
      length: 1 + (previous?.length ?? 0),
      previous,
    };
    const longer = range(nfsm.stateCount).map((lower) =>
      this.covers(target, lower) && visit.length > (tails[lower]?.length ?? 0)
        ? visit
        : tails[lower],
    );
    meter.spend(4 * nfsm.stateCount);
    return { node: visit.node, state: target, tails: longer };
  }

  private goesOn(branch: Branch, root: TreeNode, isDeadEnd: boolean): boolean {
    const { recorder, meter, tally } = this.counting;
    const { counters } = this.blocks;
    const { node, state, tails } = branch;
    const counts = counters.map(({ states }) =>
      sum(states, (member) => tails[member]?.length ?? 0),
    );
    const closest = closestCounter(counters, counts);
    const isFull = counts[closest] >= counters[closest].threshold;
    meter.spend(counters.length * counters[0].states.length);
    tally(node, counts[closest], counters[closest].threshold);
    const end = isFull ? 'threshold' : isDeadEnd ? 'dead-end' : undefined;
    recorder?.detail?.add({ kind: 'visit', node, root, runs: [{ state, counts }], end });
    if (isFull) this.separateChains(branch, closest);
    return !end;
  }

  private separateChains({ node, tails }: Branch, counter: number): void {
    const known = this.roots.size;
    const chains = this.blocks.counters[counter].states.map((member, place): Chain => {
      const visits: Visit[] = [];
      for (let visit = tails[member]; visit; visit = visit.previous) visits.unshift(visit);
      const coreState = this.coreStateOver(visits.at(0)?.state ?? member);
      this.roots.add(coreState);
      for (const visit of [this.coreVisit(coreState), ...visits]) this.serve(visit, counter, place);
      return {
        member,
        coreState,
        nodes: visits.map((visit) => visit.node),
        separators: this.separators[counter][place](),
      };
    });
    this.counting.meter.spend(30 * chains.length);
    this.counting.recorder?.detail?.add({
      kind: 'chains',
      node,
      counter,
      chains,
      newRoots: [...this.roots].slice(known),
    });
  }

  private serve(visit: Visit, counter: number, place: number): void {
    const key = counter * this.counting.nfsm.stateCount + place;
    if ((visit.served ??= new Set()).has(key)) return;
    visit.served.add(key);
    for (const word of this.separators[counter][place]())
      this.counting.tree.append(visit.node, word);
  }

  /** One that is on the work list already saves a traversal. */
  private coreStateOver(state: State): State {
    if (this.roots.has(state)) return state;
    const over = [...this.roots, ...this.blocks.access.keys()].find((one) =>
      this.covers(one, state),
    );
    return over ?? state;
  }

  private coreVisit(state: State): Visit {
    const visit = this.coreVisits.get(state) ?? {
      state,
      length: 0,
      node: this.counting.tree.append(ROOT, this.blocks.access.get(state) ?? []),
    };
    this.coreVisits.set(state, visit);
    return visit;
  }

  /** Both states of a pair get the same sequence: the user's first that will do, else a shortest. */
  private separatorsOf(state: State, others: readonly State[]): Word[] {
    const { nfsm, separators } = this.counting;
    const between = (other: State): Word[] => {
      const chosen = separators
        .map((word) => word.slice(0, disjointPrefix(nfsm, [state, other], word)))
        .find(({ length }) => length > 0);
      return chosen ? [chosen] : this.apart.words(state, other);
    };
    return maximalWords(others.flatMap(between));
  }
}
