import { partsOf, withComponents } from '../../core/machine/components';
import { removeStates } from '../../core/machine/edit';
import { machineFromNames, type Machine, type Positions } from '../../core/machine/model';
import { addComponent, asSystem } from '../../core/system/assemble';
import { NO_LAYOUT } from '../../formats/document/document';
import { withMachine } from '../editing/content';
import { edit, editMachine, useDocument } from '../stores/document';

const SPACING = { x: 260, y: 220 };

export const BLANK_COMPONENT = machineFromNames({ initial: 'start', transitions: [] });

/** A drawing that was arranged by hand stays as it is, and the new states go to its right. */
export function addToSystem(name: string, addition: Machine): void {
  edit((content) => {
    const { machine: before, layout } = content;
    const machine = addComponent(asSystem(before, useDocument.getState().name), name, addition);
    const added = withMachine(
      content,
      machine,
      beside(layout.positions, machine.states.slice(before.states.length)),
    );
    return layout.isAutomatic || layout.positions.size === 0
      ? { ...added, layout: NO_LAYOUT }
      : added;
  });
}

function beside(taken: Positions, states: Machine['states']): Positions {
  const points = [...taken.values()];
  const left = points.reduce((most, { x }) => Math.max(most, x), 0) + 1.5 * SPACING.x;
  const top = points.reduce((least, { y }) => Math.min(least, y), 0);
  const rows = Math.ceil(Math.sqrt(states.length));
  return new Map(
    states.map(({ id }, index) => [
      id,
      { x: left + Math.floor(index / rows) * SPACING.x, y: top + (index % rows) * SPACING.y },
    ]),
  );
}

export function renameComponent(index: number, name: string): void {
  editMachine((machine) =>
    withComponents(
      machine,
      (machine.components ?? []).map((one, place) => (place === index ? { ...one, name } : one)),
    ),
  );
}

/** With one component left, the document is a single machine again. */
export function removeComponent(index: number): void {
  editMachine((machine) => {
    const { components = [] } = machine;
    const parts = partsOf(machine);
    const gone = machine.states.filter(
      ({ id }) => parts.get(id) === parts.get(components[index].initial),
    );
    const rest = removeStates(
      machine,
      gone.map(({ id }) => id),
    );
    const used = new Set(rest.transitions.map(({ input }) => input));
    const tidy = { ...rest, inputs: rest.inputs.filter((input) => used.has(input)) };
    return tidy.components?.length === 1 ? withComponents(tidy, []) : tidy;
  });
}

export function declareExternal(input: string, isExternal: boolean): void {
  editMachine((machine) => {
    const external = new Set(machine.externalInputs ?? machine.inputs);
    return {
      ...machine,
      externalInputs: machine.inputs.filter((one) =>
        one === input ? isExternal : external.has(one),
      ),
    };
  });
}
