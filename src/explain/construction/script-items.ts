/** The steps within the stages of a method that writes a script. */
import type { Item, ScriptStage } from '../../core/generate/facts';
import { accessSequence } from '../../core/identify/cover';
import { exclusionSet } from '../../core/identify/exclusion';
import {
  nextState,
  separatingPrefix,
  transitionsAlong,
  type State,
  type Transition,
  type Word,
} from '../../core/machine/mealy';
import { distinctWords } from '../../core/machine/words';
import { endOf, isTransfer, lengthOf, type Leg } from '../../core/suite/script';
import { tableOf, type Narration, type TableExhibit } from '../step';
import { counted, listOf, say, strong, term, type Text } from '../text';
import type { Scene } from './scene';
import { litBy, stripOf, tidied } from './strip';

type ItemOf<Kind extends Item['kind']> = Extract<Item, { kind: Kind }>;

const GRID_SIZE = 6;

export function narrateItem(scene: Scene, stage: ScriptStage, item: Item): Narration {
  switch (item.kind) {
    case 'identifier':
      return narrateIdentifier(scene, item);
    case 'converging':
      return narrateConverging(scene, item.transitions);
    case 'tree-edge':
      return narrateTreeEdge(scene, item);
    case 'state-row':
      return narrateStateRow(scene, item.state);
    case 'tests':
      return { ...showing(scene, item.tests), text: explainTests(scene, stage, item.tests) };
    case 'segment':
      return {
        ...showing(scene, [item.legs]),
        surpluses: item.surpluses,
        text: explainSegment(scene, item.legs),
      };
    case 'trip':
      return {
        ...showing(scene, [item.trip.legs]),
        surpluses: item.surpluses,
        text: explainTrip(scene, item),
      };
    case 'stretch':
      return { ...showing(scene, [item.legs]), text: explainStretch(scene, tidied(item.legs)) };
  }
}

function showing(scene: Scene, rows: readonly (readonly Leg[])[]): Omit<Narration, 'text'> {
  return { exhibit: stripOf(scene, rows), lit: litBy(scene, rows[0]) };
}

function narrateIdentifier(scene: Scene, { state, words }: ItemOf<'identifier'>): Narration {
  const [word] = words;
  const left = (one: Word): State[] => exclusionSet(scene.mealy, state, one);
  const lit = { states: [state], stressed: transitionsAlong(scene.mealy, state, word), path: [] };
  const way = accessSequence(scene.cover, state);
  const preamble = way.length > 0 ? say` Its ${term('preamble')} is ${scene.word(way)}.` : [];
  if (left(word).length > 0) {
    return {
      lit,
      text: say`We have no ${term('UIO')} for ${scene.state(state)}. These
        ${term('partial UIO', 'partial UIOs')} together rule out every other state.${preamble}`,
      exhibit: tableOf(['Partial UIO', 'Cannot rule out'], words, (one) => [
        [scene.word(one)],
        scene.allOf(left(one)),
      ]),
    };
  }
  const others =
    words.length > 1
      ? say` The tour also uses ${listOf(words.slice(1).map((one) => scene.word(one)))}.`
      : [];
  return {
    lit,
    text: say`Only ${scene.state(state)} answers ${scene.word(word)} with
      ${scene.response(state, word)}, so that identifies it.${others}${preamble}`,
    exhibit: scene.responses(state, word, scene.ruledOut(state, word)),
  };
}

function narrateConverging(scene: Scene, transitions: readonly Transition[]): Narration {
  const [{ state, input }] = transitions;
  const target = nextState(scene.mealy, state, input);
  return {
    text: say`${scene.allOf(transitions.map((one) => one.state))} each answer ${scene.word([input])}
      with ${scene.response(state, [input])} and go to ${scene.state(target)}. Afterwards nothing
      shows in which of them the implementation was.`,
    lit: { states: [target], stressed: transitions, path: [] },
  };
}

function narrateTreeEdge(
  scene: Scene,
  { transition, uio, verdict }: ItemOf<'tree-edge'>,
): Narration {
  const { mealy } = scene;
  const target = nextState(mealy, transition.state, transition.input);
  const [output] = scene.outputNames(transition.state, [transition.input]);
  const outputs = scene.outputNames(target, uio);
  const at = uio.findIndex((input, i) => input === transition.input && outputs[i] === output);
  const edge = say`${scene.transition(transition)} answers
    ${scene.response(transition.state, [transition.input])} and leads to ${scene.state(target)}.`;
  const reason = {
    disjoint: say`That pair is not in its UIO ${scene.word(uio)}, so the edge ${strong('joins')} the tree.`,
    unused: say`That pair is in its UIO, but no other state's UIO takes this edge, so it
      ${strong('joins')} the tree by the weaker condition.`,
    refused: say`That pair is in its UIO ${scene.word(uio)}, at input ${at + 1}, and in any other that
      we have. So the edge is ${strong('refused')}.`,
  }[verdict];
  return {
    text: say`${edge} ${reason}`,
    lit: { states: [target], stressed: [transition], path: transitionsAlong(mealy, target, uio) },
    exhibit: {
      kind: 'runs',
      rows: [
        { label: ['UIO'], symbols: scene.inputNames(uio), markedAt: at },
        { label: [scene.state(target)], symbols: outputs, markedAt: at },
      ],
    },
  };
}

function narrateStateRow(scene: Scene, state: State): Narration {
  const { identifiers = [], options } = scene.suite;
  const way = accessSequence(scene.cover, state);
  const own = options.identification === 'rejection' ? [] : say`accept its own identifier, and `;
  const count = distinctWords(identifiers.flat()).length;
  return {
    text: say`After ${way.length > 0 ? scene.word(way) : 'a reset'} we should be in
      ${scene.state(state)}. It must ${own}reject those of the other states by answering them
      otherwise. There ${count === 1 ? 'is' : 'are'} ${counted(count, 'sequence')} in all, each in a
      test of its own.`,
    lit: {
      states: [state],
      stressed: transitionsAlong(scene.mealy, scene.mealy.initial, way),
      path: [],
    },
    exhibit: identificationGrid(scene, state),
  };
}

