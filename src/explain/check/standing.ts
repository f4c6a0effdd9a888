import type { Problem } from '../../core/check/problem';
import type { Standing } from '../../core/check/prove/standing';
import type { TreeNode } from '../../core/suite/tree';
import { say, strong, term, type Text } from '../text';
import { narrateFact } from './derivation';
import { Speaker } from './speaker';

export function inviteComparison(problem: Problem, pinned: TreeNode): Text {
  return say`Do two tests end in the same state of the implementation? Select a node to compare it
    with the one after ${new Speaker(problem).node(pinned)}.`;
}

/** The answer, and then what it rests on. */
export function explainStanding(
  problem: Problem,
  [first, second]: readonly [TreeNode, TreeNode],
  standing: Standing,
): Text[] {
  const speak = new Speaker(problem);
  const nodes = say`The nodes after ${speak.node(first)} and ${speak.node(second)}`;
  const areAlike = problem.tree.state[first] === problem.tree.state[second];
  const title = strong(areAlike ? 'The same state.' : 'Different states.');
  if (standing.kind === 'derived') {
    const [goal, ...premises] = standing.facts
      .map((fact) => narrateFact(speak, standing.facts, fact).text)
      .reverse();
    return [say`${title} ${goal}`, ...premises];
  }
  if (standing.kind === 'proved') {
    const verb = areAlike ? term('convergent', 'converge') : term('divergent', 'diverge');
    return [
      say`${title} ${nodes} ${verb}: the proof shows that the first is ${speak.stateAt(first)}, and the
        second ${speak.stateAt(second)}.`,
    ];
  }
  const gap = areAlike
    ? say`are both ${speak.stateAt(first)} in the machine, but our rules do not show that they are one
      state in every implementation that passes`
    : say`are ${speak.stateAt(first)} and ${speak.stateAt(second)} in the machine, but no sequence that
      follows both tells them apart, and our rules do not either`;
  return [say`${strong('Undecided.')} ${nodes} ${gap}.`];
}
