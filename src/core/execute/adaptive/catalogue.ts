import { adaptiveChecking } from './checking';
import { adaptiveCounting } from './counting';
import { adaptiveCover } from './cover';
import type { AdaptiveMethod } from './method';

/** In the order of the menus. */
export const ADAPTIVE_METHODS: readonly AdaptiveMethod[] = [
  adaptiveCounting,
  adaptiveCover,
  adaptiveChecking,
];

export function findAdaptive(id: string): AdaptiveMethod | undefined {
  return ADAPTIVE_METHODS.find((method) => method.id === id);
}
