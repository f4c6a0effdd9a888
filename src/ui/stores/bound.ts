/** State counting is bounded by the most states, and all other methods by extra states. */
import type { Bound } from '../../core/check/problem';
import { AUTO, countingMethodFor } from '../../core/generate/catalogue';
import type { GenerateRequest } from '../../core/generate/plan';
import type { CompiledMachine } from '../../core/machine/compile';
import { retest } from '../../core/retest/retest';
import type { Settings } from '../../formats/document/document';
import { memoised } from '../shared/memoised';
import { currentRevision } from './baseline';
import { foundFor } from './found';
import { useProduct } from './product';

const autoCounts = memoised(
  (machine: CompiledMachine) => countingMethodFor(machine, AUTO) !== undefined,
);

export function countsStates(machine: CompiledMachine, method: string = AUTO): boolean {
  return method === AUTO ? autoCounts(machine) : countingMethodFor(machine, method) !== undefined;
}

export function mostStatesOf({ names }: CompiledMachine, { mostStates }: Settings): number {
  return Math.max(1, mostStates ?? names.states.length);
}

export function boundOf(machine: CompiledMachine, settings: Settings, method?: string): Bound {
  return countsStates(machine, method)
    ? { extra: 0, maxStates: mostStatesOf(machine, settings) }
    : { extra: settings.extra };
}

export function requestOf(machine: CompiledMachine, settings: Settings): GenerateRequest {
  const { method } = settings;
  return {
    ...settings,
    ...boundOf(machine, settings, method),
    found: foundFor(machine, settings),
    revision: method === retest.id ? currentRevision() : undefined,
    system: useProduct.getState().built?.system,
  };
}
