import { range, sum } from '../collections';
import { transitionsOutside } from '../identify/cover';
import { nextState, sourceOf, type Mealy, type Word } from '../machine/mealy';
import { nodesOf } from '../machine/words';
import type { Endings } from './fixed/endings';
import type { SizeEstimate, Task } from './method';
import { endingFor } from './stages';
import { traversalSetSize } from './traversal';

/** After this many inputs, the share of sequences that end in each state is taken as settled. */
const SETTLING_DEPTH = 8;

/** The size of a suite in which every traversed node gets an ending, if no two tests overlap. */
export function estimateWithEndings(task: Task, { inner, last }: Endings): SizeEstimate {
  const { mealy, extra, blocks } = task;
  const transitions = transitionsOutside(mealy, blocks.cover);
  const depth = sum(transitions, ({ state }) => blocks.cover.depth[state]) / transitions.length;
  const lastNodes = transitions.length * mealy.inputCount ** extra;
  const innerNodes =
    mealy.stateCount + transitions.length * traversalSetSize(mealy.inputCount, extra - 1);

  let shares = new Float64Array(mealy.stateCount);
  for (const { state, input } of transitions) {
    shares[nextState(mealy, state, input)] += 1 / transitions.length;
  }
  for (let step = 0; step < Math.min(extra, SETTLING_DEPTH); step++) shares = spread(mealy, shares);

  const sizeOf = (count: number, ending: Endings['last'], before: number): SizeEstimate => {
    const mean = (cost: (words: readonly Word[]) => number): number =>
      sum(range(mealy.stateCount), (state) => shares[state] * cost(endingFor(task, ending, state)));
    return {
      nodes: count * (1 + mean(nodesOf)),
      length: count * mean((words) => sum(words, ({ length }) => 1 + before + length)),
    };
  };
  const parts = [sizeOf(lastNodes, last, depth + extra + 1)];
  // With one input, everything lies along the one test that the last node ends.
  if (mealy.inputCount > 1) parts.push(sizeOf(innerNodes, inner, depth + extra));
  else parts.push({ nodes: innerNodes, length: 0 });
  return {
    nodes: Math.round(sum(parts, ({ nodes }) => nodes)),
    length: Math.round(sum(parts, ({ length }) => length)),
  };
}

/** Methods that choose as they go are estimated by HSI, which they seldom exceed. */
export function estimateLikeHsi(task: Task): SizeEstimate {
  return estimateWithEndings(task, { inner: 'harmonised', last: 'harmonised' });
}

function spread(mealy: Mealy, shares: Float64Array): Float64Array<ArrayBuffer> {
  const after = new Float64Array(mealy.stateCount);
  mealy.next.forEach((target, cell) => {
    after[target] += shares[sourceOf(mealy, cell)] / mealy.inputCount;
  });
  return after;
}
