import { useState, type ReactNode } from 'react';
import type { Measures } from '../../core/compare/measures';
import type { MethodDeclaration } from '../../core/generate/method';
import { GUARANTEE_NAMES, MEASURE_NAMES, measureText, percent } from '../../explain/compare';
import type { Entry } from '../../workers/jobs/compare';
import { changeMethod } from '../generate/method-actions';
import { useView } from '../stores/view';

export interface Row {
  readonly method: MethodDeclaration;
  readonly entry: Entry;
}

const MEASURES = Object.keys(MEASURE_NAMES) as (keyof Measures)[];
const GUARANTEES = Object.keys(GUARANTEE_NAMES);

interface Column {
  readonly name: string;
  readonly hint?: string;
  readonly key: (row: Row) => number | string;
}

const HINTS: Partial<Record<keyof Measures, string>> = {
  length: 'Inputs, plus one reset for each test',
  efficiency: 'Exploration efficiency: the edges of the tree over the inputs',
};

const COLUMNS: readonly Column[] = [
  { name: 'Method', key: ({ method }) => method.name },
  ...MEASURES.map((measure) => ({
    name: MEASURE_NAMES[measure],
    hint: HINTS[measure],
    key: ({ entry }: Row) => entry[measure],
  })),
  { name: 'Guarantee', key: ({ entry }) => GUARANTEES.indexOf(entry.guarantee) },
  {
    name: 'Mutants killed',
    hint: 'All single faults; with extra states, a seeded sample',
    key: ({ entry }) => entry.score ?? -1,
  },
];

function open(method: string): void {
  changeMethod({ method });
  useView.setState({ workTab: 'generate' });
}

export function MethodTable({
  rows,
  picked,
  onPick,
}: {
  rows: readonly Row[];
  picked: readonly string[];
  onPick: (id: string) => void;
}): ReactNode {
  const [{ column, sign }, setOrder] = useState({
    column: COLUMNS[1 + MEASURES.indexOf('length')],
    sign: 1,
  });
  const sorted = rows.toSorted(
    (one, other) =>
      sign *
      (Number(column.key(one) > column.key(other)) - Number(column.key(one) < column.key(other))),
  );
  return (
    <>
      <div className="scroll">
        <table className="data-table methods small" aria-label="Methods">
          <thead>
            <tr>
              {COLUMNS.map((one) => (
                <th
                  key={one.name}
                  aria-sort={one === column ? (sign > 0 ? 'ascending' : 'descending') : undefined}
                >
                  <button
                    className="link"
                    title={one.hint}
                    onClick={() => setOrder({ column: one, sign: one === column ? -sign : 1 })}
                  >
                    {one.name}
                    {one === column && (sign > 0 ? ' ↑' : ' ↓')}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sorted.map(({ method: { id, name }, entry }) => (
              <tr key={id}>
                <td>
                  <span className="field">
                    <input
                      type="checkbox"
                      aria-label={`Show the tree of ${name}`}
                      disabled={!entry.shown}
                      checked={picked.includes(id)}
                      onChange={() => onPick(id)}
                    />
                    <button className="link" title="Open it in Generate" onClick={() => open(id)}>
                      {name}
                    </button>
                  </span>
                </td>
                {MEASURES.map((measure) => (
                  <td key={measure}>{measureText(measure, entry[measure])}</td>
                ))}
                <td className={entry.guarantee === 'complete' ? '' : 'weak'}>
                  {GUARANTEE_NAMES[entry.guarantee]}
                </td>
                <td>{entry.score === undefined ? '–' : percent(entry.score)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Bars rows={sorted} measure={MEASURES[COLUMNS.indexOf(column) - 1] ?? 'length'} />
    </>
  );
}

function Bars({ rows, measure }: { rows: readonly Row[]; measure: keyof Measures }): ReactNode {
  const most = Math.max(...rows.map(({ entry }) => entry[measure])) || 1;
  const baseline = rows.find(({ method }) => method.id === 'hsi')?.entry[measure];
  return (
    <figure className="bars small">
      <figcaption className="muted">
        {MEASURE_NAMES[measure]}. Hollow bars are suites that are not guaranteed to be complete.
        {Boolean(baseline) && ' In brackets, the ratio to HSI.'}
      </figcaption>
      {rows.map(({ method, entry }) => (
        <div key={method.id}>
          <span>{method.name}</span>
          <span
            className={entry.guarantee === 'complete' ? 'bar' : 'bar hollow'}
            style={{ width: `${(60 * entry[measure]) / most}%` }}
          />
          {measureText(measure, entry[measure])}
          {baseline ? (
            <span className="muted">({(entry[measure] / baseline).toFixed(2)})</span>
          ) : null}
        </div>
      ))}
    </figure>
  );
}
