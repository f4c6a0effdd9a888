/**
 * Petrenko, Vetrova and Yevtushenko: takes each transition of the submachine that the
 * implementation selects. A fail is a real violation, but a pass does not prove conformance.
 */
import { Meter } from '../../budget';
import { cheapest, range } from '../../collections';
import type { Input, Mealy, State } from '../../machine/mealy';
import { inputsAt, type NamedNfsm } from '../../nfsm/nfsm';
import { inputTree } from '../../nfsm/possibilities';
import { someSubmachines, submachineCount } from '../../nfsm/submachines';
import { DEFAULT_SEED, Random } from '../../random';
import { wordsIn } from '../../suite/paths';
import { ROOT, type TreeNode } from '../../suite/tree';
import type { Experiment } from '../experiment';
import { Explorer } from './explorer';
import type { AdaptiveMethod, Baseline, Passed } from './method';

export const adaptiveCover: AdaptiveMethod = {
  id: 'adaptive-cover',
  name: 'Adaptive cover',
  citation: 'Petrenko, Vetrova and Yevtushenko',
  options: [],
  preconditions: ['observable'],
  bound: 'none',
  prepare: ({ machine }) => ({ baseline: presetCover(machine), explore: cover }),
};

const CANDIDATES_TOLD = 12;

function* cover(explorer: Explorer): Experiment<Passed> {
  const { nfsm, tree, label, chosen } = explorer;
  const untried = range(nfsm.stateCount).map((state): Input[] => inputsAt(nfsm, state).reverse());
  /** For each state with inputs left to try, the shortest trace to it, and the oldest among those. */
  const nearest = new Map<State, TreeNode>([[nfsm.initial, ROOT]]);

  yield* explorer.goTo(ROOT);
  for (;;) {
    const state = label[explorer.at];
    const input = untried[state].pop();
    if (input !== undefined) {
      const move = yield* explorer.take(input);
      const node = explorer.at;
      chosen.set(state * nfsm.inputCount + input, move);
      if (tree.depth[node] < (tree.depth[nearest.get(move.target) ?? -1] ?? Infinity))
        nearest.set(move.target, node);
      explorer.note({ kind: 'chosen', node, move });
      continue;
    }
    for (const done of nearest.keys()) if (untried[done].length === 0) nearest.delete(done);
    if (nearest.size === 0) return { verdict: 'covered' };
    const candidates = [...nearest.values()];
    const node = cheapest(candidates, (one) => tree.depth[one] * tree.size + one);
    yield* explorer.goTo(node);
    explorer.note({ kind: 'return', node, candidates: candidates.slice(0, CANDIDATES_TOLD) });
  }
}

const MOST_TRANSITIONS_TRIED = 50_000;

/** A preset cover must serve every submachine: the union of their covers does, and the largest is a lower bound. */
function presetCover(machine: NamedNfsm): Baseline {
  const { nfsm } = machine;
  const most = Math.ceil(MOST_TRANSITIONS_TRIED / nfsm.moves.length);
  const union = inputTree(nfsm.inputCount);
  let leastLength = 0;
  for (const submachine of someSubmachines(nfsm, most, new Random(DEFAULT_SEED))) {
    const { tree, chosen } = coverOf(machine, submachine);
    union.addTests(wordsIn(tree));
    leastLength = Math.max(leastLength, chosen.size + 1);
  }
  return { size: submachineCount(nfsm.moves) <= most ? union.measures : undefined, leastLength };
}

function coverOf(machine: NamedNfsm, { initial, inputCount, next, output }: Mealy): Explorer {
  const explorer = new Explorer(machine, new Meter(), Infinity);
  const { inputs, outputs } = machine.names;
  const experiment = cover(explorer);
  let state = initial;
  for (let turn = experiment.next(); !turn.done;) {
    const cell =
      typeof turn.value === 'string' ? state * inputCount + inputs.indexOf(turn.value) : undefined;
    state = cell === undefined ? initial : next[cell];
    turn = experiment.next(cell === undefined ? '' : outputs[output[cell]]);
  }
  return explorer;
}