/** The last few states that have been identified, against the identifiers of a few around them. */
function identificationGrid(scene: Scene, state: State): TableExhibit {
  const { order } = scene.cover;
  const { identifiers = [] } = scene.suite;
  const done = order.indexOf(state) + 1;
  const first = Math.max(0, done - GRID_SIZE);
  const owners = order.slice(first, first + GRID_SIZE);
  const cell = (row: State, owner: State): Text => {
    const differs = (word: Word): boolean => separatingPrefix(scene.mealy, row, owner, word) > 0;
    return [identifiers[owner].some(differs) ? 'rejects' : strong('accepts')];
  };
  return {
    kind: 'table',
    columns: ['In', ...owners.map((owner) => `that of ${scene.names.states[owner]}`)],
    rows: order.slice(first, done).map((row) => ({
      cells: [[scene.state(row)], ...owners.map((owner) => cell(row, owner))],
    })),
    omitted: first,
  };
}

function explainTests(scene: Scene, stage: ScriptStage, tests: readonly (readonly Leg[])[]): Text {
  const [legs] = tests;
  const tested = legs.find(({ role }) => role === 'tested');
  if (!tested) return say`The tour ends in ${scene.state(legs[0].from)}, so we apply its UIO.`;
  const target = scene.state(endOf(scene.mealy, tested));
  const checks = legs.filter(({ role }) => role === 'identifier');
  const place = say`${scene.state(tested.from)} on ${scene.word(tested.word)}`;
  const claim =
    tested.word.length === 0
      ? say`The preamble should lead to ${target}.`
      : say`${stage === 'repairs' ? 'The suite could not yet be proved complete. ' : ''}${place} should lead to ${target}.`;
  if (checks.length > 1) {
    return say`${claim} That state has no UIO, so we chain ${checks.length} sequences, with transfers
      back to it. Such a transfer may bring a wrong state to the right one, and so hide a fault.`;
  }
  if (tests.length > 1) {
    return say`${claim} That state has no UIO, so ${tests.length} tests each rule out some of the others.`;
  }
  if (checks[0].word.length === 0) return say`${claim} There is no other state to mistake it for.`;
  return say`${claim} We check that with ${scene.word(checks[0].word)}, which it answers with
    ${scene.response(checks[0].from, checks[0].word)}.`;
}

function whatIsTested(scene: Scene, [tested, identifier]: readonly Leg[]): Text {
  const hasCheck = identifier?.role === 'identifier' && identifier.word.length > 0;
  const check = hasCheck
    ? say`identify ${scene.state(identifier.from)} by ${scene.word(identifier.word)}`
    : [];
  if (tested.role !== 'tested')
    return say`identify ${scene.state(tested.from)} by ${scene.word(tested.word)}`;
  return say`test ${scene.state(tested.from)} on ${scene.word(tested.word)}${hasCheck ? ', and ' : ''}${check}`;
}

function explainSegment(scene: Scene, legs: readonly Leg[]): Text {
  const [from, to] = [legs[0].from, endOf(scene.mealy, legs[legs.length - 1])];
  const overlaps = legs.filter(({ role }) => role === 'overlap').length;
  const more =
    overlaps > 0 ? say` It runs on into ${counted(overlaps, 'more segment')} that overlap.` : [];
  const effect =
    from === to
      ? say`It ends where it began, so no surplus changes.`
      : say`So ${scene.state(from)} is left once more (−1), and ${scene.state(to)} is entered once more (+1).`;
  const shown = tidied(legs);
  return say`One segment is to ${whatIsTested(scene, shown.length > 0 ? shown : legs)}.${more} ${effect}`;
}

function explainTrip(scene: Scene, { trip, surpluses }: ItemOf<'trip'>): Text {
  const { from, to, legs, times } = trip;
  const hasReset = legs.some(({ role }) => role === 'reset');
  const cost = say`It costs ${counted(lengthOf(legs), 'input')}${hasReset ? ', counting a reset as one' : ''}${
    times > 1 ? `, and we add it ${times} times` : ''
  }.`;
  if (from === to) {
    return say`This round trip from ${scene.state(from)} balances nothing. It starts the tour, or
      joins parts of it that would not meet otherwise. ${cost}`;
  }
  return say`More segments end in ${scene.state(from)} than begin there, and ${scene.state(to)} is
    short of arrivals, so we add a transfer between them.
    ${cost}${surpluses.length === 0 ? ' Now every state is balanced.' : ''}`;
}

function explainStretch(scene: Scene, legs: readonly Leg[]): Text {
  const [overlap] = legs.filter(({ role }) => role === 'overlap');
  if (overlap?.tests) {
    return say`The segment of ${scene.transition(overlap.tests)} has already begun, inside the one
      before. Only ${scene.word(overlap.word)} is left of it.`;
  }
  const ways = legs
    .filter(isTransfer)
    .map(({ role, word }) =>
      role === 'reset' ? say`reset` : say`transfer by ${scene.word(word)}`,
    );
  const segment = legs.filter((leg) => !isTransfer(leg));
  if (segment.length === 0)
    return say`Every segment is done. We ${listOf(ways)} to close the tour.`;
  return ways.length > 0
    ? say`We ${listOf(ways)}. Then we ${whatIsTested(scene, segment)}.`
    : say`The next segment begins right here, and costs no transfer. We ${whatIsTested(scene, segment)}.`;
}
