/**
 * The State-Counting method of Petrenko, Yevtushenko and Bochmann 1996, for the reduction relation
 * and a deterministic implementation. The other ways to tell states apart are those of Hierons 1998.
 */
import { cheapest, distinct, distinctBy, range } from '../../collections';
import type { State, Word } from '../../machine/mealy';
import { maximalWords } from '../../machine/words';
import { isSeparatedBy, separatingSet, withDSets } from '../../nfsm/characterising';
import { cliquesOf } from '../../nfsm/cliques';
import { dDistinguishes } from '../../nfsm/d-distinguishing';
import { inputsAt, movesFrom, movesOf, targetsOf, type Nfsm, type StateSet } from '../../nfsm/nfsm';
import { pairKey, pairsOf, RDistinguishing } from '../../nfsm/pairs';
import { deterministicCover } from '../../nfsm/reach';
import { ROOT, type TreeNode } from '../../suite/tree';
import {
  closestCounter,
  type CountedRun,
  type Counting,
  type CountingBlocks,
  type CountingMethod,
} from './counting';
import { addAllSequences } from './exhaustive';

const whenBaseline = { id: 'stage', values: ['states', 'cover', 'none'] };

export const sc: CountingMethod = {
  id: 'sc',
  name: 'SC',
  citation: 'Petrenko, Yevtushenko and Bochmann 1996; Hierons 1998',
  options: [
    { id: 'stage', values: ['sets', 'states', 'cover', 'none'] },
    { id: 'apart', values: ['r', 'r-all', 'separable', 'd', 'vk'], unless: whenBaseline },
    { id: 'trim', values: ['no', 'yes'] },
  ],
  preconditions: ['observable', 'harmonised'],
  takesChoices: true,
  guarantee: ({ apart, trim }) =>
    apart === 'd' || apart === 'vk' || trim === 'yes' ? 'unproven' : 'complete',
  prepare(counting) {
    const blocks = blocksFor(counting);
    const { depth, access } = blocks;
    return {
      blocks,
      build: () => (depth ? addAllSequences(counting, access, depth) : traverse(counting, blocks)),
    };
  },
};

function blocksFor(counting: Counting): CountingBlocks {
  const { nfsm, maxStates, options, meter } = counting;
  const states = range(nfsm.stateCount);
  const cover = deterministicCover(nfsm, meter);
  const reached = (set: StateSet): StateSet => set.filter((state) => cover.access.has(state));
  const rApart = new RDistinguishing(nfsm, meter);
  const rCliques = cliquesOf(nfsm.stateCount, (one, other) => rApart.holds(one, other), meter);
  const needed = cheapest(rCliques.sets.map(reached), ({ length }) => -length);
  const common = {
    access: cover.access,
    sets: cover.sets,
    needed,
    areAllCliques: rCliques.areAll,
    counters: [],
    identifiers: [],
  };
  const countersOf = (sets: readonly StateSet[]): CountingBlocks['counters'] =>
    sets.map((set) => ({
      states: set,
      threshold: Math.max(1, maxStates - reached(set).length + 1),
    }));
  const product = nfsm.stateCount * maxStates;
  if (options.stage === 'none')
    return { ...common, access: new Map([[nfsm.initial, []]]), depth: product };
  if (options.stage === 'cover') return { ...common, depth: product - cover.access.size + 1 };
  if (options.stage === 'states')
    return { ...common, counters: countersOf(states.map((state) => [state])) };
  if (options.apart === 'r' || options.apart === 'r-all') {
    const own = states.map((state) => rApart.identifier(state));
    const all = maximalWords(own.flat());
    return {
      ...common,
      counters: countersOf(rCliques.sets),
      identifiers: options.apart === 'r' ? own : states.map(() => all),
    };
  }
  const { words, cliques, copies } = byFixedSequences(counting);
  return {
    ...common,
    copies: options.apart === 'vk' ? copies : undefined,
    areAllCliques: cliques.areAll,
    counters: countersOf(cliques.sets),
    identifiers: states.map(() => words),
  };
}

const WORK_FOR_A_PAIR = 300_000;

