import type { ReactNode } from 'react';
import type { MachineTransition } from '../../core/machine/model';
import { counted } from '../../explain/text';
import { Paged } from '../shared/controls/Paged';
import { TableHead } from '../shared/controls/TableHead';
import { Sequence, StateName } from '../shared/prose/Prose';
import { stateNames, useMachine } from '../stores/document';
import { clearSelection, select, useSelection } from '../stores/selection';
import { isSpelledOut } from './edge-labels';
import { useGraph } from './graph-store';

/** The transitions of the selected state or edge, where the graph does not give them in full. */
export function SelectionDetails(): ReactNode {
  const machine = useMachine();
  const { states, transitions: selected } = useSelection();
  const edges = useGraph(({ placed }) => placed?.drawing.edges);
  const isConcerned = ({ id, from }: MachineTransition): boolean =>
    states.length > 0 ? from === states[0] : selected.includes(id);
  const concerned = edges?.filter(({ transitions }) => transitions.some(isConcerned)) ?? [];
  const isWanted = concerned.some(
    (edge) => !isSpelledOut(edge) || (states.length === 0 && edge.transitions.length > 1),
  );
  const transitions = isWanted && states.length < 2 ? machine.transitions.filter(isConcerned) : [];
  if (transitions.length === 0) return null;

  const name = (id: number): ReactNode => <StateName name={stateNames(machine).get(id) ?? ''} />;
  const row = ({ id, input, output, to }: MachineTransition): ReactNode => (
    <tr key={id}>
      <td>
        <button
          className="quiet"
          title="Select this transition alone"
          onClick={() => select({ transitions: [id] })}
        >
          <Sequence symbols={[input]} />
        </button>
      </td>
      <td>
        <Sequence symbols={[output]} />
      </td>
      <td>
        <button className="quiet" onClick={() => select({ states: [to] })}>
          {name(to)}
        </button>
      </td>
    </tr>
  );
  return (
    <section className="selection-details stack small" aria-label="Selection">
      <div className="row">
        <h2 className="grow">
          {counted(transitions.length, 'transition')} from {name(transitions[0].from)}
        </h2>
        <button className="quiet" onClick={clearSelection}>
          Close
        </button>
      </div>
      <Paged count={transitions.length}>
        {(indices) => (
          <table className="data-table">
            <TableHead columns={['Input', 'Output', 'Goes to']} />
            <tbody>{indices.map((index) => row(transitions[index]))}</tbody>
          </table>
        )}
      </Paged>
    </section>
  );
}
