import type { Budget, Progress } from '../../core/budget';
import { throttled } from './throttled';

export type Report = (progress: Progress) => void;

export function budgetOf(seconds: number, report?: Report): Budget {
  const deadline = performance.now() + 1000 * seconds;
  return {
    shouldStop: () => performance.now() > deadline,
    onProgress: report && throttled(report),
  };
}
