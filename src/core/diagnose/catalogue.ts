import type { CompiledMachine } from '../machine/compile';
import { checkProperty } from '../machine/properties';
import { auto } from './auto';
import { communicating } from './communicating/communicating';
import { ddStrategy } from './dd/dd';
import { multiple } from './multiple/multiple';
import { nondeterministic } from './nondeterministic/nondeterministic';
import { probe } from './probe/probe';
import type { Strategy } from './strategy';
import { faultWindow } from './window/window';

/** Every strategy, in the order of the menus. The first is the default. */
export const STRATEGIES: readonly Strategy[] = [
  auto,
  multiple,
  probe,
  faultWindow,
  ddStrategy,
  nondeterministic,
  communicating,
];

export function findStrategy(id: string): Strategy {
  const strategy = STRATEGIES.find((one) => one.id === id);
  if (!strategy) throw new RangeError(`Unknown strategy: ${id}`);
  return strategy;
}

/** Without options it asks for no more than a reduction, which is safe for any implementation. */
const AUTO_WITH_CHOICES: Strategy = {
  ...nondeterministic,
  id: auto.id,
  name: auto.name,
  options: [],
};

const AUTO_FOR_SYSTEMS: Strategy = { ...communicating, id: auto.id, name: auto.name, options: [] };

export function strategyFor(machine: CompiledMachine, id: string, isProduct = false): Strategy {
  if (id === auto.id && isProduct) return AUTO_FOR_SYSTEMS;
  return id === auto.id && !checkProperty(machine, 'deterministic').holds
    ? AUTO_WITH_CHOICES
    : findStrategy(id);
}
