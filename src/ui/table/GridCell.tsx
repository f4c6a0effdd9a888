import type { ComponentProps, ReactNode } from 'react';
import { alphabets, initialStates } from '../../core/machine/components';
import type { Machine, MachineTransition } from '../../core/machine/model';
import { memoised } from '../shared/memoised';
import { shown } from '../shared/prose/labels';
import { StateName } from '../shared/prose/Prose';
import { stateNames } from '../stores/document';
import { isEmpty, useSelection } from '../stores/selection';
import { useSpotlight } from '../stores/spotlight';
import { cellText, HEADER, isConflict, transitionsIn, type Cell } from './cells';

interface GridCellProps extends ComponentProps<'div'> {
  readonly machine: Machine;
  readonly cell: Cell;
  readonly isActive: boolean;
}

interface Face {
  readonly role: 'columnheader' | 'rowheader' | 'gridcell';
  readonly title: string;
  readonly content: ReactNode;
  readonly flaw?: 'missing' | 'conflict';
}

const inputsAt = memoised(alphabets);

export function GridCell({ machine, cell, isActive, children, ...rest }: GridCellProps): ReactNode {
  const transitions =
    cell.row !== HEADER && cell.column !== HEADER ? transitionsIn(machine, cell) : [];
  const { role, title, content, flaw = '' } = faceOf(machine, cell, transitions);
  const isLit = useIsLit(machine, cell, transitions);
  return (
    <div
      {...rest}
      {...{ role, title }}
      aria-colindex={cell.column + 2}
      aria-selected={isActive}
      className={`${flaw} ${isLit ? 'lit' : ''}`}
    >
      <span>{content}</span>
      {children}
    </div>
  );
}

function faceOf(
  machine: Machine,
  { row, column }: Cell,
  transitions: readonly MachineTransition[],
): Face {
  if (row === HEADER) {
    const input = column === HEADER ? '' : shown(machine.inputs[column]);
    return { role: 'columnheader', title: input, content: input ? <code>{input}</code> : 'State' };
  }
  if (column === HEADER) {
    const { id, name } = machine.states[row];
    const content = (
      <>
        {initialStates(machine).includes(id) && <span aria-label="initial">→ </span>}
        <StateName name={name} />
      </>
    );
    return { role: 'rowheader', title: name, content };
  }
  if (
    transitions.length === 0 &&
    !inputsAt(machine)(machine.states[row].id).includes(machine.inputs[column])
  )
    return { role: 'gridcell', title: 'No input of this component', content: '' };
  if (transitions.length === 0)
    return { role: 'gridcell', title: 'No transition', content: 'missing', flaw: 'missing' };
  const names = stateNames(machine);
  const title = cellText(transitions, names);
  if (isConflict(transitions))
    return {
      role: 'gridcell',
      title,
      content: `! ${transitions.length} conflict: ${title.replaceAll('\n', '; ')}`,
      flaw: 'conflict',
    };
  const content = (
    <>
      <StateName name={names.get(transitions[0].to) ?? ''} /> /{' '}
      <code>{shown(transitions[0].output)}</code>
    </>
  );
  return { role: 'gridcell', title, content };
}

function useIsLit(
  machine: Machine,
  { row, column }: Cell,
  transitions: readonly MachineTransition[],
): boolean {
  const [selection, spotlight] = [useSelection(), useSpotlight()];
  if (row === HEADER) return false;
  if (isEmpty(selection)) {
    if (column === HEADER) return spotlight.states?.includes(row) ?? false;
    return (
      spotlight.stressed?.some((index) => transitions.includes(machine.transitions[index])) ?? false
    );
  }
  if (column === HEADER) return selection.states.includes(machine.states[row].id);
  return transitions.some(({ id }) => selection.transitions.includes(id));
}
