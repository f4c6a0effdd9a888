import { groupBy } from '../collections';
import { contentOf, nextId, type TransitionDraft } from './edit';
import {
  compositionWith,
  machineFromNames,
  type Machine,
  type MachineState,
  type NamedMachine,
  type StateId,
} from './model';

/**
 * The machine that `named` describes, with the ids of `old` wherever something has stayed. If one
 * state has gone and one has come, that is a renaming. Gives `old` itself if nothing has changed.
 */
export function reconcile(old: Machine, named: NamedMachine): Machine {
  const parsed = machineFromNames(named);
  const ids = stateIdsFor(old, parsed.states);
  const names = new Map(parsed.states.map(({ id, name }) => [ids[id], name]));
  // States keep their order, which is that of the rows of the table.
  const order = new Set([
    ...old.states.map(({ id }) => id).filter((id) => names.has(id)),
    ...names.keys(),
  ]);
  const drafts = parsed.transitions.map((t) => ({ ...t, from: ids[t.from], to: ids[t.to] }));
  const machine: Machine = {
    ...compositionWith(parsed, (id) => ids[id]),
    states: [...order].map((id) => ({ id, name: names.get(id) ?? '' })),
    initial: parsed.initial === null ? null : ids[parsed.initial],
    inputs: parsed.inputs,
    transitions: withOldIds(old, drafts),
  };
  return signature(machine) === signature(old) ? old : machine;
}

function stateIdsFor(old: Machine, states: readonly MachineState[]): StateId[] {
  const ids = new Map(old.states.map(({ id, name }) => [name, id]));
  const names = new Set(states.map(({ name }) => name));
  const gone = old.states.filter(({ name }) => !names.has(name));
  const come = states.filter(({ name }) => !ids.has(name));
  if (gone.length === 1 && come.length === 1) ids.set(come[0].name, gone[0].id);
  let fresh = nextId(old.states);
  return states.map(({ name }) => ids.get(name) ?? fresh++);
}

function withOldIds(old: Machine, drafts: readonly TransitionDraft[]): Machine['transitions'] {
  const unclaimed = groupBy(old.transitions, contentOf);
  let fresh = nextId(old.transitions);
  return drafts.map(
    (draft) => unclaimed.get(contentOf(draft))?.shift() ?? { ...draft, id: fresh++ },
  );
}

function signature({
  states,
  initial,
  inputs,
  transitions,
  components,
  externalInputs,
}: Machine): string {
  return JSON.stringify([
    states,
    initial,
    inputs,
    components,
    externalInputs,
    transitions.map(({ id }) => id).sort(),
  ]);
}
