import { toMealy, type CompiledMachine } from '../../core/machine/compile';
import { responseTo, type State, type Word } from '../../core/machine/mealy';
import { reachableStates } from '../../core/machine/minimise';
import { firstUnmet, type Unmet } from '../../core/machine/properties';
import { refine } from '../../core/machine/refinement';
import { shortestSeparating } from '../../core/machine/separating';
import type { Minimisation } from '../../explain/minimisation';

export type Separation =
  { readonly unmet: Unmet } | { readonly word: Word; readonly outputs: readonly number[][] };

/** The word is empty if the two states are equivalent. */
export function separateJob(machine: CompiledMachine, first: State, second: State): Separation {
  const unmet = firstUnmet(machine, ['deterministic', 'complete']);
  if (unmet) return { unmet };
  const mealy = toMealy(machine);
  const word = shortestSeparating(mealy, refine(mealy), first, second);
  return { word, outputs: [first, second].map((state) => responseTo(mealy, state, word)) };
}

export type MinimisationResult = { readonly unmet: Unmet } | Minimisation;

export function minimisationJob(machine: CompiledMachine): MinimisationResult {
  const unmet = firstUnmet(machine, ['deterministic', 'complete']);
  if (unmet) return { unmet };
  const mealy = toMealy(machine);
  const reachable = [...reachableStates(mealy)].sort((a, b) => a - b);
  return { mealy, names: machine.names, refinement: refine(mealy), reachable };
}
