import { h } from './h';
import { hsi } from './hsi';
import type { Method } from './method';
import { spy } from './spy';
import { spyh } from './spyh';
import { w } from './w';
import { wp } from './wp';

/** Every method, in the order of the menus. */
export const METHODS: readonly Method[] = [w, wp, hsi, h, spy, spyh];

/** Stands for the method that suits the machine. */
export const AUTO = 'auto';

export function findMethod(id: string): Method | undefined {
  return METHODS.find((method) => method.id === id);
}
