import { sum } from '../../core/collections';
import { findMethod } from '../../core/generate/catalogue';
import type { Suite } from '../../core/generate/generate';
import { transitionsOutside } from '../../core/identify/cover';
import { nextState, type Transition } from '../../core/machine/mealy';
import type { TreeSize } from '../../core/recorder';
import { pathTo } from '../../core/suite/paths';
import { ROOT, type TreeNode } from '../../core/suite/tree';
import { explainGuarantee } from '../generation';
import { tableOf, type Narration } from '../step';
import { counted, say, strong, term, type Text } from '../text';
import { METHOD_NARRATION } from './methods';
import type { Scene } from './scene';

export function narrateStart(scene: Scene): Narration {
  return {
    text: say`${METHOD_NARRATION[scene.suite.method].idea} Every test starts with a reset, which
      leads to ${scene.stateAt(ROOT)}.`,
    trace: scene.traceTo(ROOT, 0),
  };
}

export function narrateReach(scene: Scene, node: TreeNode): Narration {
  const isChosen = pathTo(scene.tree, node).some((at) =>
    scene.cover.given?.has(scene.tree.state[at]),
  );
  return {
    text: say`To test ${scene.stateAt(node)} we must get there. ${isChosen ? 'The chosen preambles make the way' : 'A shortest way is'}
      ${scene.node(node)}: this is its ${term('access sequence')} in the ${term('state cover')}.`,
    trace: scene.traceTo(node, 1),
  };
}

export function narrateIdentifyStates({ suite, mealy }: Scene): Narration {
  if (mealy.stateCount === 1) return { text: say`With one state, there is none to tell it from.` };
  return {
    text: say`We cannot see the implementation's states, only its outputs. So we must show that the
      access sequences lead to ${mealy.stateCount} different states.
      ${METHOD_NARRATION[suite.method].identifying}`,
  };
}

export function narrateStatesIdentified(scene: Scene): Narration {
  const { mealy, suite, cover } = scene;
  const queue = suite.verified ?? transitionsOutside(mealy, cover);
  const room =
    suite.extra === 0
      ? 'which is all that it may have'
      : `with room for ${counted(suite.extra, 'more', 'more')}`;
  return {
    text: say`An implementation that passes so far has ${counted(mealy.stateCount, 'state')} that we
      can name, ${room}. The cover's own transitions lead to them by definition. That leaves
      ${counted(queue.length, 'transition')} to verify.`,
    exhibit: tableOf(['To verify, in order', 'Should lead to'], queue, (transition) => [
      scene.transition(transition),
      [scene.state(nextState(mealy, transition.state, transition.input))],
    ]),
  };
}

export function narrateBegin(scene: Scene, transition: Transition): Narration {
  const { state, input } = transition;
  const target = scene.state(nextState(scene.mealy, state, input));
  return {
    text: say`In ${scene.state(state)}, the input ${scene.word([input])} should answer
      ${scene.response(state, [input])} and lead to ${target}. A wrong output shows at once; a wrong
      target only shows in what follows.${hidingPlaces(scene, [target])}`,
    trace: scene.traceOf(transition),
  };
}

function hidingPlaces({ suite: { extra, verified } }: Scene, target: Text): Text {
  if (extra === 0) return [];
  const sides = verified ? say`, after the transition and after ${target} itself` : [];
  return say` An ${term('extra states', 'extra state')} could pose as ${target} for a while, so we
    also try every way to go on for ${counted(extra, 'input')}${sides}.`;
}

/** `skipped` counts the transitions that were dealt with since the step before. */
export function narrateVerified(scene: Scene, transition: Transition, skipped: number): Narration {
  const { maxStates, verified } = scene.suite;
  const target = scene.state(nextState(scene.mealy, transition.state, transition.input));
  const others = skipped > 0 ? ` So are the ${counted(skipped, 'transition')} before it.` : '';
  const text = verified
    ? say`${scene.transition(transition)} is ${strong('verified')}.${others} If it led anywhere but
        to ${target}, passing these tests would take more than ${counted(maxStates, 'state')}. So
        the tests through it ${term('convergent', 'converge')} with ${target}: their branch folds
        into that state, and can carry later sequences.`
    : say`${scene.transition(transition)} is now tested.${others} A fault that begins with this
        transition has no room to hide within ${counted(maxStates, 'state')}.`;
  return { text, trace: scene.traceOf(transition) };
}

export function narrateFinish({ suite }: Scene, { tests, inputs }: TreeSize): Narration {
  const size = say`${counted(tests, 'test')} with ${counted(inputs, 'input')} in all`;
  return { text: say`${howItEnds(suite)}: ${size}. ${explainGuarantee(suite)}` };
}

function howItEnds({ method, script, order, verified }: Suite): Text {
  if (findMethod(method)?.keepsEveryTest) {
    return say`The tests are to run in this order, and none is dropped for being part of another`;
  }
  if (script) {
    const dropped = sum(script.parts, ({ tests }) => tests) - (order?.length ?? 0);
    return dropped === 0
      ? say`That is the suite`
      : say`We drop ${counted(dropped, 'test')} that others already begin with, and have our suite`;
  }
  const reason = verified
    ? say`Every transition is verified: the ${term('convergent graph')} has become the machine.`
    : say`Every transition is tested.`;
  return say`${reason} Each path from the root to a leaf is a test`;
}
