import { NONE } from '../collections';
import type { Output } from '../machine/mealy';
import { firstDifference } from '../machine/words';
import { pathTo } from '../suite/paths';
import { ROOT, type TreeNode } from '../suite/tree';
import { expectedAt, type RunReport, type TestList } from './run';

/** What a run has shown at a node of the test tree. `failing` nodes lie on a test that fails. */
const NODE_VERDICTS = ['untried', 'passed', 'failing', 'wrong'] as const;

export type NodeVerdict = (typeof NODE_VERDICTS)[number];

export interface TreeVerdicts {
  readonly at: (node: TreeNode) => NodeVerdict;
  /** The wrong output at each node where a test first failed. */
  readonly observed: ReadonlyMap<TreeNode, Output>;
}

const [PASSED, FAILING, WRONG] = [1, 2, 3];

export function verdictsOnTree(tests: TestList, report: RunReport): TreeVerdicts {
  const { tree, ends } = tests;
  const verdicts = new Uint8Array(tree.size);
  const observed = new Map<TreeNode, Output>();
  const markUp = (end: TreeNode, verdict: number): void => {
    for (let node = end; node !== NONE && verdicts[node] < verdict; node = tree.parent[node])
      verdicts[node] = verdict;
  };
  const unanswered = new Set(report.unanswered);
  for (let test = 0; test < report.reached; test++)
    if (!unanswered.has(test)) markUp(ends[test], PASSED);
  for (const failure of report.failures) {
    const path = pathTo(tree, ends[failure.test]);
    const place = firstDifference(
      failure.observed,
      expectedAt(tests, ends[failure.test], failure.observed),
    );
    markUp(path[failure.observed.length - 1], FAILING);
    observed.set(path[place], failure.observed[place]);
  }
  for (const node of observed.keys()) verdicts[node] = WRONG;
  verdicts[ROOT] ||= PASSED;
  return { at: (node) => NODE_VERDICTS[verdicts[node]], observed };
}
