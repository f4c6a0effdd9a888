import { transitionsOutside } from '../identify/cover';
import { nextState, type State, type Transition, type Word } from '../machine/mealy';
import { ROOT, type TreeNode } from '../suite/tree';
import type { EndingKind } from './facts';
import type { Construction, Task } from './method';

/** Adds the access sequence of every state, and returns the node of each. */
export function addStateCover({ blocks: { cover }, tree, recorder }: Construction): Int32Array {
  const nodes = new Int32Array(cover.order.length).fill(ROOT);
  for (const state of cover.order.slice(1)) {
    const given = cover.given?.get(state);
    nodes[state] = given
      ? tree.append(ROOT, given)
      : tree.extend(nodes[cover.parent[state]], cover.input[state]);
    recorder?.detail?.add({ kind: 'reach', node: nodes[state] });
  }
  return nodes;
}

/** The stage in which the nodes of the state cover are told apart. */
export function identifyStates(construction: Construction, identify: (state: State) => void): void {
  const { blocks, recorder } = construction;
  recorder?.add({ kind: 'identify-states' });
  blocks.cover.order.forEach((state) => identify(state));
  recorder?.add({ kind: 'states-identified' });
}

/** The stage in which the transitions outside the cover are tested one by one. */
export function verifyTransitions(
  { recorder, onProgress }: Construction,
  transitions: readonly Transition[],
  verify: (transition: Transition) => void,
): void {
  const total = transitions.length;
  transitions.forEach((transition, index) => {
    const of = { number: index + 1, total };
    recorder?.detail?.add({ kind: 'begin', transition, of });
    verify(transition);
    recorder?.milestone(of.number, total)?.add({ kind: 'verified', transition, of });
    onProgress?.(of.number / total);
  });
}

export function endingFor({ blocks }: Task, kind: EndingKind, state: State): readonly Word[] {
  switch (kind) {
    case 'characterising':
      return blocks.characterising();
    case 'within-characterising':
      return blocks.withinCharacterising()[state];
    case 'harmonised':
      return blocks.harmonised()[state];
    case 'all-uios':
      return blocks.allIdentifying();
    case 'own-uio':
      return blocks.identifying()[state].words;
    case 'distinguishing':
      return [blocks.distinguishing()].flatMap((ds) => (ds.kind === 'found' ? [ds.word] : []));
    case 'adaptive':
      return blocks.adaptive()[state];
  }
}

/** Adds, after a node, the sequences that tell its state from the others. */
export function addEnding(construction: Construction, node: TreeNode, ending: EndingKind): void {
  const { tree, recorder } = construction;
  for (const word of endingFor(construction, ending, tree.state[node])) {
    const end = tree.append(node, word);
    if (end !== node) recorder?.detail?.add({ kind: 'ending', node, word, ending, end });
  }
}

/** Classes near the initial state then fill up early, and offer more places to the rest. */
export function shallowestFirst({ mealy, blocks: { cover } }: Construction): Transition[] {
  const depth = ({ state, input }: Transition): number =>
    cover.depth[state] + cover.depth[nextState(mealy, state, input)];
  return transitionsOutside(mealy, cover).sort((first, second) => depth(first) - depth(second));
}
