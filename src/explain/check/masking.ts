import type { Problem } from '../../core/check/problem';
import { replay, type Witness } from '../../core/check/refute/witness';
import { NONE } from '../../core/collections';
import { pathTo } from '../../core/suite/paths';
import { ROOT, type TreeNode } from '../../core/suite/tree';
import type { Narration } from '../step';
import { say, stateNamed } from '../text';
import { Speaker } from './speaker';

const INPUTS_BEFORE = 4;
const INPUTS_AFTER = 24;

/** A test on which the faulty machine leaves the specification's path, and no output shows it. */
export function explainMasking(problem: Problem, witness: Witness): Narration {
  const { tree } = problem;
  const speak = new Speaker(problem);
  const stateAt = replay(problem, witness.mealy) ?? tree.state;
  const isAstray = (node: TreeNode): boolean => stateAt[node] !== tree.state[node];
  const parting = partingNode(problem, isAstray);
  if (parting === NONE) return { text: say`No test takes a transition that is wrong.` };

  const nodes = pathTo(tree, parting).slice(-INPUTS_BEFORE);
  const skipped = tree.depth[parting] - nodes.length;
  for (
    let at = parting;
    isAstray(at) && tree.firstChild[at] !== NONE && nodes.length < INPUTS_AFTER;
  ) {
    nodes.push((at = tree.firstChild[at]));
  }
  const last = nodes[nodes.length - 1];
  const ending = isAstray(last)
    ? say`The test ${tree.firstChild[last] === NONE ? 'ends' : 'goes on'} without any input that would show it.`
    : say`At input ${tree.depth[last]} both are in ${speak.stateAt(last)} again, and every output was right.`;
  const word = nodes.map((node) => tree.input[node]);
  return {
    text: say`At input ${tree.depth[parting]} of this test${skipped > 0 ? `, shown from input ${skipped + 1},` : ''}
      the machine goes to ${stateNamed(witness.names.states[stateAt[parting]])} instead of
      ${speak.stateAt(parting)}. ${ending}`,
    exhibit: {
      kind: 'runs',
      rows: [
        { label: ['input'], symbols: speak.inputNames(word) },
        {
          label: ['both answer'],
          symbols: speak.outputNames(tree.state[tree.parent[nodes[0]]], word),
        },
        {
          label: ['should be in'],
          symbols: nodes.map((node) => speak.names.states[tree.state[node]]),
        },
        {
          label: ['this machine is in'],
          symbols: nodes.map((node) => witness.names.states[stateAt[node]]),
          differsAt: nodes.indexOf(parting),
        },
      ],
    },
  };
}

/** One after which the test goes on shows more than one at which it ends. */
function partingNode({ tree }: Problem, isAstray: (node: TreeNode) => boolean): TreeNode {
  let found = NONE;
  for (let node = ROOT + 1; node < tree.size; node++) {
    if (!isAstray(node) || isAstray(tree.parent[node])) continue;
    if (tree.firstChild[node] !== NONE) return node;
    found = node;
  }
  return found;
}
