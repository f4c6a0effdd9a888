import { removeInput, removeStates } from '../../core/machine/edit';
import type { Machine } from '../../core/machine/model';
import { outputsOf, suggestPair } from '../editing/completion';
import { commitName } from '../editing/naming';
import type { InlineInputProps } from '../shared/controls/InlineInput';
import { editMachine, stateNames } from '../stores/document';
import { cellText, HEADER, transitionsIn, withCells, type Cell, type Filled } from './cells';
import { commitInputName } from './rename-input';

/** Makes the edit, or gives the complaint. */
export function commit(filled: Filled): string | undefined {
  if ('complaint' in filled) return filled.complaint;
  editMachine(() => filled);
  return undefined;
}

/** The field for a cell, a state's name or an input's name. */
export function fieldFor(
  machine: Machine,
  cell: Cell,
  gesture?: string,
): Omit<InlineInputProps, 'onClose'> {
  const [state, input] = [machine.states[cell.row], machine.inputs[cell.column]];
  if (cell.column === HEADER) {
    return {
      label: 'Name of the state',
      initial: state.name,
      onCommit: (name) => commitName(state.id, name, gesture),
    };
  }
  if (cell.row === HEADER) {
    return {
      label: 'Name of the input',
      initial: input,
      onCommit: (name) => commitInputName(input, name, gesture),
    };
  }
  return {
    label: `${state.name} on ${input}`,
    placeholder: 'next state / output',
    multiline: true,
    initial: cellText(transitionsIn(machine, cell), stateNames(machine)),
    suggest: (text) => suggestPair(text, [...stateNames(machine).values()], outputsOf(machine)),
    onCommit: (text) => commit(withCells(machine, [{ state: state.name, input, text }])),
  };
}

/** Empties a cell; on a header, removes the state or the input. */
export function clearCell(machine: Machine, { row, column }: Cell): void {
  const [state, input] = [machine.states[row], machine.inputs[column]];
  if (column === HEADER) commit(removeStates(machine, [state.id]));
  else if (row === HEADER) commit(removeInput(machine, input));
  else commit(withCells(machine, [{ state: state.name, input, text: '' }]));
}
