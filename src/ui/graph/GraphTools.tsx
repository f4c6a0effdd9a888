import { useId, useState, type ReactNode } from 'react';
import { CommandButton } from '../editing/CommandButton';
import { EditMenu } from '../editing/CommandMenus';
import { COMMANDS } from '../editing/commands';
import { stateIdsByName } from '../shared/canvas/palette';
import { useMachine } from '../stores/document';
import { select } from '../stores/selection';
import { useGraph } from './graph-store';

/** With fewer states than this, any one is found at a glance. */
const SEARCH_FROM = 7;

export function GraphTools(): ReactNode {
  const isLarge = useMachine().states.length >= SEARCH_FROM;
  const isFocused = useGraph(({ focused }) => focused);
  return (
    <div className="view-tools tools small">
      <CommandButton command={COMMANDS.addState} label="+ State" />
      <CommandButton command={COMMANDS.connect} label="+ Transition" />
      <EditMenu />
      <span className="grow" />
      {isLarge && <FindState />}
      {(isLarge || isFocused) && <CommandButton command={COMMANDS.focus} label="Focus" />}
      <CommandButton command={COMMANDS.arrange} />
      <CommandButton command={COMMANDS.fit} />
    </div>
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
    <>
      <input
        className="find-state"
        type="search"
        aria-label="Find a state"
        aria-invalid={matches.length === 0}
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
    </>
  );
}
