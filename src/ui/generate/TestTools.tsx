import type { ReactNode } from 'react';
import { figure } from '../../explain/text';
import type { Generated } from '../../workers/jobs/generate';
import { checkWithout } from '../check/suite-actions';
import { goToStep, leaveTest, usePlayback } from './playback-store';
import { stepThatAdds } from './use-moment';

/** Goes to the step of the construction at which a test gets its last input. */
export function showWhy(result: Generated, test: number): void {
  leaveTest();
  goToStep(stepThatAdds(result, result.tests[test]));
}

/** A search has no step for each test: its suite is there at once. */
export function tellsWhy({ suite }: Generated): boolean {
  return !suite.search;
}

/** For the test that is being stepped through. */
export function TestTools({ result }: { result: Generated }): ReactNode {
  const index = usePlayback(({ test }) => test?.index ?? 0);
  const name = `Without test ${figure(index + 1)}`;
  return (
    <>
      {tellsWhy(result) && <button onClick={() => showWhy(result, index)}>Why is it here?</button>}
      <button
        title="Check the other tests, and see what slips through"
        onClick={() => checkWithout(name, result.suite, result.tests, index)}
      >
        What if I drop it?
      </button>
      <button onClick={leaveTest}>Leave this test</button>
    </>
  );
}
