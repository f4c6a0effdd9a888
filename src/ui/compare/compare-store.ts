import { create } from 'zustand';
import { METHODS } from '../../core/generate/catalogue';
import { COUNTING_METHODS } from '../../core/generate/counting/catalogue';
import type { MethodDeclaration } from '../../core/generate/method';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Settings } from '../../formats/document/document';
import type { entryJob } from '../../workers/jobs/compare';
import { coreRunner } from '../../workers/runners';
import type { Outcome } from '../../workers/runtime/job-runner';
import { Pool } from '../../workers/runtime/pool';
import { countsStates, requestOf } from '../stores/bound';

export const SECONDS_FOR_A_METHOD = 30;

interface Comparison {
  readonly machine?: CompiledMachine;
  readonly settings?: Settings;
  readonly outcomes: Readonly<Record<string, Outcome<ReturnType<typeof entryJob>> | undefined>>;
  readonly isRunning: boolean;
}

export const useComparison = create<Comparison>(() => ({ outcomes: {}, isRunning: false }));
const methodPool = new Pool(coreRunner);

/** The search is slowest, and comes last. */
export function methodsFor(machine: CompiledMachine): readonly MethodDeclaration[] {
  return countsStates(machine) ? COUNTING_METHODS : [...METHODS.slice(1), METHODS[0]];
}

/** Goes on where it was stopped, if nothing has changed since. */
export async function compareMethods(machine: CompiledMachine, settings: Settings): Promise<void> {
  const last = useComparison.getState();
  const outcomes = last.machine === machine && last.settings === settings ? last.outcomes : {};
  useComparison.setState({ machine, settings, outcomes, isRunning: true });
  const left = methodsFor(machine).filter(({ id }) => !outcomes[id]);
  let finished = 0;
  if (left.length === 0) return stopComparing();
  await methodPool.run<MethodDeclaration, ReturnType<typeof entryJob>>(
    left,
    (api, { id }) => api.entry(machine, requestOf(machine, { ...settings, method: id })),
    ({ id }, outcome) =>
      useComparison.setState((now) => ({
        outcomes: { ...now.outcomes, [id]: outcome },
        isRunning: ++finished < left.length,
      })),
    1000 * SECONDS_FOR_A_METHOD,
  );
}

export function stopComparing(): void {
  methodPool.cancel();
  useComparison.setState({ isRunning: false });
}
