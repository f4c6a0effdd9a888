import { useEffect, useRef, type ReactNode } from 'react';
import { range } from '../../core/collections';
import type { Exhibit, RunsExhibit, TableExhibit } from '../../explain/step';
import { figure } from '../../explain/text';
import { shown } from '../shared/labels';
import { Prose } from '../shared/Prose';
import { StripView } from './Strip';

export function ExhibitView({ exhibit }: { exhibit: Exhibit }): ReactNode {
  if (exhibit.kind === 'strip') return <StripView strip={exhibit} />;
  return exhibit.kind === 'table' ? <TableView table={exhibit} /> : <RunsView runs={exhibit} />;
}

function TableView({ table: { columns, rows, omitted } }: { table: TableExhibit }): ReactNode {
  return (
    <table className="exhibit">
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column}>{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ cells, chosen }, row) => (
          <tr key={row} className={chosen ? 'chosen' : ''}>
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

export function RunsView({ runs: { rows, caret } }: { runs: RunsExhibit }): ReactNode {
  const { length } = rows[0].symbols;
  const first = Math.max(0, Math.min((caret ?? 0) - MOST_COLUMNS / 2, length - MOST_COLUMNS));
  const columns = range(Math.min(length, MOST_COLUMNS)).map((offset) => first + offset);
  const isCut = first + columns.length < length;
  const classAt = (position: number): string => {
    if (caret === undefined || position < caret) return '';
    return position === caret ? 'caret' : 'ahead';
  };

  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const cell = frame.current?.querySelector<HTMLElement>('.caret');
    if (cell) frame.current?.scrollTo({ left: cell.offsetLeft - frame.current.clientWidth / 2 });
  }, [caret]);

  return (
    <div className="runs" ref={frame}>
      <table className="exhibit">
        <tbody>
          {rows.map(({ label, symbols, differsAt, markedAt }, row) => (
            <tr key={row}>
              <th>
                <Prose text={label} />
              </th>
              {caret !== undefined && (
                <td className={`muted ${classAt(0)}`}>
                  {row === 0 && (first > 0 ? '…' : 'reset')}
                </td>
              )}
              {columns.map((column) => (
                <td
                  key={column}
                  className={
                    column === differsAt
                      ? 'differs'
                      : column === markedAt
                        ? 'chosen'
                        : classAt(column + 1)
                  }
                >
                  {column < symbols.length && <code>{shown(symbols[column])}</code>}
                  {column === differsAt && ' ≠'}
                </td>
              ))}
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
