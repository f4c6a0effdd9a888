import type { ReactNode } from 'react';
import { counted } from '../../explain/text';
import { Paged } from '../shared/Paged';
import { Sequence, StateName } from '../shared/Prose';
import { useMachine } from '../stores/document';
import { clearSelection, select, useSelection } from '../stores/selection';

/** The transitions of the selected state or edge, in full. */
export function SelectionDetails(): ReactNode {
  const machine = useMachine();
  const { states, transitions: selected } = useSelection();
  if (states.length + selected.length === 0) return null;

  const names = new Map(machine.states.map(({ id, name }) => [id, name]));
  const transitions = machine.transitions.filter(
    ({ id, from }) => states.includes(from) || selected.includes(id),
  );
  const source = states[0] ?? transitions[0].from;
  return (
    <section className="selection-details stack small" aria-label="Selection">
      <div className="row">
        <h2 className="grow">
          {counted(transitions.length, 'transition')} from{' '}
          <StateName name={names.get(source) ?? ''} />
        </h2>
        <button className="quiet" onClick={clearSelection}>
          Close
        </button>
      </div>
      <Paged count={transitions.length}>
        {(indices) => (
          <table className="data-table">
            <thead>
              <tr>
                <th>Input</th>
                <th>Output</th>
                <th>Goes to</th>
              </tr>
            </thead>
            <tbody>
              {indices
                .map((index) => transitions[index])
                .map(({ id, input, output, to }) => (
                  <tr key={id}>
                    <td>
                      <Sequence symbols={[input]} />
                    </td>
                    <td>
                      <Sequence symbols={[output]} />
                    </td>
                    <td>
                      <button className="quiet" onClick={() => select({ states: [to] })}>
                        <StateName name={names.get(to) ?? ''} />
                      </button>
                    </td>
                  </tr>
                ))}
            </tbody>
          </table>
        )}
      </Paged>
    </section>
  );
}
