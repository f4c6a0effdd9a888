import { NONE, range } from '../../collections';
import { blankTable, cellOf, sourceOf, type Mealy, type State } from '../../machine/mealy';
import type { Problem } from '../problem';
import { replay } from './witness';

/**
 * For each state of a machine that passes, its number in the specification's numbering: that of
 * the state whose nodes it takes most often. The rest get the numbers that are left, lowest first.
 */
function alignment(problem: Problem, machine: Mealy): State[] {
  const { mealy } = problem.specification;
  const stateAt = replay(problem, machine);
  if (!stateAt) throw new Error('A solution failed its replay.');
  const shared = new Map<number, number>();
  stateAt.forEach((state, node) => {
    const pair = state * mealy.stateCount + problem.tree.state[node];
    shared.set(pair, (shared.get(pair) ?? 0) + 1);
  });
  const image = range(machine.stateCount).fill(NONE);
  const free = new Set(range(Math.max(machine.stateCount, mealy.stateCount)));
  const match = (state: State, model: State): void => {
    if (image[state] === NONE && free.delete(model)) image[state] = model;
  };
  match(machine.initial, mealy.initial);
  for (const [pair] of [...shared].sort((first, second) => second[1] - first[1])) {
    match(Math.floor(pair / mealy.stateCount), pair % mealy.stateCount);
  }
  for (const state of range(machine.stateCount)) match(state, free.values().next().value ?? NONE);
  return image;
}

/** The machine in the specification's numbering. States that it does not use have no transitions. */
export function aligned(problem: Problem, machine: Mealy): Mealy {
  const image = alignment(problem, machine);
  const stateCount = Math.max(machine.stateCount, problem.specification.mealy.stateCount);
  const result = blankTable(stateCount, machine.inputCount, image[machine.initial]);
  machine.next.forEach((target, cell) => {
    if (target === NONE) return;
    const source = image[sourceOf(machine, cell)];
    const moved = cellOf(result, source, cell % machine.inputCount);
    result.next[moved] = image[target];
    result.output[moved] = machine.output[cell];
  });
  return result;
}
