import { auto } from './auto';
import { dd } from './dd/dd';
import { multiple } from './multiple/multiple';
import { probe } from './probe/probe';
import type { Strategy } from './strategy';
import { faultWindow } from './window/window';

/** Every strategy, in the order of the menus. The first is the default. */
export const STRATEGIES: readonly Strategy[] = [auto, multiple, probe, faultWindow, dd];

export function findStrategy(id: string): Strategy {
  const strategy = STRATEGIES.find((one) => one.id === id);
  if (!strategy) throw new RangeError(`Unknown strategy: ${id}`);
  return strategy;
}
