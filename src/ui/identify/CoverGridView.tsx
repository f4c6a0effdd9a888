import type { ReactNode } from 'react';
import type { CoverGrid } from '../../explain/identify/scene';
import { counted } from '../../explain/text';
import { Definition } from '../shared/prose/Definition';
import { Prose } from '../shared/prose/Prose';
import '../stepper/figure.css';

const ROLES = { chosen: '← chosen', candidate: '', dominated: 'dominated' };

export function CoverGridView({ grid }: { grid: CoverGrid }): ReactNode {
  const { rivals, rows, covered, omittedRows, omittedRivals } = grid;
  const omitted = [
    omittedRows > 0 && counted(omittedRows, 'partial UIO'),
    omittedRivals > 0 && counted(omittedRivals, 'easier rival'),
  ].filter(Boolean);
  return (
    <section className="figure cover stack grow" aria-label="Partial UIOs by rivals">
      <header className="small">
        <h3>Which rivals each partial UIO rules out</h3>
        <p className="muted">
          ✓ is its <Definition term="inclusion set">inclusion set</Definition>, – its{' '}
          <Definition term="exclusion set">exclusion set</Definition>.
          {omitted.length > 0 && ` Not shown: ${omitted.join(' and ')}.`}
        </p>
      </header>
      <div className="scroll grow" tabIndex={0}>
        <table className="cover-grid">
          <thead>
            <tr>
              <th>Partial UIO</th>
              <th>Cost</th>
              {rivals.map((rival, column) => (
                <th key={column}>
                  <Prose text={rival} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, cost, rulesOut, role }, row) => (
              <tr key={row} className={role}>
                <th scope="row">
                  <Prose text={label} /> <em>{ROLES[role]}</em>
                </th>
                <td>{cost}</td>
                {ticks(rulesOut)}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={2}>
                Ruled out so far
              </th>
              {ticks(covered)}
            </tr>
          </tfoot>
        </table>
      </div>
    </section>
  );
}

function ticks(flags: readonly boolean[]): ReactNode {
  return flags.map((flag, column) => <td key={column}>{flag ? '✓' : '–'}</td>);
}
