/** How a machine differs from an earlier version. States are the same if their ids are. */
import { compile, type CompiledMachine } from '../machine/compile';
import { contentOf } from '../machine/edit';
import {
  withStateIds,
  type Machine,
  type MachineState,
  type MachineTransition,
  type StateId,
} from '../machine/model';

export interface Changes {
  /** Places in the new machine's list of transitions. */
  readonly added: readonly number[];
  readonly changed: readonly number[];
  readonly removed: readonly MachineTransition[];
  readonly addedStates: readonly StateId[];
  readonly removedStates: readonly MachineState[];
  readonly isInitialKept: boolean;
}

export function changesBetween(old: Machine, machine: Machine): Changes {
  const placeOf = ({ from, input }: MachineTransition): string => `${from} ${input}`;
  const [oldContents, oldPlaces, places] = [
    old.transitions.map(contentOf),
    old.transitions.map(placeOf),
    machine.transitions.map(placeOf),
  ].map((keys) => new Set(keys));
  const [oldStates, states] = [old, machine].map((one) => new Set(one.states.map(({ id }) => id)));
  const modified = [...machine.transitions.entries()].filter(
    ([, transition]) => !oldContents.has(contentOf(transition)),
  );
  const those = (wereThere: boolean): number[] =>
    modified.flatMap(([index, transition]) =>
      oldPlaces.has(placeOf(transition)) === wereThere ? index : [],
    );
  return {
    added: those(false),
    changed: those(true),
    removed: old.transitions.filter((transition) => !places.has(placeOf(transition))),
    addedStates: [...states].filter((id) => !oldStates.has(id)),
    removedStates: old.states.filter(({ id }) => !states.has(id)),
    isInitialKept: old.initial === machine.initial,
  };
}

/** Far from any id that editing hands out. */
const FIRST_FOREIGN_ID = 1e9;

/** An older file, with the ids that the states of the same names have now. */
export function matchedByName(old: Machine, machine: Machine): Machine {
  const known = new Map(machine.states.map(({ id, name }) => [name, id]));
  const ids = new Map(
    old.states.map(({ id, name }, index) => [id, known.get(name) ?? FIRST_FOREIGN_ID + index]),
  );
  return withStateIds(old, (id) => ids.get(id) ?? id);
}

/** An earlier version, with the names that its states have now. */
export function withNamesOf(machine: Machine, old: Machine): Machine {
  const names = new Map(machine.states.map(({ id, name }) => [id, name]));
  return {
    ...old,
    states: old.states.map(({ id, name }) => ({ id, name: names.get(id) ?? name })),
  };
}

/** What re-testing needs to know of the earlier version. */
export interface Revision {
  readonly old: CompiledMachine;
  readonly changes: Changes;
}

export function revisionOf(old: Machine, machine: Machine): Revision {
  return { old: compile(old), changes: changesBetween(old, machine) };
}
