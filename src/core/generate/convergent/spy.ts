import { transitionsOutside } from '../../identify/cover';
import { nextState, stateAfter, type Transition } from '../../machine/mealy';
import { ConvergentGraph } from '../../suite/convergent-graph';
import { estimateLikeHsi } from '../estimate';
import { COMPLETE_METHOD, type Construction, type Evidence, type Method } from '../method';
import { HARMONISED_OPTION } from '../options';
import { addEnding, addStateCover, identifyStates, verifyTransitions } from '../stages';
import { traversalSetByLength } from '../traversal';
import { hang, type GraphConstruction } from './hang';

/**
 * HSI's sequences, each hung after any test that is proved to converge with the one that needs it.
 * A transition is verified once every sequence of up to k inputs, with the identifier of the state
 * reached, follows both it and its target (Lemma 3 of the paper).
 */
export const spy: Method = {
  ...COMPLETE_METHOD,
  id: 'spy',
  name: 'SPY',
  citation: 'Simão, Petrenko and Yevtushenko 2009',
  options: [HARMONISED_OPTION],
  endings: ['harmonised'],
  estimate: estimateLikeHsi,
  build,
};

function build(construction: Construction): Evidence {
  const { mealy, blocks, tree } = construction;
  const anchors = addStateCover(construction);
  identifyStates(construction, (state) => addEnding(construction, anchors[state], 'harmonised'));
  const withGraph = { ...construction, graph: new ConvergentGraph(tree, anchors) };
  const verified = transitionsOutside(mealy, blocks.cover);
  verifyTransitions(construction, verified, (transition) => verify(withGraph, transition));
  return { verified };
}

function verify(construction: GraphConstruction, transition: Transition): void {
  const { mealy, extra, blocks, graph } = construction;
  const { state, input } = transition;
  const target = nextState(mealy, state, input);
  for (const word of traversalSetByLength(mealy.inputCount, extra)) {
    const traversal = [...word];
    for (const ending of blocks.harmonised()[stateAfter(mealy, target, traversal)]) {
      const suffix = [...traversal, ...ending];
      const purpose = { kind: 'identify', traversal } as const;
      hang(construction, graph.anchors[state], [input, ...suffix], {
        ...purpose,
        side: 'transition',
      });
      hang(construction, graph.anchors[target], suffix, { ...purpose, side: 'target' });
    }
  }
  graph.fold(transition);
}
