import { movesOf, type NamedNfsm } from '../../nfsm/nfsm';
import { inputTree, labelled } from '../../nfsm/possibilities';
import { copyInto, ROOT, type TestTree, type Tree } from '../../suite/tree';

/**
 * Drops the endings on which the specification allows every one of its outputs (Theorem 2.3). An
 * implementation with a further output can then escape.
 */
export function trimmed(machine: NamedNfsm, whole: Tree): TestTree {
  const { nfsm, names } = machine;
  const { specification, tree } = labelled(machine, whole);
  const sets = specification.possibilities?.states ?? [];
  const isKept = new Uint8Array(tree.size);
  for (let node = tree.size - 1; node > ROOT; node--) {
    const allowsAll = (state: number): boolean =>
      movesOf(nfsm, state, tree.input[node]).length === names.outputs.length;
    if (isKept[node] || !sets[tree.state[tree.parent[node]]].every(allowsAll))
      isKept[node] = isKept[tree.parent[node]] = 1;
  }
  const copy = inputTree(nfsm.inputCount, Infinity);
  copyInto(copy, tree, isKept);
  return copy;
}
