import type { ReactNode } from 'react';
import { Dialog } from '../shared/controls/Dialog';
import { COMMANDS, type Command } from './commands';

const ROWS: readonly Omit<Command, 'run'>[] = [
  { label: 'Select a state', keys: ['Arrows'], gesture: 'click it' },
  { label: 'Add to the selection', keys: ['Alt+Arrows'], gesture: 'hold Shift and click' },
  { label: 'Move states', keys: ['Shift+Arrows'], gesture: 'drag one by its middle' },
  { label: 'Cancel', keys: ['Escape'] },
  { label: 'Menu', keys: ['Shift+F10'], gesture: 'right-click, or press and hold' },
  ...Object.values(COMMANDS),
];

export function ShortcutsDialog(): ReactNode {
  return (
    <Dialog
      title="Shortcuts"
      description="They work while the graph has the focus. On a Mac, Ctrl is the Command key."
    >
      <div className="scroll small" tabIndex={0}>
        <table className="data-table">
          <tbody>
            {ROWS.map(({ label, keys, gesture }) => (
              <tr key={label}>
                <td>{label}</td>
                <td>
                  <kbd>{keys.join(' or ')}</kbd>
                </td>
                <td className="muted">{gesture}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Dialog>
  );
}
