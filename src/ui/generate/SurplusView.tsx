import type { ReactNode } from 'react';
import type { Surpluses } from '../../core/generate/facts';
import type { Suite } from '../../core/generate/generate';
import { signed } from '../../explain/text';
import { Definition } from '../shared/prose/Definition';
import { StateName } from '../shared/prose/Prose';

export function SurplusView({
  suite,
  surpluses,
}: {
  suite: Suite;
  surpluses: Surpluses;
}): ReactNode {
  const { states } = suite.specification.names;
  const most = Math.max(4, ...surpluses.map(([, surplus]) => Math.abs(surplus)));
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      <h3>
        <Definition term="surplus">Surplus</Definition> of each state: arrivals less departures
      </h3>
      {surpluses.length === 0 && <p className="muted">Every state is balanced.</p>}
      <table className="surpluses small">
        <tbody>
          {surpluses
            .toSorted(([a], [b]) => a - b)
            .map(([state, surplus]) => (
              <tr key={state}>
                <th>
                  <StateName name={states[state]} />
                </th>
                <td>{signed(surplus)}</td>
                {[-surplus, surplus].map((size, side) => (
                  <td key={side} className={side === 0 ? 'deficit' : 'excess'}>
                    <i style={{ width: `${(100 * Math.max(0, size)) / most}%` }} />
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}
