import type { ReactNode } from 'react';
import { range } from '../../core/collections';
import type { PairEntry, PairTable } from '../../core/nfsm/pair-table';
import { pairKey, type StatePair } from '../../core/nfsm/pairs';
import { StateName } from '../shared/prose/Prose';
import { useCompiledMachine } from '../stores/tested';

export const PAIR_SIGNS: Record<PairEntry['kind'], [sign: string, meaning: string]> = {
  distinguishable: ['≠', 'distinguishable'],
  covering: ['⊒', 'one covers the other'],
  equivalent: ['=', 'equivalent'],
  compatible: ['~', 'compatible'],
  separable: ['S', 'separable'],
  'r-distinguishable': ['r', 'r-distinguishable, not separable'],
  'd-distinguishable': ['d', 'only d-distinguishable'],
  inseparable: ['~', 'not told apart'],
  unknown: ['?', 'not settled'],
};

export function PairGrid({
  entries,
  picked,
  onPick,
}: {
  entries: PairTable['entries'];
  picked: StatePair;
  onPick: (pair: StatePair) => void;
}): ReactNode {
  const { states } = useCompiledMachine().names;
  const cell = (column: number, row: number): ReactNode => {
    const entry = entries.get(pairKey(column, row)) ?? { kind: 'unknown' };
    const [sign, meaning] = PAIR_SIGNS[entry.kind];
    return (
      <td key={column}>
        <button
          className={entry.kind}
          aria-label={`${states[column]} and ${states[row]}: ${meaning}`}
          aria-pressed={picked[0] === column && picked[1] === row}
          onClick={() => onPick([column, row])}
        >
          {entry.kind === 'covering' && entry.upper === column ? '⊑' : sign}
        </button>
      </td>
    );
  };
  return (
    <div className="pair-grid">
      <table>
        <tbody>
          {states.map((name, row) => (
            <tr key={name}>
              {range(row).map((column) => cell(column, row))}
              <th colSpan={states.length - row} scope="row">
                <StateName name={name} />
              </th>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
