import { decompile } from '../machine/compile';
import type { Machine } from '../machine/model';
import type { Aligned } from './refute/witness';

export function documentOf({ mealy, names }: Pick<Aligned, 'mealy' | 'names'>): Machine {
  return decompile(mealy, names);
}