/** One set W for all states. The bound k on further copies is m less the largest separable set. */
function byFixedSequences({ nfsm, maxStates, options, separators, meter }: Counting): {
  words: Word[];
  copies?: number;
  cliques: ReturnType<typeof cliquesOf>;
} {
  const cliquesBy = (
    isApart: (pair: readonly [State, State]) => boolean,
  ): ReturnType<typeof cliquesOf> => {
    const keys = new Set(
      pairsOf(nfsm.stateCount)
        .filter(isApart)
        .map((pair) => pairKey(...pair)),
    );
    return cliquesOf(nfsm.stateCount, (one, other) => keys.has(pairKey(one, other)), meter);
  };
  const separating = separators.length > 0 ? maximalWords(separators) : separatingSet(nfsm, meter);
  const separable = cliquesBy((pair) => isSeparatedBy(nfsm, pair, separating));
  if (options.apart === 'separable') return { words: separating, cliques: separable };
  const copies = options.apart === 'd' ? 0 : Math.max(0, maxStates - separable.sets[0].length);
  const words = separators.length > 0 ? separating : withDSets(nfsm, separating, copies, meter);
  const cliques = cliquesBy(
    (pair) =>
      isSeparatedBy(nfsm, pair, words) ||
      (meter.attempt(() => dDistinguishes(nfsm, pair, words, copies, meter), WORK_FOR_A_PAIR) ??
        false),
  );
  return { words, cliques, copies };
}

interface Branch {
  readonly node: TreeNode;
  /** All the states that the inputs can lead to, also by runs that have ended. */
  readonly states: StateSet;
  readonly live: readonly CountedRun[];
}

function traverse(counting: Counting, blocks: CountingBlocks): void {
  const { nfsm, tree, recorder } = counting;
  const inputs = range(nfsm.stateCount).map((state) => inputsAt(nfsm, state).reverse());
  for (const [state, word] of blocks.access) {
    const root = tree.append(ROOT, word);
    recorder?.add({ kind: 'root', state, node: root });
    const start: Branch = {
      node: root,
      states: [state],
      live: [{ state, counts: blocks.counters.map(() => 0) }],
    };
    identify(counting, blocks, start);
    const pending = inputs[state].map((input) => ({ from: start, input }));
    for (let next = pending.pop(); next; next = pending.pop()) {
      const from = extend(counting, blocks, next.from, next.input, root);
      identify(counting, blocks, from);
      if (from.live.length > 0)
        pending.push(...inputs[from.states[0]].map((input) => ({ from, input })));
    }
  }
}

/** Every response must reach a threshold, each at its own depth. */
function extend(
  counting: Counting,
  { counters }: CountingBlocks,
  from: Branch,
  input: number,
  root: TreeNode,
): Branch {
  const { nfsm, tree, meter, recorder, tally } = counting;
  const node = tree.extend(from.node, input);
  const advanced = from.live.flatMap(({ state, counts }) =>
    movesOf(nfsm, state, input).map(({ target }) => ({
      state: target,
      counts: counts.map((count, index) => count + Number(counters[index].states.includes(target))),
    })),
  );
  meter.spend(advanced.length * (40 + 10 * counters.length));
  const runs =
    advanced.length > 1
      ? distinctBy(advanced, ({ state, counts }) => `${state} ${counts.join()}`)
      : advanced;
  const standings = runs.map((run) => {
    const closest = closestCounter(counters, run.counts);
    return { run, count: run.counts[closest], threshold: counters[closest].threshold };
  });
  const slowest = cheapest(standings, ({ count, threshold }) => count - threshold);
  const live = standings.filter(({ count, threshold }) => count < threshold).map(({ run }) => run);
  const states = targetsOf(movesFrom(nfsm, from.states, input));
  const end =
    live.length === 0
      ? 'threshold'
      : inputsAt(nfsm, states[0]).length === 0
        ? 'dead-end'
        : undefined;
  tally(node, slowest.count, slowest.threshold);
  recorder?.detail?.add({
    kind: 'visit',
    node,
    root,
    runs: distinct([slowest.run, ...runs]).slice(0, RUNS_TOLD),
    end,
  });
  return { node, states, live };
}

const RUNS_TOLD = 12;

function identify(
  { nfsm, tree, meter, recorder }: Counting,
  { identifiers }: CountingBlocks,
  { node, states }: Branch,
): void {
  const words = states
    .flatMap((state) => identifiers.at(state) ?? [])
    .map((word) => definedPart(nfsm, states, word))
    .filter(({ length }) => length > 0);
  for (const word of words) tree.append(node, word);
  meter.spend(20 * words.length);
  if (words.length > 0)
    recorder?.detail?.add({ kind: 'identify', node, states, words: maximalWords(words) });
}

/** With harmonised traces, one run shows which inputs are defined on all of them. */
function definedPart(nfsm: Nfsm, [first]: StateSet, word: Word): Word {
  let state: State | undefined = first;
  const gap = word.findIndex(
    (input) => (state = movesOf(nfsm, state ?? first, input).at(0)?.target) === undefined,
  );
  return gap < 0 ? word : word.slice(0, gap);
}
