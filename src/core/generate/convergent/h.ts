import { NONE } from '../../collections';
import { transitionsOutside } from '../../identify/cover';
import { LIMITS } from '../../limits';
import type { Transition } from '../../machine/mealy';
import { ConvergentGraph } from '../../suite/convergent-graph';
import type { TreeNode } from '../../suite/tree';
import { estimateLikeHsi } from '../estimate';
import { COMPLETE_METHOD, type Construction, type Evidence, type Method } from '../method';
import { addStateCover, identifyStates, verifyTransitions } from '../stages';
import { traversalSet } from '../traversal';
import { distinguisher, type Distinguish } from './distinguish';
import type { GraphConstruction } from './hang';

/**
 * S · X^≤k+1 with separating sequences chosen as needed: each of its nodes is separated from the
 * cover's nodes, and from its own prefixes beyond the cover, wherever their states differ.
 */
export const h: Method = {
  ...COMPLETE_METHOD,
  id: 'h',
  name: 'H',
  citation: 'Dorofeeva, El-Fakih and Yevtushenko 2005',
  stateLimit: LIMITS.pairwiseStates,
  endings: ['harmonised'],
  estimate: estimateLikeHsi,
  build,
};

function build(construction: Construction): Evidence {
  const { mealy, blocks, tree } = construction;
  const coverNodes = addStateCover(construction);
  // H proves no convergence, so this graph is never folded: each class is one node.
  const withGraph = { ...construction, graph: new ConvergentGraph(tree, coverNodes) };
  const cover = blocks.cover.order.map((state) => coverNodes[state]);
  const distinguish = distinguisher(withGraph, cover);
  identifyStates(construction, (state) => distinguish(coverNodes[state]));
  verifyTransitions(construction, transitionsOutside(mealy, blocks.cover), (transition) => {
    verify(withGraph, transition, distinguish);
  });
  return {};
}

/** Deeper nodes are separated first: what follows them often separates their prefixes as well. */
function verify(
  construction: GraphConstruction,
  transition: Transition,
  distinguish: Distinguish,
): void {
  const { mealy, extra, graph, recorder } = construction;
  const path: TreeNode[] = [];
  const backUpTo = (length: number): void => {
    while (path.length > length) distinguish(path.pop() ?? NONE, path);
  };
  for (const word of traversalSet(mealy.inputCount, extra)) {
    backUpTo(word.length);
    const parent = path.at(-1) ?? graph.anchors[transition.state];
    const node = graph.write(parent, parent, [word.at(-1) ?? transition.input]);
    path.push(node);
    recorder?.detail?.add({ kind: 'traverse', node, beyond: path.length });
  }
  backUpTo(0);
}
