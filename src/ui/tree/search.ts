import { outputInto } from '../../core/suite/paths';
import type { Specification } from '../../core/suite/specification';
import { ROOT, type Tree, type TreeNode } from '../../core/suite/tree';
import { splitInputs } from '../shared/prose/split-inputs';
import { nodesAlong } from './navigation';

export interface Searchable {
  readonly specification: Specification;
  readonly tree: Tree;
  readonly nodeCount: number;
}

/**
 * The next node after `from` that matches: one that a sequence of several inputs leads to, or
 * whose state, input or output is named by the query. Whole names go before parts of names.
 */
export function findNode(scope: Searchable, query: string, from: TreeNode): TreeNode | undefined {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return undefined;
  return (
    nextMatch(scope, from, (name) => name.toLowerCase() === wanted) ??
    followSequence(scope, query) ??
    nextMatch(scope, from, (name) => name.toLowerCase().includes(wanted))
  );
}

function nextMatch(
  { specification: { mealy, names }, tree, nodeCount }: Searchable,
  from: TreeNode,
  matches: (name: string) => boolean,
): TreeNode | undefined {
  const [states, inputs, outputs] = [names.states, names.inputs, names.outputs].map((list) =>
    list.map(matches),
  );
  if (![states, inputs, outputs].some((list) => list.includes(true))) return undefined;
  for (let offset = 1; offset <= nodeCount; offset++) {
    const node = (from + offset) % nodeCount;
    if (states[tree.state[node]]) return node;
    if (node === ROOT) continue;
    const input = tree.input[node];
    if (inputs[input] || outputs[outputInto(mealy, tree, node)]) return node;
  }
  return undefined;
}

function followSequence(
  { specification, tree, nodeCount }: Searchable,
  query: string,
): TreeNode | undefined {
  const { word, rest } = splitInputs(specification.names.inputs, query);
  const nodes = nodesAlong(tree, nodeCount, word);
  return rest === '' && nodes.length === word.length ? nodes.at(-1) : undefined;
}
