import { NONE, range } from '../collections';
import {
  cellOf,
  nextState,
  type Mealy,
  type State,
  type Transition,
  type Word,
} from '../machine/mealy';
import { inputsOn, type Trail } from '../machine/words';

/** A shortest access sequence for every state, as a breadth-first tree in alphabet order. */
export interface StateCover {
  /** The states as the search met them; the initial state is first. */
  readonly order: readonly State[];
  /** The source and input of the transition that first reached each state. */
  readonly parent: Int32Array;
  readonly input: Int32Array;
  readonly depth: Int32Array;
  /** Access sequences from outside the tree. Their states have no parent. */
  readonly given?: ReadonlyMap<State, Word>;
}

type GrowingCover = StateCover & { order: State[] };

/** Whether a way must keep off a transition. */
export type IsBarred = (cell: number) => boolean;

/** The cover that holds the initial state alone. */
export function startCover(mealy: Mealy): GrowingCover {
  const column = (): Int32Array => new Int32Array(mealy.stateCount).fill(NONE);
  const cover = { order: [mealy.initial], parent: column(), input: column(), depth: column() };
  cover.depth[mealy.initial] = 0;
  return cover;
}

export function addToCover(cover: GrowingCover, { state, input }: Transition, target: State): void {
  cover.order.push(target);
  cover.parent[target] = state;
  cover.input[target] = input;
  cover.depth[target] = cover.depth[state] + 1;
}

/** Breadth first, to all further states that transitions which are not barred lead to. */
export function extendCover(mealy: Mealy, cover: GrowingCover, isBarred?: IsBarred): void {
  for (const state of cover.order) {
    for (let input = 0; input < mealy.inputCount; input++) {
      const cell = cellOf(mealy, state, input);
      const target = mealy.next[cell];
      if (target !== NONE && cover.depth[target] === NONE && !isBarred?.(cell))
        addToCover(cover, { state, input }, target);
    }
  }
}

/** The machine may be partial. */
export function stateCover(mealy: Mealy): StateCover {
  const cover = startCover(mealy);
  extendCover(mealy, cover);
  return cover;
}

/** A shortest way between two states that takes no barred transition, if there is one. */
export function shortestTransfer(
  mealy: Mealy,
  from: State,
  to: State,
  isBarred?: IsBarred,
): Word | undefined {
  const trails = new Map<State, Trail>([[from, { input: NONE }]]);
  for (const [state, before] of trails) {
    if (state === to) return inputsOn(before);
    for (let input = 0; input < mealy.inputCount && !trails.has(to); input++) {
      const cell = cellOf(mealy, state, input);
      if (!trails.has(mealy.next[cell]) && !isBarred?.(cell))
        trails.set(mealy.next[cell], { input, before });
    }
  }
  return undefined;
}

/** The states below one that has a preamble are then reached through it. The initial state needs none. */
export function withPreambles(cover: StateCover, preambles: ReadonlyMap<State, Word>): StateCover {
  const given = new Map([...preambles].filter(([state]) => state !== cover.order[0]));
  const parent = cover.parent.map((source, state) => (given.has(state) ? NONE : source));
  const depth = cover.depth.slice();
  for (const state of cover.order.slice(1)) {
    depth[state] = given.get(state)?.length ?? depth[parent[state]] + 1;
  }
  return { ...cover, parent, depth, given };
}

export function accessSequence(cover: StateCover, state: State): Word {
  const inputs = [];
  let at = state;
  for (; cover.parent[at] !== NONE; at = cover.parent[at]) inputs.push(cover.input[at]);
  return (cover.given?.get(at) ?? []).concat(inputs.reverse());
}

/** The transitions that a suite has to verify: in cover order, then alphabet order. */
export function transitionsOutside(mealy: Mealy, cover: StateCover): Transition[] {
  return allTransitions(mealy, cover).filter(({ state, input }) => {
    const target = nextState(mealy, state, input);
    return cover.parent[target] !== state || cover.input[target] !== input;
  });
}

/** In cover order, then alphabet order. */
export function allTransitions({ inputCount }: Mealy, cover: StateCover): Transition[] {
  return cover.order.flatMap((state) => range(inputCount).map((input) => ({ state, input })));
}
