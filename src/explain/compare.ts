/** The words of the Compare tab, and the papers' experiments with their claims. */
import { groupBy, sum } from '../core/collections';
import { measurementsOf, type Design, type TrialResult } from '../core/compare/experiment';
import type { Measures } from '../core/compare/measures';
import type { Guarantee } from '../core/generate/method';
import { DEFAULT_SEED } from '../core/random';
import { counted, figure } from './text';

export const MEASURE_NAMES: Record<keyof Measures, string> = {
  tests: 'Tests',
  inputs: 'Inputs',
  length: 'Length',
  longest: 'Longest test',
  efficiency: 'Efficiency',
  milliseconds: 'Time (ms)',
};

export const GUARANTEE_NAMES: Record<Guarantee, string> = {
  complete: 'Complete',
  changes: 'The changes',
  'local-faults': 'Local faults',
  unproven: 'Unproven',
  outputs: 'Outputs only',
  none: 'None',
};

/** Rounded down, so that 100% means all. */
export function percent(share: number): string {
  return `${Math.floor(1000 * share + 1e-9) / 10}%`;
}

export function measureText(measure: keyof Measures, value: number): string {
  return measure === 'efficiency' ? `${Math.round(100 * value)}%` : figure(Math.round(value));
}

export interface Preset {
  readonly name: string;
  readonly design: Design;
  readonly measure: keyof Measures;
  readonly baseline?: string;
  readonly claim: string;
  /** What the trials so far say about the claim. */
  readonly finding: (results: readonly TrialResult[]) => string;
}

const FIVE_BY_FIVE = { inputs: 5, outputs: 5, seed: DEFAULT_SEED, isPairwise: true };

function settingsOf(results: readonly TrialResult[]): TrialResult[][] {
  return [...groupBy(results, ({ states, extra }) => `${states} ${extra}`).values()];
}

const mean = (values: readonly number[]): number => sum(values, (value) => value) / values.length;

export const PRESETS: readonly Preset[] = [
  {
    name: 'SPY against HSI',
    design: {
      ...FIVE_BY_FIVE,
      methods: ['hsi', 'spy'],
      states: [5, 10, 20, 30, 40, 50],
      extras: [0, 1, 2, 3],
      machines: 30,
    },
    measure: 'length',
    baseline: 'hsi',
    claim:
      'Simão, Petrenko and Yevtushenko (2009) report suites up to 40% shorter than HSI’s on average, and a gain that grows with the states and the extra states. They do not say how their machines and identifiers were made.',
    finding(results) {
      const gains = settingsOf(results).map((some) => ({
        ...some[0],
        gain: Math.round(100 * (1 - mean(measurementsOf(some, 'spy', 'length', 'hsi')))),
      }));
      const [least, most] = [0, -1].map(
        (end) => gains.toSorted((one, other) => one.gain - other.gain).at(end) ?? gains[0],
      );
      const where = ({ states, extra }: typeof most): string =>
        `${counted(states, 'state')}, ${extra} extra`;
      return `SPY is up to ${most.gain}% shorter on average (${where(most)}), and at least ${least.gain}% (${where(least)}).`;
    },
  },
  {
    name: 'SPYH against the others',
    design: {
      ...FIVE_BY_FIVE,
      methods: ['hsi', 'h', 'spy', 'spyh'],
      states: [10, 20, 40, 60, 80, 100],
      extras: [0, 1, 2],
      machines: 10,
    },
    measure: 'inputs',
    claim:
      'Soucha and Bogdanov (2018) report that SPYH has the fewest tests, the fewest inputs and the best efficiency, but takes longer. They went up to 1,000 states, with 100 Mealy and 100 Moore machines of each size; this is a smaller sample, of Mealy machines.',
    finding(results) {
      const settings = settingsOf(results);
      const wins = (measure: keyof Measures, sign: number): number =>
        settings.filter((some) =>
          ['hsi', 'h', 'spy'].every(
            (other) =>
              sign *
                (mean(measurementsOf(some, 'spyh', measure)) -
                  mean(measurementsOf(some, other, measure))) <=
              0,
          ),
        ).length;
      return `Of ${counted(settings.length, 'setting')}, SPYH has on average the fewest tests in ${wins('tests', 1)}, the fewest inputs in ${wins('inputs', 1)}, the best efficiency in ${wins('efficiency', -1)}, and is the slowest in ${wins('milliseconds', -1)}.`;
    },
  },
];
