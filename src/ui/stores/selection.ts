import { create } from 'zustand';
import type { StateId, TransitionId } from '../../core/machine/model';

/** What the user has picked in the machine. Every view shows it. */
export interface Selection {
  readonly states: readonly StateId[];
  readonly transitions: readonly TransitionId[];
}

const NOTHING: Selection = { states: [], transitions: [] };

export const useSelection = create<Selection>(() => NOTHING);

export function select(selection: Partial<Selection>): void {
  useSelection.setState({ ...NOTHING, ...selection });
}

export function clearSelection(): void {
  useSelection.setState(NOTHING, true);
}
