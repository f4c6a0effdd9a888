import { useState, type ReactNode } from 'react';
import { addInput, addState, freeName, setInitial } from '../../core/machine/edit';
import type { Machine } from '../../core/machine/model';
import { newGesture } from '../editing/history';
import { Banner } from '../shared/controls/Banner';
import { editMachine, useMachine } from '../stores/document';
import { select, useSelection, type Selection } from '../stores/selection';
import { clearCell } from './cell-editing';
import { HEADER, transitionsIn, type Cell } from './cells';
import { Grid, type Editing } from './Grid';
import './table.css';

function cellOfSelection(machine: Machine, { states, transitions }: Selection): Cell | undefined {
  const transition =
    transitions.length > 0
      ? machine.transitions.find(({ id }) => id === transitions[0])
      : undefined;
  const row = machine.states.findIndex(({ id }) => id === (transition?.from ?? states[0]));
  return row < 0
    ? undefined
    : { row, column: transition ? machine.inputs.indexOf(transition.input) : HEADER };
}

export function TableView(): ReactNode {
  const [machine, selection] = [useMachine(), useSelection()];
  const [moved, setMoved] = useState<Cell>(
    () => cellOfSelection(machine, selection) ?? { row: 0, column: 0 },
  );
  const [editing, setEditing] = useState<Editing>();
  const [complaint, setComplaint] = useState<string>();
  const wanted = (selection.madeIn !== 'table' && cellOfSelection(machine, selection)) || moved;
  const active = {
    row: Math.min(wanted.row, machine.states.length - 1),
    column: Math.min(wanted.column, machine.inputs.length - 1),
  };
  const isCorner = active.row === HEADER && active.column === HEADER;

  const moveTo = (cell: Cell, within = machine): void => {
    setMoved(cell);
    setComplaint(undefined);
    const transitions =
      cell.row !== HEADER && cell.column !== HEADER
        ? transitionsIn(within, cell).map(({ id }) => id)
        : [];
    const states =
      cell.row !== HEADER && transitions.length === 0 ? [within.states[cell.row].id] : [];
    select({ states, transitions, madeIn: 'table' });
  };
  /** Adds a row or a column, and opens its name for typing as part of the same gesture. */
  const add = (larger: Machine, cell: Cell): void => {
    const gesture = newGesture();
    editMachine(() => larger, gesture);
    moveTo(cell, larger);
    setEditing({ gesture });
  };
  const tool = (label: string, disabled: boolean, run: () => void): ReactNode => (
    <button className="quiet" disabled={disabled} onClick={run}>
      {label}
    </button>
  );
  const deletion =
    active.row === HEADER
      ? 'Delete input'
      : active.column === HEADER
        ? 'Delete state'
        : 'Clear cell';
  return (
    <>
      <div className="view-tools tools small">
        {tool('+ State', false, () =>
          add(addState(machine), { row: machine.states.length, column: HEADER }),
        )}
        {tool('+ Input', false, () =>
          add(addInput(machine, freeName(new Set(machine.inputs), 'input')), {
            row: HEADER,
            column: machine.inputs.length,
          }),
        )}
        <span className="grow" />
        {tool('Edit', isCorner, () => setEditing({}))}
        {tool('Make initial', active.row === HEADER, () =>
          editMachine(() => setInitial(machine, machine.states[active.row].id)),
        )}
        {tool(deletion, isCorner, () => clearCell(machine, active))}
      </div>
      <Grid
        {...{ machine, active, editing }}
        onMove={moveTo}
        onEdit={setEditing}
        onComplaint={setComplaint}
      />
      {complaint && (
        <div className="view-problem small">
          <Banner tone="error">{complaint} Nothing was changed.</Banner>
        </div>
      )}
      <p className="graph-caption muted">
        A cell is “next state / output”. Type to edit, or paste from a spreadsheet.
      </p>
    </>
  );
}
