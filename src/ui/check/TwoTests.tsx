import { useMemo, useState, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import type { Standing } from '../../core/check/prove/standing';
import { ROOT, type TreeNode } from '../../core/suite/tree';
import { explainStanding, inviteComparison } from '../../explain/check/standing';
import { coreRunner } from '../../workers/runners';
import { JobView } from '../shared/jobs/JobView';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { Prose } from '../shared/prose/Prose';
import { TreeView } from '../tree/TreeView';
import { usePickedNode } from '../tree/use-picked-node';

const runner = coreRunner();

/** Whether the selected node and a pinned one are proved to be the same state, or different ones. */
export function TwoTests({ problem }: { problem: Problem }): ReactNode {
  const { specification, tree } = problem;
  const picking = usePickedNode(tree);
  const { selected } = picking;
  const [pinned, pin] = useState<TreeNode>(ROOT);
  const isPair = selected !== undefined && selected !== pinned;
  const marked = useMemo(
    () => (isPair ? [pinned, selected] : [pinned]),
    [isPair, pinned, selected],
  );
  return (
    <>
      <TreeView
        {...{ specification, tree, marked }}
        {...picking}
        nodeCount={tree.size}
        isStill
        nodeActions={
          isPair && <button onClick={() => pin(selected)}>Compare others with this</button>
        }
      />
      <div className="standing stack scroll" role="status" tabIndex={0}>
        {isPair ? (
          <PairStanding problem={problem} first={pinned} second={selected} />
        ) : (
          <p>
            <Prose text={inviteComparison(problem, pinned)} />
          </p>
        )}
      </div>
    </>
  );
}

interface PairProps {
  readonly problem: Problem;
  readonly first: TreeNode;
  readonly second: TreeNode;
}

function PairStanding({ problem, first, second }: PairProps): ReactNode {
  const job = useMemo(
    (): CoreJob<Standing> => (api) => api.standing(problem, first, second),
    [problem, first, second],
  );
  return (
    <JobView outcome={useCoreJob(runner, job)}>
      {(standing) =>
        explainStanding(problem, [first, second], standing).map((text, index) => (
          <p key={index} className={index > 0 ? 'small' : ''}>
            <Prose text={text} />
          </p>
        ))
      }
    </JobView>
  );
}
