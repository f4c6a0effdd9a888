import { useCallback, useMemo, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import type { Selection, Unselected } from '../../core/check/amend/select';
import { selectionWalkthrough } from '../../explain/check/derivation';
import { explainSelection } from '../../explain/check/measures';
import { coreRunner } from '../../workers/runners';
import { Banner } from '../shared/controls/Banner';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { keepAsSuite } from './suite-actions';
import { TreeWalk } from './TreeWalk';

const runner = coreRunner();
const LEGEND = { solid: 'kept', dashed: 'dropped' };

export function SelectView({
  isComplete,
  ...props
}: {
  problem: Problem;
  suite: string;
  isComplete: boolean;
}): ReactNode {
  if (isComplete) return <Selecting {...props} />;
  return (
    <p className="loading muted">
      Select keeps only the tests that a proof of completeness needs, so the suite must be complete
      first.
    </p>
  );
}

function Selecting({ problem, suite }: { problem: Problem; suite: string }): ReactNode {
  const task = useCallback<LongJob<Selection | Unselected>>(
    (api, seconds, report) => api.select(problem, seconds, report),
    [problem],
  );
  const job = useLongJob(runner, task);
  const result = valueOf(job);
  const selection = result && 'selected' in result ? result : undefined;
  const walkthrough = useMemo(
    () => selection && selectionWalkthrough(problem, selection),
    [problem, selection],
  );
  const keep = selection && selection.selected.size.nodes < problem.size.nodes && (
    <button onClick={() => keepAsSuite(`${suite || 'Generated'}, selected`, selection.selected)}>
      Keep as a new suite
    </button>
  );
  return (
    <>
      <div className="view-actions small">
        <JobBanner job={job} doing="Selecting…" />
        {result && (
          <Banner
            tone="info"
            actions={selection && selection.basis !== 'nothing' ? keep : <LongerButton job={job} />}
          >
            {selection ? (
              <Prose text={explainSelection(problem, selection)} />
            ) : (
              'The time ran out before the suite was proved again.'
            )}
          </Banner>
        )}
      </div>
      {selection && walkthrough && (
        <TreeWalk
          {...{ problem, walkthrough }}
          legend={LEGEND}
          solidAt={() => (node) => selection.kept[node] === 1}
        />
      )}
    </>
  );
}
