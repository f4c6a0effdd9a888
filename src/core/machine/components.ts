/** Edits of a machine whose unconnected parts are communicating components. */
import { distinct, groupBy } from '../collections';
import type { Component, Machine, StateId } from './model';

/** For each state, one that stands for all that transitions connect it with, in either direction. */
export function partsOf({ states, transitions }: Machine): Map<StateId, StateId> {
  const links = groupBy(
    transitions.flatMap(({ from, to }) => [
      [from, to],
      [to, from],
    ]),
    ([from]) => from,
  );
  const parts = new Map<StateId, StateId>();
  for (const { id } of states) {
    const part = new Set(parts.has(id) ? [] : [id]);
    for (const state of part) {
      parts.set(state, id);
      for (const [, other] of links.get(state) ?? []) part.add(other);
    }
  }
  return parts;
}

export function withComponents(machine: Machine, components: readonly Component[]): Machine {
  if (components.length === 0)
    return { ...machine, components: undefined, externalInputs: undefined };
  return { ...machine, components, initial: components[0].initial };
}

export function initialStates({ components, initial }: Machine): StateId[] {
  return components?.map((component) => component.initial) ?? (initial === null ? [] : [initial]);
}

/** The inputs that each state ought to have: in a system, those of its own component. */
export function alphabets(machine: Machine): (state: StateId) => readonly string[] {
  if (!machine.components) return () => machine.inputs;
  const parts = partsOf(machine);
  const byPart = groupBy(machine.transitions, ({ from }) => parts.get(from));
  const inputs = new Map(
    [...byPart].map(([part, transitions]) => [
      part,
      distinct(transitions.map(({ input }) => input)),
    ]),
  );
  return (state) => inputs.get(parts.get(state)) ?? [];
}

/** A fault can cut states off from their component. They no longer matter. */
export function withoutStrays(machine: Machine): Machine {
  const parts = partsOf(machine);
  const used = new Set(initialStates(machine).map((id) => parts.get(id)));
  return {
    ...machine,
    states: machine.states.filter(({ id }) => used.has(parts.get(id))),
    transitions: machine.transitions.filter(({ from }) => used.has(parts.get(from))),
  };
}
