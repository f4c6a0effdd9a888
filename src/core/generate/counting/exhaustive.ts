import { range } from '../../collections';
import type { State, Word } from '../../machine/mealy';
import { inputsAt, movesFrom, targetsOf, type StateSet } from '../../nfsm/nfsm';
import { ROOT } from '../../suite/tree';
import type { Counting } from './counting';

/** The baseline: after each access sequence, all defined sequences up to a length. */
export function addAllSequences(
  { nfsm, tree, meter, recorder }: Counting,
  access: ReadonlyMap<State, Word>,
  depth: number,
): void {
  const inputs = range(nfsm.stateCount).map((state) => inputsAt(nfsm, state));
  for (const [state, word] of access) {
    const root = tree.append(ROOT, word);
    const pending = [{ node: root, states: [state] as StateSet, left: depth }];
    for (let at = pending.pop(); at; at = pending.pop()) {
      for (const input of at.left > 0 ? inputs[at.states[0]] : []) {
        meter.spend(30 * at.states.length);
        const states = targetsOf(movesFrom(nfsm, at.states, input));
        pending.push({ node: tree.extend(at.node, input), states, left: at.left - 1 });
      }
    }
    recorder?.add({ kind: 'root', state, node: root });
  }
}
