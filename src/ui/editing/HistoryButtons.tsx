import { useEffect, type ReactNode } from 'react';
import { isClaimed } from '../shared/browser/keys';
import { CommandButton } from './CommandButton';
import { COMMANDS, keyName } from './commands';

const HISTORY = [COMMANDS.undo, COMMANDS.redo];

/** Undo and redo, whose keys work wherever the focus is, outside a field. */
export function HistoryButtons(): ReactNode {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const command = HISTORY.find(({ keys }) => keys.includes(keyName(event)));
      if (!command || isClaimed(event)) return;
      event.preventDefault();
      command.run();
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, []);
  return HISTORY.map((command) => <CommandButton key={command.label} command={command} />);
}
