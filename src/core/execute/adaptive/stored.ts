import { NONE } from '../../collections';
import { ROOT, type TreeNode } from '../../suite/tree';
import type { Experiment } from '../experiment';
import { branchOn, inputsTried, type TreeTest } from '../tree-test';
import { Breached, type Explorer } from './explorer';
import type { Passed } from './method';

/** Follows each branch of a stored test, choosing the child by the answer. */
export function* runTreeTest(explorer: Explorer, test: TreeTest): Experiment<Passed> {
  const ways = (
    node: TreeNode,
    place: number,
  ): { node: TreeNode; place: number; input: number }[] =>
    inputsTried(test, place)
      .reverse()
      .map((input) => ({ node, place, input }));
  const pending = ways(ROOT, 0);
  let endedEarly = 0;
  for (let way = pending.pop(); way; way = pending.pop()) {
    if (way.node !== explorer.at || way.node === ROOT) yield* explorer.goTo(way.node);
    const node = yield* explorer.apply(way.input);
    const place = branchOn(test, way.place, way.input, explorer.outputAt(node));
    const state = explorer.label[way.node];
    if (place !== undefined && test.nodes[place].fails)
      throw new Breached({ kind: 'fail-leaf', node });
    if (place === undefined && explorer.label[node] === NONE)
      throw new Breached({ kind: 'not-allowed', node, states: state === NONE ? [] : [state] });
    if (place === undefined) endedEarly++;
    const next = place === undefined ? [] : ways(node, place);
    if (next.length === 0) explorer.note({ kind: 'leaf', node, hasBranch: place !== undefined });
    pending.push(...next);
  }
  return { verdict: 'passed', endedEarly };
}
