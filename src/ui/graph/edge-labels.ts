import type { MachineTransition } from '../../core/machine/model';
import { shortened, shown } from '../shared/prose/labels';
import type { DrawnEdge } from './drawing';

const SYMBOL_CHARACTERS = 24;

const MOST_LABEL_LINES = 6;

/** Whether an edge is drawn, with every input and output in full. */
export function isSpelledOut({ label, transitions, tucked }: DrawnEdge): boolean {
  return (
    !tucked &&
    label ===
      transitions.map(({ input, output }) => `${shown(input)} / ${shown(output)}`).join('\n')
  );
}

export function fullLabel(transitions: readonly MachineTransition[]): string {
  const cut = transitions.length > MOST_LABEL_LINES ? MOST_LABEL_LINES - 1 : MOST_LABEL_LINES;
  const lines = transitions
    .slice(0, cut)
    .map(({ input, output }) =>
      [input, output].map((s) => shortened(s, SYMBOL_CHARACTERS)).join(' / '),
    );
  if (transitions.length > cut) lines.push(`+${transitions.length - cut} more`);
  return lines.join('\n');
}

export function summaryLabel(
  [first, ...rest]: readonly MachineTransition[],
  characters = SYMBOL_CHARACTERS,
): string {
  return shortened(first.input, characters) + (rest.length > 0 ? ` +${rest.length}` : '');
}
