import { create } from 'zustand';
import { trialsOf, type Design, type TrialResult } from '../../core/compare/experiment';
import type { Measures } from '../../core/compare/measures';
import { PRESETS, type Preset } from '../../explain/compare';
import { coreRunner } from '../../workers/runners';
import { Pool } from '../../workers/runtime/pool';

export interface Experiment {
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
