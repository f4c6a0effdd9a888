/** How a machine differs from an earlier version. States are the same if their ids are. */
import { groupBy } from '../collections';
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
  /** What is new in each of `changed`. */
  readonly kinds: readonly ('output' | 'target' | 'output and target')[];
  readonly removed: readonly MachineTransition[];
  readonly addedStates: readonly StateId[];
  readonly removedStates: readonly MachineState[];
  readonly isInitialKept: boolean;
}

export function changesBetween(old: Machine, machine: Machine): Changes {
  const placeOf = ({ from, input }: MachineTransition): string => `${from} ${input}`;
  const oldPlaces = groupBy(old.transitions, placeOf);
  const oldContents = new Set(old.transitions.map(contentOf));
  const places = new Set(machine.transitions.map(placeOf));
  const kindOf = (now: MachineTransition): Changes['kinds'][number] => {
    const before = oldPlaces.get(placeOf(now)) ?? [];
    if (before.some(({ to }) => to === now.to)) return 'output';
    return before.some(({ output }) => output === now.output) ? 'target' : 'output and target';
  };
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
    kinds: those(true).map((index) => kindOf(machine.transitions[index])),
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
