import { useEffect, useRef, type ReactNode } from 'react';
import { range } from '../../core/collections';
import type { Exhibit, Mark, RunsExhibit, TableExhibit } from '../../explain/step';
import { figure } from '../../explain/text';
import { TableHead } from '../shared/controls/TableHead';
import { shown } from '../shared/prose/labels';
import { Prose } from '../shared/prose/Prose';
import './stepper.css';
import { StripView } from './Strip';

export function ExhibitView({ exhibit }: { exhibit: Exhibit }): ReactNode {
  if (exhibit.kind === 'strip') return <StripView strip={exhibit} />;
  return exhibit.kind === 'table' ? <TableView table={exhibit} /> : <RunsView runs={exhibit} />;
}

function TableView({ table: { columns, rows, omitted } }: { table: TableExhibit }): ReactNode {
  return (
    <table className="exhibit">
      <TableHead columns={columns} />
      <tbody>
        {rows.map(({ cells, chosen, isOut }, row) => (
          <tr key={row} className={chosen ? 'chosen' : isOut ? 'out' : ''}>
            {cells.map((cell, column) => (
              <td key={column}>
                <Prose text={cell} />
                {chosen && column === cells.length - 1 && <strong> ← chosen</strong>}
              </td>
            ))}
          </tr>
        ))}
        {omitted > 0 && (
          <tr>
            <td className="muted">and {figure(omitted)} more</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

const MOST_COLUMNS = 60;
const MARK_CLASSES: Record<Mark, string> = {
  wrong: 'differs',
  right: 'right',
  suspect: 'suspect',
  unknown: 'ahead',
  check: 'check',
};
const MARK_SIGNS: Partial<Record<Mark, string>> = { wrong: ' ≠', right: ' ✓', suspect: ' ?' };

export function RunsView({ runs: { rows, caret, focus } }: { runs: RunsExhibit }): ReactNode {
  const length = Math.max(...rows.map(({ symbols }) => symbols.length));
  const centre = caret ?? focus ?? 0;
  const first = Math.max(0, Math.min(centre - MOST_COLUMNS / 2, length - MOST_COLUMNS));
  const columns = range(Math.min(length, MOST_COLUMNS)).map((offset) => first + offset);
  const isCut = first + columns.length < length;
  const classAt = (position: number): string => {
    if (caret === undefined || position < caret) return '';
    return position === caret ? 'caret' : 'ahead';
  };

  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const cell = frame.current?.querySelector<HTMLElement>(
      caret === undefined ? '[data-focus]' : '.caret',
    );
    if (cell) frame.current?.scrollTo({ left: cell.offsetLeft - frame.current.clientWidth / 2 });
  }, [caret, focus]);

  return (
    <div className="runs" ref={frame}>
      <table className="exhibit">
        <tbody>
          {rows.map(({ label, symbols, differsAt, markedAt, marks }, row) => (
            <tr key={row}>
              <th>
                <Prose text={label} />
              </th>
              {caret !== undefined && (
                <td className={`muted ${classAt(0)}`}>
                  {row === 0 && (first > 0 ? '…' : 'reset')}
                </td>
              )}
              {caret === undefined && first > 0 && <td className="muted">…</td>}
              {columns.map((column) => {
                const mark = column === differsAt ? 'wrong' : marks?.[column];
                const look = column === markedAt ? 'chosen' : classAt(column + 1);
                return (
                  <td
                    key={column}
                    className={`${look} ${mark ? MARK_CLASSES[mark] : ''}`}
                    data-focus={column === focus || undefined}
                  >
                    {column < symbols.length && <code>{shown(symbols[column])}</code>}
                    {mark && MARK_SIGNS[mark]}
                  </td>
                );
              })}
              {isCut && <td className="muted">…</td>}
              {!isCut && caret !== undefined && (
                <td className={`muted ${classAt(length + 1)}`}>{row === 0 && 'end'}</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
