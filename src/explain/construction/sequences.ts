import { distinctBy } from '../../core/collections';
import type { EndingKind, FactOf } from '../../core/generate/facts';
import { separatingPrefix, type State, type Word } from '../../core/machine/mealy';
import { isPrefix } from '../../core/machine/words';
import { tableOf, type Narration } from '../step';
import { counted, listOf, say, term, type Text } from '../text';
import type { Scene } from './scene';

const ENDING_SOURCES: Record<Exclude<EndingKind, 'all-uios' | 'own-uio'>, Text> = {
  characterising: say`from the ${term('characterising set')}`,
  'within-characterising': say`from the part of the ${term('characterising set')} that it needs`,
  harmonised: say`from its ${term('identifier')}`,
  distinguishing: say`the ${term('distinguishing sequence')}`,
  adaptive: say`its way down the ${term('splitting tree')}`,
};

function sourceOf(scene: Scene, ending: EndingKind, state: State, word: Word): Text {
  if (ending !== 'all-uios' && ending !== 'own-uio') return ENDING_SOURCES[ending];
  const identifiers = scene.suite.identifiers ?? [];
  const has = (words: readonly Word[]): boolean => words.some((own) => isPrefix(own, word));
  if (has(identifiers[state])) {
    const kind =
      identifiers[state].length > 1
        ? say`one of its ${term('partial UIO', 'partial UIOs')}`
        : say`its ${term('UIO')}`;
    return ending === 'own-uio' ? kind : say`which has ${kind} in it`;
  }
  return say`which serves to identify ${scene.state(identifiers.findIndex(has))}`;
}

export function narrateTraverse(
  scene: Scene,
  { node, beyond }: FactOf<'traverse'>,
  isNew: boolean,
): Narration {
  const [parent, input] = [scene.tree.parent[node], scene.word([scene.tree.input[node]])];
  const reason =
    beyond === 1
      ? say`To try the transition, ${input} must follow ${scene.node(parent)}.`
      : say`After ${scene.node(parent)} the implementation may be in an
          ${term('extra states', 'extra state')} that only looks like ${scene.stateAt(parent)}, so
          every input must be tried there too. Now ${input}.`;
  return {
    text: say`${reason} ${isNew ? 'We add it.' : 'An earlier test already does this.'}`,
    trace: scene.traceTo(node, 1),
  };
}

export function narrateEnding(
  scene: Scene,
  { node, word, ending, end }: FactOf<'ending'>,
  isNew: boolean,
): Narration {
  const state = scene.tree.state[node];
  const rivals = scene.ruledOut(state, word);
  const effect =
    rivals.length > 0
      ? say`Its answer rules out ${scene.allOf(rivals)}.`
      : say`It rules out no state here, but the method applies it everywhere.`;
  return {
    text: say`After ${scene.node(node)} we should be in ${scene.state(state)}. To check, we
      ${isNew ? 'add' : 'need'} ${scene.word(word)}, ${sourceOf(scene, ending, state, word)}${isNew ? '' : ', and the tree already has it'}.
      ${effect}`,
    trace: scene.traceTo(end, word.length),
    marked: [node],
    exhibit: scene.responses(state, word, rivals),
  };
}

export function narrateChoice(scene: Scene, fact: FactOf<'choose'>): Narration {
  const { node, rivals, rivalCount, chosen } = fact;
  const state = scene.tree.state[node];
  const rivalTexts = rivals.map((rival) =>
    scene.tree.depth[rival] > scene.cover.depth[scene.tree.state[rival]]
      ? say`the ${scene.stateAt(rival)} after ${scene.node(rival)}`
      : [scene.stateAt(rival)],
  );
  const candidates = distinctBy(fact.candidates, ({ word }) => word.join());
  const separated = [...new Set(rivals.map((rival) => scene.tree.state[rival]))].filter(
    (rival) => separatingPrefix(scene.mealy, state, rival, chosen.word) > 0,
  );
  return {
    text: say`After ${scene.node(node)} we should be in ${scene.state(state)}, but no test yet tells
      that from ${listOf(rivalTexts, rivalCount)}. We pick ${scene.word(chosen.word)}, which
      ${whatItSeparates(fact)}${candidates.length > 1 ? '; no candidate separates more' : ''}.`,
    trace: scene.traceTo(node, 0),
    marked: [node, ...rivals],
    exhibit:
      candidates.length === 1
        ? scene.responses(state, chosen.word, separated)
        : tableOf(
            ['Candidate', 'Separates', 'Adds to the length'],
            candidates,
            ({ word, separates, cost }) => [
              [scene.word(word)],
              say`${separates} of ${rivalCount}`,
              say`+${cost}`,
            ],
            candidates.find(({ word }) => word.join() === chosen.word.join()),
          ),
  };
}

function whatItSeparates({ chosen: { separates }, rivalCount }: FactOf<'choose'>): string {
  if (rivalCount === 1) return 'the two answer differently';
  if (rivalCount === 2 && separates === 2) return 'separates it from both';
  return `separates it from ${separates === rivalCount ? 'all' : `${separates} of the`} ${counted(rivalCount, 'rival')}`;
}

export function narrateAlreadySeparated(
  scene: Scene,
  { node, example }: FactOf<'already-separated'>,
): Narration {
  const state = scene.tree.state[node];
  const reason = example
    ? say`The tests already tell that from every other state: from ${scene.state(example.rival)} by
        ${scene.word(example.word)}.`
    : say`There is no other state to tell that from.`;
  return {
    text: say`After ${scene.node(node)} we should be in ${scene.state(state)}. ${reason} Nothing
      needs to be added.`,
    trace: scene.traceTo(node, 0),
    marked: [node],
    exhibit: example && scene.responses(state, example.word, [example.rival]),
  };
}
