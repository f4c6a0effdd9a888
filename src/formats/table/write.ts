import { groupBy } from '../../core/collections';
import type { MachineFile, MachineWriter } from '../format';
import { alphabetLosses, hasText, initialFirst, inTableOrder } from '../shared/losses';
import { notesOf } from '../shared/notes';
import { csvLine, DASH, guarded } from './csv';

export const csvWriter: MachineWriter = {
  id: 'csv',
  name: 'CSV',
  extension: 'csv',
  write,
  losses: (machine) =>
    notesOf(
      ...alphabetLosses(machine),
      hasText(machine, /\r/) && 'A carriage return in a name will be read back as a line feed.',
    ),
};

/** A state gets a row to itself only if nothing else would show it, or show it to be initial. */
function write({ machine }: MachineFile): string {
  const transitions = inTableOrder(machine);
  const leaving = groupBy(transitions, ({ from }) => from);
  const entered = new Set(transitions.map(({ to }) => to));
  const rows = initialFirst(machine).flatMap((state, index) => {
    const own = leaving.get(state);
    const isShown = index > 0 && entered.has(state) && !DASH.test(state);
    if (!own) return isShown ? [] : [[guarded(state), '', '', '']];
    return own.map(({ input, output, to }) => [
      guarded(state),
      guarded(input),
      output && guarded(output),
      guarded(to),
    ]);
  });
  return [['from', 'input', 'output', 'to'], ...rows].map(csvLine).join('');
}
