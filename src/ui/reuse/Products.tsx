import type { ReactNode } from 'react';
import type { Reuse } from '../../core/retest/reuse';
import { REUSE_COLUMNS, reuseRow } from '../../explain/reuse';
import type { Declined } from '../../workers/jobs/declined';
import { TableHead } from '../shared/controls/TableHead';
import { Prose } from '../shared/prose/Prose';

interface ProductsProps {
  readonly names: readonly string[];
  readonly results: readonly (Reuse | Declined)[];
  readonly picked: number;
  readonly onPick: (index: number) => void;
  readonly onRemove: (index: number) => void;
}

export function Products({ names, results, picked, onPick, onRemove }: ProductsProps): ReactNode {
  const cellsOf = (result?: Reuse | Declined): ReactNode =>
    result && 'tests' in result ? (
      reuseRow(result).map((cell, column) => <td key={column}>{cell}</td>)
    ) : (
      <td colSpan={REUSE_COLUMNS.length}>{result && <Prose text={result.reason} />}</td>
    );
  return (
    <div className="scroll">
      <table className="data-table" aria-label="Products">
        <TableHead columns={['Product', ...REUSE_COLUMNS]} />
        <tbody>
          {names.map((name, index) => (
            <tr key={index}>
              <th>
                <button
                  className="quiet"
                  aria-pressed={index === picked}
                  onClick={() => onPick(index)}
                >
                  {name}
                </button>
              </th>
              {cellsOf(results.at(index))}
              <td>
                {index > 0 && (
                  <button
                    className="quiet"
                    aria-label={`Remove ${name}`}
                    onClick={() => onRemove(index)}
                  >
                    ×
                  </button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
