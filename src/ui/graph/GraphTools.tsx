import { useId, useState, type ReactNode } from 'react';
import { stateIdsByName } from '../shared/palette';
import { setLayout, useMachine } from '../stores/document';
import { select } from '../stores/selection';
import { useGraph } from './graph-store';
import { canDrawWhole } from './use-drawing';

export function GraphTools(): ReactNode {
  const { canvas, focused } = useGraph();
  const isOptional = canDrawWhole(useMachine());
  return (
    <>
      <FindState />
      <button
        className="quiet"
        title="Show only one state and its neighbours"
        aria-pressed={focused || !isOptional}
        disabled={!isOptional}
        onClick={() => useGraph.setState({ focused: !focused })}
      >
        Focus
      </button>
      <button
        className="quiet"
        disabled={focused || !isOptional}
        onClick={() => setLayout({ positions: new Map(), routes: new Map() })}
      >
        Arrange
      </button>
      <button className="quiet" onClick={() => canvas?.fit()}>
        Fit
      </button>
    </>
  );
}

const SUGGESTIONS = 30;

function FindState(): ReactNode {
  const machine = useMachine();
  const [query, setQuery] = useState('');
  const listId = useId();
  const matches = machine.states.filter(({ name }) =>
    name.toLowerCase().includes(query.toLowerCase()),
  );
  const goTo = (id: number | undefined): void => {
    if (id !== undefined) select({ states: [id] });
  };
  return (
    <span className="small">
      <input
        className="find-state"
        type="search"
        aria-label="Find a state"
        aria-invalid={matches.length === 0 && query !== ''}
        placeholder="Find a state"
        list={listId}
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          goTo(stateIdsByName(machine).get(target.value));
        }}
        onKeyDown={({ key }) =>
          key === 'Enter' && goTo(stateIdsByName(machine).get(query) ?? matches[0]?.id)
        }
      />
      <datalist id={listId}>
        {matches.slice(0, SUGGESTIONS).map(({ id, name }) => (
          <option key={id} value={name} />
        ))}
      </datalist>
    </span>
  );
}
