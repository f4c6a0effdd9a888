import { documentOf, type Aligned } from '../../core/check/refute/witness';
import { contentOf, nextId } from '../../core/machine/edit';
import {
  compositionWith,
  type Machine,
  type MachineTransition,
  type StateId,
  type TransitionId,
} from '../../core/machine/model';
import type { Content } from '../../formats/document/document';
import { stateIdsByName } from '../shared/canvas/palette';

/** Another machine with the ids of the open one, so that it gets the same places and colours. */
export interface Counterpart {
  readonly machine: Machine;
  readonly extraStates: ReadonlySet<StateId>;
  readonly differing: ReadonlySet<TransitionId>;
  /** The state of the last difference. */
  readonly centre: StateId;
  /** Whether most states have a namesake in the open machine. If not, nothing is marked. */
  readonly isRelated: boolean;
}

export function counterpartOf(aligned: Aligned, open: Content['machine']): Counterpart {
  const parsed = documentOf(aligned);
  const isExtra = (state: number): boolean => aligned.imitates[state] !== state;
  const ids = parsed.states.map(
    ({ name }, state) =>
      (isExtra(state) ? undefined : stateIdsByName(open).get(name)) ?? nextId(open.states) + state,
  );
  const used = new Set([
    parsed.initial,
    ...parsed.transitions.flatMap(({ from, to }) => [from, to]),
  ]);
  const wrong = new Set(
    aligned.differences.map(({ state, input }) => `${state} ${aligned.names.inputs[input]}`),
  );
  return {
    machine: {
      ...parsed,
      initial: ids[aligned.mealy.initial],
      // A machine that passes may do with fewer states than the specification has.
      states: parsed.states
        .filter(({ id }) => used.has(id))
        .map(({ id, name }) => ({ id: ids[id], name })),
      transitions: parsed.transitions.map((t) => ({ ...t, from: ids[t.from], to: ids[t.to] })),
    },
    extraStates: new Set(ids.filter((_, state) => isExtra(state))),
    differing: new Set(
      parsed.transitions
        .filter(({ from, input }) => wrong.has(`${from} ${input}`))
        .map(({ id }) => id),
    ),
    centre: ids[aligned.differences.at(-1)?.state ?? aligned.mealy.initial],
    isRelated: true,
  };
}

/** For any machine. Its states stand for those of the same name. */
export function counterpartByName(other: Machine, open: Machine): Counterpart {
  const known = stateIdsByName(open);
  const firstFree = nextId(open.states);
  const ids = new Map(
    other.states.map(({ id, name }, index) => [id, known.get(name) ?? firstFree + index]),
  );
  const idOf = (id: StateId): StateId => ids.get(id) ?? id;
  const transitions = other.transitions.map((t) => ({ ...t, from: idOf(t.from), to: idOf(t.to) }));
  const extra = [...ids.values()].filter((id) => id >= firstFree);
  const isRelated = 2 * extra.length <= ids.size;
  const differing = isRelated ? notIn(open, transitions) : [];
  const initial = other.initial === null ? null : idOf(other.initial);
  return {
    machine: {
      ...other,
      ...compositionWith(other, idOf),
      initial,
      states: other.states.map(({ id, name }) => ({ id: idOf(id), name })),
      transitions,
    },
    extraStates: new Set(isRelated ? extra : []),
    differing: new Set(differing.map(({ id }) => id)),
    centre: differing.at(-1)?.from ?? initial ?? 0,
    isRelated,
  };
}

/** A copy mostly has its transitions in the same places, which spares comparing those as text. */
function notIn(open: Machine, transitions: readonly MachineTransition[]): MachineTransition[] {
  const moved = transitions.filter(({ from, input, output, to }, index) => {
    const twin = open.transitions.at(index);
    return twin?.from !== from || twin.input !== input || twin.output !== output || twin.to !== to;
  });
  const sources = new Set(moved.map(({ from }) => from));
  const specified = new Set(
    open.transitions.filter(({ from }) => sources.has(from)).map(contentOf),
  );
  return moved.filter((transition) => !specified.has(contentOf(transition)));
}
