import { documentOf } from '../../core/check/document';
import type { Aligned } from '../../core/check/witness';
import { nextId } from '../../core/machine/edit';
import type { Machine, StateId, TransitionId } from '../../core/machine/model';
import type { Content } from '../../formats/document/document';
import { fullLabel, type Drawing } from '../graph/drawing';
import type { Lighting, Look } from '../graph/lighting';
import { stateIdsByName } from '../shared/palette';

/** Another machine with the ids of the open one, so that it gets the same places and colours. */
export interface Counterpart {
  readonly machine: Machine;
  readonly extraStates: ReadonlySet<StateId>;
  readonly differing: ReadonlySet<TransitionId>;
  /** The state of the last difference. */
  readonly centre: StateId;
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
  };
}

/** Differences are marked by a cross as well as by colour. In a dense drawing all else fades. */
export function markedDifferences(
  { states, edges, dense }: Drawing,
  { differing, extraStates }: Counterpart,
): Lighting {
  const fades = dense && differing.size > 0;
  const involved = new Set<StateId>();
  const edgeLooks = edges.map(({ key, from, to, transitions, label }): [string, Look] => {
    const wrong = transitions.filter(({ id }) => differing.has(id));
    if (wrong.length === 0) return [key, { classes: fades ? ['faded'] : [] }];
    involved.add(from).add(to);
    const shown = label === fullLabel(transitions) ? transitions : wrong;
    const lines = shown.map(
      (transition) => (wrong.includes(transition) ? '× ' : '') + fullLabel([transition]),
    );
    return [key, { classes: ['stressed', 'faulty'], label: lines.join('\n') }];
  });
  const stateLooks = states.map(({ id }): [StateId, Look] => {
    if (extraStates.has(id)) return [id, { classes: ['faulty'] }];
    return [id, { classes: fades && !involved.has(id) ? ['faded'] : [] }];
  });
  return { states: new Map(stateLooks), edges: new Map(edgeLooks) };
}
