/** Tests that are trees, from a document's text. */
import { specificationForTrees } from '../../core/execute/adaptive/adaptive';
import type { TreeTest } from '../../core/execute/tree-test';
import type { CompiledMachine } from '../../core/machine/compile';
import type { NamedNfsm } from '../../core/nfsm/nfsm';
import { explainTreeRefusal } from '../../explain/check/verdict';
import { say } from '../../explain/text';
import { ReadError } from '../../formats/read-error';
import { readTreeTest } from '../../formats/suites/tree-test';
import { declined, type Declined } from './suite-source';

export function treeTestFrom(
  compiled: CompiledMachine,
  text: string,
): { machine: NamedNfsm; test: TreeTest } | Declined {
  const machine = specificationForTrees(compiled);
  if ('refusal' in machine)
    return declined(explainTreeRefusal(compiled, machine.refusal), machine.refusal);
  try {
    return { machine, test: readTreeTest(text, machine) };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { reason: say`This test cannot be read: ${error.message}.` };
  }
}
