import { renameState } from '../../core/machine/edit';
import type { StateId } from '../../core/machine/model';
import { currentContent, editMachine } from '../stores/document';

/** Renames a state, or says why not. */
export function commitName(state: StateId, name: string, gesture?: string): string | undefined {
  const isTaken = currentContent().machine.states.some(
    (other) => other.name === name && other.id !== state,
  );
  if (isTaken) return `Another state is called ${name}.`;
  editMachine((machine) => renameState(machine, state, name), gesture);
  return undefined;
}
