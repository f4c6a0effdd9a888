import { NONE } from '../../collections';
import { LIMITS } from '../../limits';
import { nextState, type Input, type Transition } from '../../machine/mealy';
import { ConvergentGraph, type NodeClass } from '../../suite/convergent-graph';
import { estimateLikeHsi } from '../estimate';
import type { Side } from '../facts';
import { COMPLETE_METHOD, type Construction, type Evidence, type Method } from '../method';
import { addStateCover, identifyStates, shallowestFirst, verifyTransitions } from '../stages';
import { traversalSet } from '../traversal';
import { distinguisher, type Distinguish } from './distinguish';
import { hang, type GraphConstruction } from './hang';

/** SPY's proofs of convergence, with separating sequences chosen as needed, as in H. */
export const spyh: Method = {
  ...COMPLETE_METHOD,
  id: 'spyh',
  name: 'SPYH',
  citation: 'Soucha and Bogdanov 2018',
  stateLimit: LIMITS.pairwiseStates,
  endings: ['harmonised'],
  estimate: estimateLikeHsi,
  build,
};

function build(construction: Construction): Evidence {
  const { blocks, tree } = construction;
  const anchors = addStateCover(construction);
  const withGraph = { ...construction, graph: new ConvergentGraph(tree, anchors) };
  const cover = blocks.cover.order.map((state) => anchors[state]);
  const distinguish = distinguisher(withGraph, cover);
  identifyStates(construction, (state) => distinguish(anchors[state]));
  const verified = shallowestFirst(construction);
  verifyTransitions(construction, verified, (transition) =>
    verify(withGraph, transition, distinguish),
  );
  return { verified };
}

/**
 * Follows every sequence of up to k inputs after the transition and after its target. Each class on
 * the way is separated from the anchors and from the classes before it, on either side.
 */
function verify(
  construction: GraphConstruction,
  transition: Transition,
  distinguish: Distinguish,
): void {
  const { mealy, extra, graph } = construction;
  const { state, input } = transition;
  const path: [NodeClass, NodeClass][] = [];
  for (const word of traversalSet(mealy.inputCount, extra)) {
    path.length = word.length;
    const before = path.at(-1);
    const sides: [NodeClass, NodeClass] = before
      ? [
          follow(construction, before[0], word[word.length - 1], 'transition'),
          follow(construction, before[1], word[word.length - 1], 'target'),
        ]
      : [
          follow(construction, graph.anchors[state], input, 'transition'),
          graph.anchors[nextState(mealy, state, input)],
        ];
    const isOpen = (nodeClass: NodeClass): boolean => !graph.isAnchor(nodeClass);
    const earlier: NodeClass[] = [];
    for (const pair of path) for (const side of pair) if (isOpen(side)) earlier.push(side);
    for (const side of sides.filter(isOpen)) distinguish(side, earlier);
    path.push(sides);
  }
  graph.fold(transition);
}

function follow(
  construction: GraphConstruction,
  nodeClass: NodeClass,
  input: Input,
  side: Side,
): NodeClass {
  const { graph } = construction;
  if (graph.successor(nodeClass, input) === NONE) {
    hang(construction, nodeClass, [input], { kind: 'traverse', side });
  }
  return graph.successor(nodeClass, input);
}
