import type { VirtualItem } from '@tanstack/react-virtual';
import Papa from 'papaparse';
import { useId, useRef, type ClipboardEvent, type KeyboardEvent, type ReactNode } from 'react';
import type { Machine } from '../../core/machine/model';
import { clamp } from '../shared/clamp';
import { InlineInput } from '../shared/controls/InlineInput';
import { stateNames } from '../stores/document';
import { clearCell, commit, fieldFor } from './cell-editing';
import { cellText, HEADER, transitionsIn, withPastedCells, type Cell } from './cells';
import { GridCell } from './GridCell';
import { ROW_HEIGHT, useAxes, widthsFor } from './use-axes';

export interface Editing {
  /** The key that began the edit, which replaces what the cell had. */
  readonly typed?: string;
  readonly gesture?: string;
}

interface GridProps {
  readonly machine: Machine;
  readonly active: Cell;
  readonly editing?: Editing;
  readonly onMove: (cell: Cell) => void;
  readonly onEdit: (editing: Editing | undefined) => void;
  readonly onComplaint: (complaint: string | undefined) => void;
}

const MOVES: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-15, 0],
  PageDown: [15, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Only the cells in view exist in the page. */
export function Grid({
  machine,
  active,
  editing,
  onMove,
  onEdit,
  onComplaint,
}: GridProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const activeId = useId();
  const { columnWidth, headerWidth } = widthsFor(machine);
  const { rows, columns } = useAxes(frame, machine, active);

  const moveBy = ([down, across]: readonly [number, number]): void =>
    onMove({
      row: clamp(active.row + down, HEADER, machine.states.length - 1),
      column: clamp(active.column + across, HEADER, machine.inputs.length - 1),
    });
  const isCorner = active.row === HEADER && active.column === HEADER;
  const isOwn = (event: { target: EventTarget }): boolean => event.target === frame.current;

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (!isOwn(event) || event.ctrlKey || event.metaKey) return;
    if (MOVES[key]) moveBy(MOVES[key]);
    else if (isCorner) return;
    else if (key === 'Enter' || key === 'F2') onEdit({});
    else if (key === 'Delete' || key === 'Backspace') clearCell(machine, active);
    else if (key.length === 1) onEdit({ typed: key });
    else return;
    event.preventDefault();
  };
  const onPaste = (event: ClipboardEvent): void => {
    if (!isOwn(event)) return;
    event.preventDefault();
    const text = event.clipboardData.getData('text/plain').replace(/(\r?\n)+$/, '');
    if (text)
      onComplaint(
        commit(
          withPastedCells(machine, Papa.parse<string[]>(text, { delimiter: '\t' }).data, active),
        ),
      );
  };
  const onCopy = (event: ClipboardEvent): void => {
    if (!isOwn(event) || active.row === HEADER || active.column === HEADER) return;
    event.preventDefault();
    event.clipboardData.setData(
      'text/plain',
      cellText(transitionsIn(machine, active), stateNames(machine)).replaceAll('\n', '; '),
    );
  };
  const endEditing = (key?: string): void => {
    onEdit(undefined);
    if (key) frame.current?.focus();
    if (key === 'Tab') moveBy([0, 1]);
  };

  const renderCell = (cell: Cell, left: number, width: number): ReactNode => {
    const isActive = cell.row === active.row && cell.column === active.column;
    const field =
      isActive && editing && !isCorner ? fieldFor(machine, cell, editing.gesture) : undefined;
    return (
      <GridCell
        key={cell.column}
        {...{ machine, cell, isActive }}
        id={isActive ? activeId : undefined}
        style={{ left, width }}
        onClick={() => !field && onMove(cell)}
        onDoubleClick={() => onEdit(editing ?? {})}
      >
        {field && (
          <InlineInput
            {...field}
            initial={editing?.typed ?? field.initial}
            continues={!!editing?.typed}
            onClose={endEditing}
          />
        )}
      </GridCell>
    );
  };
  const renderRow = ({ index: row, start }: Pick<VirtualItem, 'index' | 'start'>): ReactNode => (
    <div
      key={row}
      role="row"
      aria-rowindex={row + 2}
      className={row === HEADER ? 'head' : ''}
      style={{ top: start, height: ROW_HEIGHT }}
    >
      {renderCell({ row, column: HEADER }, 0, headerWidth)}
      {columns
        .getVirtualItems()
        .map(({ index: column, start: left }) => renderCell({ row, column }, left, columnWidth))}
    </div>
  );
  return (
    <div
      ref={frame}
      className="grid scroll grow"
      role="grid"
      aria-label="The machine as a table"
      aria-rowcount={machine.states.length + 1}
      aria-colcount={machine.inputs.length + 1}
      aria-activedescendant={activeId}
      tabIndex={0}
      {...{ onKeyDown, onPaste, onCopy }}
    >
      <div role="rowgroup" style={{ width: columns.getTotalSize(), height: rows.getTotalSize() }}>
        {[{ index: HEADER, start: 0 }, ...rows.getVirtualItems()].map(renderRow)}
      </div>
    </div>
  );
}
