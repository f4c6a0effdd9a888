import { useEffect, useState } from 'react';
import type { TreeNode } from '../../core/suite/tree';
import type { Step } from '../../explain/step';
import type { Generated } from '../../workers/jobs/generate';
import { coreRunner } from '../../workers/runners';

/** Larger trees are not copied to the prover at each step. */
const MOST_NODES = 1_000_000;
const runner = coreRunner();

/**
 * Which nodes are proved to be their state at a step. SPY and SPYH know that as they go; for the
 * other methods the prover is asked about the tests so far.
 */
export function useProved(
  { suite, provedAfter }: Generated,
  step: Step,
): ((node: TreeNode) => boolean) | undefined {
  const [answer, setAnswer] = useState<Uint8Array>();
  const nodeCount = step.size.nodes;
  useEffect(() => {
    if (provedAfter || suite.counting || suite.retest || suite.tree.size > MOST_NODES)
      return undefined;
    const { specification, extra, maxStates, tree, size } = suite;
    const asking = runner.run((api) =>
      api.provedNodes({ specification, extra, maxStates, tree, size }, nodeCount),
    );
    void asking.then((outcome) => outcome.status === 'done' && setAnswer(outcome.value));
    return () => runner.cancel();
  }, [suite, provedAfter, nodeCount]);

  if (provedAfter) return (node) => provedAfter[node] <= (step.verified ?? Infinity);
  // An answer for fewer nodes still holds. One for more, from before a step back, may not.
  return answer && ((node) => answer.length <= nodeCount && answer[node] === 1);
}
