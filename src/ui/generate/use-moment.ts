import { useMemo } from 'react';
import { type TreeNode } from '../../core/suite/tree';
import { constructionWalkthrough } from '../../explain/construction/walkthrough';
import type { Step, Walkthrough } from '../../explain/step';
import { testWalkthrough } from '../../explain/test-run';
import { figure } from '../../explain/text';
import type { Generated } from '../../workers/jobs/generate';
import { memoised } from '../shared/memoised';
import { usePlayback } from './playback-store';

/** The step that all views of a suite are showing. */
export interface Moment {
  readonly walkthrough: Walkthrough;
  readonly index: number;
  readonly step: Step;
  /** `resting`: the finished suite, before any stepping. */
  readonly mode: 'resting' | 'construction' | 'test';
}

const constructionOf = memoised(({ suite }: Generated) => constructionWalkthrough(suite));

export function useMoment(result: Generated): Moment {
  const constructionStep = usePlayback(({ step }) => step);
  const test = usePlayback((playback) => playback.test);
  const testIndex = test?.index;
  const walkthrough = useMemo(() => {
    if (testIndex === undefined) return constructionOf(result);
    const title = `Test ${figure(testIndex + 1)} of ${figure(result.tests.length)}`;
    return testWalkthrough(result.suite, result.tests[testIndex], title);
  }, [result, testIndex]);

  const index = Math.min(test?.step ?? constructionStep ?? Infinity, walkthrough.stepCount - 1);
  const step = useMemo(() => walkthrough.step(index), [walkthrough, index]);
  const mode = test ? 'test' : constructionStep === undefined ? 'resting' : 'construction';
  return { walkthrough, index, step, mode };
}

/** The first step of the construction whose tree has a node. */
export function stepThatAdds(result: Generated, node: TreeNode): number {
  const walkthrough = constructionOf(result);
  let [low, high] = [0, walkthrough.stepCount - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (walkthrough.step(middle).size.nodes > node) high = middle;
    else low = middle + 1;
  }
  return low;
}
