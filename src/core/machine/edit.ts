/** Edits of the document form. Each gives a new machine, or the same one if nothing changes. */
import { initialStates, partsOf, withComponents } from './components';
import type { Machine, MachineTransition, StateId, TransitionId } from './model';

export type TransitionDraft = Omit<MachineTransition, 'id'>;

export const EMPTY_MACHINE: Machine = { states: [], initial: null, inputs: [], transitions: [] };

export function nextId(items: readonly { readonly id: number }[]): number {
  return items.reduce((next, { id }) => Math.max(next, id + 1), 0);
}

/** `wanted` if it is free, else with the lowest number after it that makes it so. */
export function freeName(taken: ReadonlySet<string>, wanted: string): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** A free name, which is taken from then on. */
export function claimName(taken: Set<string>, wanted: string): string {
  const name = freeName(taken, wanted);
  taken.add(name);
  return name;
}

/** The new state is the last. The first state of a machine is its initial state. */
export function addState(machine: Machine, wanted?: string): Machine {
  const taken = new Set(machine.states.map(({ name }) => name));
  let number = 0;
  while (taken.has(`s${number}`)) number++;
  const state = { id: nextId(machine.states), name: freeName(taken, wanted ?? `s${number}`) };
  return { ...machine, states: [...machine.states, state], initial: machine.initial ?? state.id };
}

/** A name that is empty or taken is refused. */
export function renameState(machine: Machine, id: StateId, name: string): Machine {
  if (name === '' || machine.states.some((state) => state.name === name)) return machine;
  return {
    ...machine,
    states: machine.states.map((state) => (state.id === id ? { id, name } : state)),
  };
}

/** In a system it is initial in its own component, or begins a new one. */
export function setInitial(machine: Machine, initial: StateId): Machine {
  const { components } = machine;
  if (initialStates(machine).includes(initial)) return machine;
  if (!components) return { ...machine, initial };
  const parts = partsOf(machine);
  const own = components.findIndex((one) => parts.get(one.initial) === parts.get(initial));
  if (own >= 0)
    return withComponents(machine, components.with(own, { ...components[own], initial }));
  const name = freeName(new Set(components.map((one) => one.name)), 'Component');
  return withComponents(machine, [...components, { name, initial }]);
}

/** Their transitions go with them. If the initial state goes, the first one left takes its place. */
export function removeStates(machine: Machine, ids: readonly StateId[]): Machine {
  const removed = new Set(ids);
  const states = machine.states.filter(({ id }) => !removed.has(id));
  if (states.length === machine.states.length) return machine;
  const initial = (states.find(({ id }) => id === machine.initial) ?? states.at(0))?.id ?? null;
  const kept = machine.transitions.filter(({ from, to }) => !removed.has(from) && !removed.has(to));
  const rest = { ...machine, states, initial, transitions: kept };
  if (!machine.components) return rest;
  const parts = partsOf(machine);
  const components = machine.components.flatMap((one) => {
    const heir =
      states.find(({ id }) => id === one.initial) ??
      states.find(({ id }) => parts.get(id) === parts.get(one.initial));
    return heir ? { ...one, initial: heir.id } : [];
  });
  return withComponents(rest, components);
}

/**
 * Puts `drafts` in the place of some transitions, whose ids they take over in order. Further drafts
 * are added, further ids are removed, and a draft that the machine already has is left out.
 * Drafts between states that the machine lacks are refused.
 */
export function replaceTransitions(
  machine: Machine,
  ids: readonly TransitionId[],
  drafts: readonly TransitionDraft[],
): Machine {
  const states = new Set(machine.states.map(({ id }) => id));
  if (!drafts.every(({ from, to }) => states.has(from) && states.has(to))) return machine;
  const replaced = new Set(ids);
  const seen = new Set(machine.transitions.filter(({ id }) => !replaced.has(id)).map(contentOf));
  const fresh = drafts.filter((draft) => !seen.has(contentOf(draft)) && seen.add(contentOf(draft)));
  const firstNewId = nextId(machine.transitions);
  const placed = fresh.map(({ from, input, output, to }, index) => {
    return { id: ids.at(index) ?? firstNewId + index - ids.length, from, input, output, to };
  });
  const successors = new Map(placed.map((transition) => [transition.id, transition]));
  const transitions = [
    ...machine.transitions.flatMap((old) =>
      replaced.has(old.id) ? (successors.get(old.id) ?? []) : old,
    ),
    ...placed.slice(ids.length),
  ];
  const isSame = (transition: MachineTransition, index: number): boolean =>
    transition === machine.transitions[index] ||
    contentOf(transition) === contentOf(machine.transitions[index]);
  const isUnchanged =
    transitions.length === machine.transitions.length && transitions.every(isSame);
  if (isUnchanged) return machine;
  return drafts.length === 0 ? { ...machine, transitions } : relabelled(machine, transitions);
}

export function contentOf({ from, input, output, to }: TransitionDraft): string {
  return `${from} ${to} ${input.length} ${input}${output}`;
}

export function addInput(machine: Machine, input: string): Machine {
  return machine.inputs.includes(input)
    ? machine
    : { ...machine, inputs: [...machine.inputs, input] };
}

/** A name that is taken is refused. */
export function renameInput(machine: Machine, old: string, input: string): Machine {
  if (machine.inputs.includes(input)) return machine;
  return {
    ...machine,
    ...(machine.externalInputs && {
      externalInputs: machine.externalInputs.map((name) => (name === old ? input : name)),
    }),
    inputs: machine.inputs.map((name) => (name === old ? input : name)),
    transitions: machine.transitions.map((t) => (t.input === old ? { ...t, input } : t)),
  };
}

export function removeInput(machine: Machine, removed: string): Machine {
  return {
    ...machine,
    inputs: machine.inputs.filter((input) => input !== removed),
    transitions: machine.transitions.filter(({ input }) => input !== removed),
  };
}

/** An input whose last transition is retyped leaves the alphabet, or a mended typo would linger there. */
function relabelled(machine: Machine, transitions: readonly MachineTransition[]): Machine {
  const [before, after] = [machine.transitions, transitions].map(
    (list) => new Set(list.map(({ input }) => input)),
  );
  const kept = machine.inputs.filter((input) => after.has(input) || !before.has(input));
  return { ...machine, inputs: [...new Set([...kept, ...after])], transitions };
}

/** A transition as a copy has it. `was` tells which one it is, where a state has several for the input. */
export interface Change extends TransitionDraft {
  readonly was?: Pick<TransitionDraft, 'output' | 'to'>;
}

export function isChangeOf({ from, input, was }: Change, transition: TransitionDraft): boolean {
  const isMeant = !was || (was.output === transition.output && was.to === transition.to);
  return isMeant && from === transition.from && input === transition.input;
}

/** Gives transitions other outputs and targets. A change that no longer fits the machine is passed over. */
export function withChanges(machine: Machine, changes: readonly Change[]): Machine {
  const fitting = changes.filter(({ to }) => machine.states.some(({ id }) => id === to));
  const transitions = machine.transitions.map((transition) => {
    const change = fitting.find((one) => isChangeOf(one, transition));
    return change ? { ...transition, output: change.output, to: change.to } : transition;
  });
  return { ...machine, transitions };
}
