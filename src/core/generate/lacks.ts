import type { NoPreset } from '../identify/distinguishing';
import type { State } from '../machine/mealy';
import type { Task } from './method';

/** What a machine lacks for a method. `isProved` is false if a budget or a limit cut the search. */
export type Lack =
  | { readonly kind: 'distinguishing'; readonly reason?: NoPreset }
  | { readonly kind: 'uio'; readonly state: State; readonly isProved: boolean }
  | { readonly kind: 'short-uio'; readonly state: State; readonly longest: number }
  | { readonly kind: 'tuld'; readonly state: State; readonly isProved: boolean };

/** A method that applies whatever the machine lacks, and is most like the one that does not. */
export function methodDespite({ kind }: Lack): string {
  return kind === 'distinguishing' ? 'ads' : 'uiov';
}

export function lackOfDistinguishing({ blocks }: Pick<Task, 'blocks'>): Lack | undefined {
  const result = blocks.distinguishing();
  if (result.kind === 'found') return undefined;
  return { kind: 'distinguishing', reason: result.kind === 'none' ? result.reason : undefined };
}

/** A state that is proved to have none is named before one for which none was found. */
export function lackOfUio({ blocks }: Pick<Task, 'blocks'>): Lack | undefined {
  const sets = blocks.identifying();
  const lacking = blocks.cover.order.filter((state) => sets[state].uio !== 'found');
  const state = lacking.find((one) => sets[one].uio === 'none') ?? lacking.at(0);
  if (state === undefined) return undefined;
  return { kind: 'uio', state, isProved: sets[state].uio === 'none' };
}
