import { create } from 'zustand';
import { trialsOf, type Design, type TrialResult } from '../../core/compare/experiment';
import type { Measures } from '../../core/compare/measures';
import { COUNTING_METHODS, METHODS } from '../../core/generate/catalogue';
import type { MethodDeclaration } from '../../core/generate/method';
import type { CompiledMachine } from '../../core/machine/compile';
import { PRESETS, type Preset } from '../../explain/compare';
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

interface Experiment {
  readonly design: Design;
  /** While the design is still that of a paper. */
  readonly preset?: Preset;
  readonly measure: keyof Measures;
  readonly baseline?: string;
  readonly results: readonly TrialResult[];
  /** How many trials have ended, also without a result. */
  readonly ended: number;
  readonly isRunning: boolean;
}

const NOT_RUN = { results: [], ended: 0, isRunning: false };
const trialPool = new Pool(coreRunner);

function experimentOf(preset: Preset): Experiment {
  return {
    ...NOT_RUN,
    preset,
    design: preset.design,
    measure: preset.measure,
    baseline: preset.baseline,
  };
}

export const useExperiment = create<Experiment>(() => experimentOf(PRESETS[0]));

export function choosePreset(preset: Preset): void {
  trialPool.cancel();
  useExperiment.setState(experimentOf(preset), true);
}

export function changeDesign(change: Partial<Design>): void {
  trialPool.cancel();
  useExperiment.setState(({ design, baseline }) => {
    const changed = { ...design, ...change };
    return {
      ...NOT_RUN,
      preset: undefined,
      design: changed,
      baseline: changed.methods.find((method) => method === baseline),
    };
  });
}

const REDRAW_MS = 150;

export async function runExperiment(): Promise<void> {
  const { design } = useExperiment.getState();
  const trials = trialsOf(design);
  const results: TrialResult[] = [];
  let [ended, shownAt] = [0, 0];
  useExperiment.setState({ ...NOT_RUN, isRunning: true });
  await trialPool.run(
    trials,
    (api, trial) => api.experiment(design, trial),
    (_, outcome) => {
      if (outcome.status === 'done') results.push(outcome.value);
      if (++ended < trials.length && performance.now() - shownAt < REDRAW_MS) return;
      shownAt = performance.now();
      useExperiment.setState({ results: [...results], ended, isRunning: ended < trials.length });
    },
  );
}

export function stopExperiment(): void {
  trialPool.cancel();
  useExperiment.setState({ isRunning: false });
}
