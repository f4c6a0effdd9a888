import { distinct } from '../collections';
import { withComponents } from '../machine/components';
import { claimName, nextId } from '../machine/edit';
import type { Machine } from '../machine/model';

/** The machine as a system: itself if it is one, and else its only component. */
export function asSystem(machine: Machine, name: string): Machine {
  return machine.components || machine.initial === null
    ? machine
    : withComponents(machine, [{ name, initial: machine.initial }]);
}

/** A state whose name is taken gets the component's name before its own. */
export function addComponent(system: Machine, wanted: string, addition: Machine): Machine {
  const [firstState, firstTransition] = [nextId(system.states), nextId(system.transitions)];
  const ids = new Map(addition.states.map(({ id }, index) => [id, firstState + index]));
  const idOf = (id: number): number => ids.get(id) ?? id;
  const componentNames = new Set(system.components?.map(({ name }) => name));
  const components = (asSystem(addition, wanted).components ?? []).map(({ name, initial }) => ({
    name: claimName(componentNames, name),
    initial: idOf(initial),
  }));
  const taken = new Set(system.states.map(({ name }) => name));
  const clashes = addition.states.some(({ name }) => taken.has(name));
  const states = addition.states.map(({ id, name }) => ({
    id: idOf(id),
    name: claimName(taken, clashes ? `${components[0].name}.${name}` : name),
  }));
  const transitions = addition.transitions.map((one, index) => ({
    ...one,
    id: firstTransition + index,
    from: idOf(one.from),
    to: idOf(one.to),
  }));
  const joined = {
    ...system,
    states: [...system.states, ...states],
    inputs: distinct([...system.inputs, ...addition.inputs]),
    transitions: [...system.transitions, ...transitions],
  };
  return withComponents(joined, [...(system.components ?? []), ...components]);
}
