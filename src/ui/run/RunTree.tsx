import { useMemo, type ReactNode } from 'react';
import { NONE } from '../../core/collections';
import type { RunReport, TestList } from '../../core/execute/run';
import { verdictsOnTree } from '../../core/execute/verdicts';
import type { TreeNode } from '../../core/suite/tree';
import { TreeView } from '../tree/TreeView';
import { usePickedNode } from '../tree/use-picked-node';
import { stepThrough } from './run-store';

const LEGEND = { solid: 'run: green passed, red failed, ✗ first wrong output', dashed: 'not run' };

export function RunTree({ tests, report }: { tests: TestList; report: RunReport }): ReactNode {
  const { tree, specification } = tests;
  const verdicts = useMemo(() => verdictsOnTree(tests, report), [tests, report]);
  const { selected, onSelect } = usePickedNode(tree);
  const test = useMemo(
    () => (selected === undefined ? NONE : testThrough(tests, report, selected)),
    [tests, report, selected],
  );
  const observedAt = (node: TreeNode): string | undefined =>
    report.outputs[verdicts.observed.get(node) ?? NONE];
  return (
    <TreeView
      isStill
      {...{ tree, specification, selected }}
      nodeCount={tree.size}
      legend={LEGEND}
      isProved={(node) => verdicts.at(node) !== 'untried'}
      run={{ verdictAt: verdicts.at, observedAt }}
      initialNode={verdicts.observed.keys().next().value}
      marked={selected === undefined ? [] : [selected]}
      onSelect={onSelect}
      nodeActions={test !== NONE && <button onClick={() => stepThrough(test)}>Step through</button>}
    />
  );
}

/** A test that has run through a node, a failing one if there is any. */
function testThrough(
  { tree, ends }: TestList,
  { failures, reached, unanswered }: RunReport,
  node: TreeNode,
): number {
  const goesThrough = (test: number): boolean => {
    let at = ends[test];
    while (at > node) at = tree.parent[at];
    return at === node;
  };
  const skipped = new Set(unanswered);
  return (
    failures.find(({ test }) => goesThrough(test))?.test ??
    ends.subarray(0, reached).findIndex((_, test) => !skipped.has(test) && goesThrough(test))
  );
}
