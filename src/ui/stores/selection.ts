import { create } from 'zustand';
import type { Machine, StateId, TransitionId } from '../../core/machine/model';

/** What the user has picked in the machine. Every view shows it. */
export interface Selection {
  readonly states: readonly StateId[];
  readonly transitions: readonly TransitionId[];
  /** The view in which it was made, which need not scroll to it. */
  readonly madeIn?: 'graph' | 'text' | 'table';
}

const NOTHING: Selection = { states: [], transitions: [] };

export const useSelection = create<Selection>(() => NOTHING);

export function select(selection: Partial<Selection>): void {
  useSelection.setState({ ...NOTHING, ...selection }, true);
}

export function clearSelection(): void {
  useSelection.setState(NOTHING, true);
}

export function isEmpty({ states, transitions }: Selection): boolean {
  return states.length + transitions.length === 0;
}

/** Forgets what an edit has removed. */
export function keepSelectionWithin(machine: Machine): void {
  const selection = useSelection.getState();
  const surviving = (ids: readonly number[], items: readonly { id: number }[]): number[] => {
    const wanted = new Set(ids);
    const present = new Set(
      ids.length > 0 ? items.filter(({ id }) => wanted.has(id)).map(({ id }) => id) : [],
    );
    return ids.filter((id) => present.has(id));
  };
  const states = surviving(selection.states, machine.states);
  const transitions = surviving(selection.transitions, machine.transitions);
  if (
    states.length < selection.states.length ||
    transitions.length < selection.transitions.length
  ) {
    select({ ...selection, states, transitions });
  }
}
