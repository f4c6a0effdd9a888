/**
 * Detection and diagnosis: each test relies only on transitions that earlier ones have shown to be
 * right, so the first failure points at few suspects. Unlike the printed procedure, phase 1 also
 * applies the UIOs in the initial state; without that, faults escape.
 */
import { NONE } from '../../collections';
import { allTransitions, transitionsOutside, type StateCover } from '../../identify/cover';
import {
  nextState,
  stateAfter,
  transitionsAlong,
  transitionSet,
  type Mealy,
  type State,
  type Transition,
} from '../../machine/mealy';
import type { Identifiers } from '../../machine/words';
import { endOf } from '../../suite/script';
import { nearestFirst, bySource } from '../../tour/nearest';
import { segmentLegs, type Segment } from '../../tour/tour';
import type { Lack } from '../lacks';
import {
  UIO_METHOD,
  type Construction,
  type Evidence,
  type Method,
  type Task,
  type TourReport,
} from '../method';
import { IDENTIFIERS_OPTION, numberOf, type OptionDeclaration } from '../options';
import { estimateIdentification, estimateTests, meanLength, sumOfEstimates } from './estimates';
import * as scripting from './scripting';
import { writeTour } from './touring';
import { tuldTree, type TuldTree, type UioOffer } from './tuld';
import {
  lackOfSingleIdentifiers,
  searchUios,
  singleIdentifiers,
  usesDistinguishing,
} from './uio-sets';

const LONGEST_OPTION: OptionDeclaration = {
  id: 'longest-uio',
  values: ['any'],
  takesNumber: true,
  unless: { id: IDENTIFIERS_OPTION.id, values: ['ds'] },
};

export const dd: Method = {
  ...UIO_METHOD,
  id: 'dd',
  name: 'DD',
  citation: 'Ramalingam, Das and Thulasiraman 1995',
  options: [
    { id: 'variant', values: ['basic', 'minimisation'] },
    IDENTIFIERS_OPTION,
    LONGEST_OPTION,
    { id: 'tuld', values: ['strict', 'weak'] },
  ],
  keepsEveryTest: true,
  guarantee: () => 'complete',
  refusesExtraStates: () => true,
  lack: (task) => lackOfSingleIdentifiers(task) ?? lackOfShortUio(task) ?? lackOfTree(task),
  estimate(task) {
    const identifiers = singleIdentifiers(task);
    return sumOfEstimates(
      estimateIdentification(task, identifiers),
      estimateTests(task, task.mealy.next.length, 1 + meanLength(identifiers)),
    );
  },
  build: (construction) => buildInPhases(construction, treeFor(construction).tree),
};

export function buildInPhases(
  construction: Construction,
  { cover, uios, edges }: TuldTree,
): Evidence {
  const { mealy, options } = construction;
  const identifiers = uios.map((word) => [word]);
  scripting.runStage(construction, 'tuld', edges, (edge) => () => edge);
  scripting.writeIdentification(construction, cover, identifiers);

  const isVariant = options.variant === 'minimisation';
  const uioPaths = uios.flatMap((word, state) => transitionsAlong(mealy, state, word));
  const isOnUio = transitionSet(mealy, isVariant ? [] : uioPaths);
  const outside = transitionsOutside(mealy, cover);
  if (isVariant) {
    scripting.writeTests(construction, 'uio-ends', cover.order, (state) =>
      scripting.testsOfSegment(mealy, cover, endOfUio(mealy, state, identifiers)),
    );
  } else {
    scripting.writeTests(construction, 'uio-transitions', outside.filter(isOnUio), (transition) =>
      scripting.testsOfTransition(mealy, cover, transition, identifiers),
    );
  }
  const rest = outside.filter((transition) => !isOnUio(transition));
  return { cover, identifiers, tour: writeRest(construction, cover, identifiers, rest) };
}

function endOfUio(mealy: Mealy, from: State, identifiers: Identifiers): Segment {
  const [tested] = identifiers[from];
  return { from, tested, identifiers: identifiers[stateAfter(mealy, from, tested)] };
}

/** A transfer is never a transition that is still to be tested. */
function writeRest(
  construction: Construction,
  cover: StateCover,
  identifiers: Identifiers,
  rest: readonly Transition[],
): TourReport | undefined {
  const { mealy } = construction;
  const segments = rest.map((transition) => scripting.segmentFor(mealy, transition, identifiers));
  if (hangTogether(mealy, segments)) {
    const isUntested = transitionSet(mealy, rest);
    const transfers = allTransitions(mealy, cover).filter((transition) => !isUntested(transition));
    return writeTour(construction, { segments, transfers, resets: 'free' });
  }
  scripting.writeTests(construction, 'transitions', segments, (segment) =>
    scripting.testsOfSegment(mealy, cover, segment),
  );
  return undefined;
}

/** Whether the segments, as edges without direction, are connected. */
function hangTogether(mealy: Mealy, segments: readonly Segment[]): boolean {
  const arcs = segments.flatMap((segment) => {
    const [from, to] = [segment.from, endOf(mealy, segmentLegs(mealy, segment)[1])];
    return [
      { from, to, cost: 0 },
      { from: to, to: from, cost: 0 },
    ];
  });
  const leaving = bySource(mealy.stateCount, arcs);
  const start = arcs.slice(0, 1).map(({ from }) => from);
  const reached = [...nearestFirst(start, (state) => leaving[state])];
  return reached.length === leaving.filter(({ length }) => length > 0).length;
}

function lackOfShortUio(task: Task): Lack | undefined {
  const longest = numberOf(LONGEST_OPTION, task.options);
  if (longest === undefined) return undefined;
  const sets = task.blocks.identifying();
  const state = sets.findIndex(({ uios }) => uios.every(({ length }) => length > longest));
  return state === NONE ? undefined : { kind: 'short-uio', state, longest };
}

function lackOfTree(task: Task): Lack | undefined {
  const { tree, isExhaustive } = treeFor(task);
  const refused = tree.edges.map(({ transition: { state, input } }) =>
    nextState(task.mealy, state, input),
  );
  const state = refused.find((target) => tree.cover.depth[target] === NONE);
  return state === undefined ? undefined : { kind: 'tuld', state, isProved: isExhaustive };
}

/** Beyond the UIOs at hand we search for one that avoids the label, unless the user chose them. */
function treeFor(task: Task): { tree: TuldTree; isExhaustive: boolean } {
  const { mealy, blocks, options } = task;
  const longest = numberOf(LONGEST_OPTION, options) ?? Infinity;
  const fixed = usesDistinguishing(task) ? singleIdentifiers(task) : undefined;
  const isWeak = options.tuld === 'weak';
  let isExhaustive = !isWeak;
  const offer: UioOffer = (state, isAllowed) => {
    const { uios, isChosen } = fixed
      ? { uios: fixed[state], isChosen: true }
      : blocks.identifying()[state];
    const known = uios.find(
      (word) => word.length <= longest && transitionsAlong(mealy, state, word).every(isAllowed),
    );
    if (known) return known;
    const result = isChosen ? undefined : searchUios(task, state, isAllowed, { longest });
    isExhaustive &&= result?.kind === 'none';
    return result?.kind === 'found' ? result.words[0] : undefined;
  };
  const tree = tuldTree(mealy, offer, { isWeak });
  return { tree, isExhaustive };
}
