import { sum } from '../core/collections';
import { suiteLength } from '../core/recorder';
import { isReused, type Reuse } from '../core/retest/reuse';
import { VERDICT_TITLES } from './check/verdict';
import { figure } from './text';

export const REUSE_COLUMNS = [
  'Reused',
  'With other outputs',
  'New',
  'Dropped',
  'Inputs to write',
  'From scratch',
  'Length',
  'Verdict',
];

export function reuseCounts({
  tests,
  dropped,
}: Reuse): Record<'reused' | 'changed' | 'new' | 'dropped', number> {
  const reused = sum(tests, (test) => Number(isReused(test)));
  return {
    reused,
    changed: sum(tests, ({ changedAt }) => Number(changedAt.length > 0)),
    new: tests.length - reused,
    dropped: dropped.length,
  };
}

export function reuseRow(result: Reuse): string[] {
  const {
    newInputs,
    scratch,
    problem: { size },
    verdict,
  } = result;
  return [
    ...[...Object.values(reuseCounts(result)), newInputs].map(figure),
    scratch ? figure(scratch.inputs) : '–',
    figure(suiteLength(size)),
    VERDICT_TITLES[verdict],
  ];
}
