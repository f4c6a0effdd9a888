import { compose, type Composed, type ProductFlaw } from '../../core/system/product';
import type { System } from '../../core/system/system';
import { pack, type PackedMachine } from '../runtime/packed';
import { budgetOf } from '../runtime/time-budget';

export type ComposeResult =
  (Omit<Composed, 'machine'> & { readonly packed: PackedMachine }) | ProductFlaw;

export function composeJob(
  system: System,
  role: 'specification' | 'implementation',
  seconds: number,
): ComposeResult {
  const composed = compose(system, role, budgetOf(seconds));
  if ('kind' in composed) return composed;
  const { machine, ...rest } = composed;
  return { ...rest, packed: pack(machine) };
}
