import { useMemo, useState, type ReactNode } from 'react';
import { range } from '../../core/collections';
import { resultOf, type RunReport, type TestList } from '../../core/execute/run';
import { comparedRuns, nameFailure } from '../../explain/execute/run';
import { figure } from '../../explain/text';
import { Paged } from '../shared/controls/Paged';
import { RunsView } from '../stepper/ExhibitView';
import { stepThrough } from './run-store';

/** The tests that have run, with the observed outputs beside the expected ones. */
export function RunList({ tests, report }: { tests: TestList; report: RunReport }): ReactNode {
  const { failures, reached, unanswered, outputs } = report;
  const [wantsAll, setWantsAll] = useState(false);
  const showsAll = wantsAll || failures.length === 0;
  const listed = useMemo(() => {
    if (!showsAll) return failures.map(({ test }) => test);
    const skipped = new Set(unanswered);
    return range(reached).filter((test) => !skipped.has(test));
  }, [showsAll, failures, reached, unanswered]);
  const row = (test: number): ReactNode => {
    const result = resultOf(tests, report, test);
    return (
      <li key={test}>
        <span className={`run-mark ${result.hasFailed ? 'error' : 'good'}`}>
          {result.hasFailed ? '✗' : '✓'} {figure(test + 1)}
        </span>
        <div className="grow">
          <RunsView runs={comparedRuns(nameFailure(tests, outputs, result))} />
        </div>
        <button aria-label={`Step through test ${test + 1}`} onClick={() => stepThrough(test)}>
          Step through
        </button>
      </li>
    );
  };
  return (
    <Paged key={String(showsAll)} count={listed.length}>
      {(indices) => (
        <>
          <label className="list-intro field">
            <input
              type="checkbox"
              checked={showsAll}
              disabled={failures.length === 0}
              onChange={({ target }) => setWantsAll(target.checked)}
            />
            Show the tests that passed too
          </label>
          <ol className="test-list small">{indices.map((index) => row(listed[index]))}</ol>
        </>
      )}
    </Paged>
  );
}
