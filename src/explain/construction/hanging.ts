import type { FactOf } from '../../core/generate/facts';
import { stateAfter } from '../../core/machine/mealy';
import { nodeAfter, wordOf } from '../../core/suite/paths';
import { cheapestPlace, type Place } from '../../core/suite/placement';
import { ROOT } from '../../core/suite/tree';
import { tableOf, type Exhibit, type Narration } from '../step';
import { counted, say, term, type Text } from '../text';
import type { Scene } from './scene';

type Hang = FactOf<'hang'>;

/** Why a sequence is needed after a class, and why it was hung where it was. */
export function narrateHang(scene: Scene, fact: Hang): Narration {
  const { after, word, places, end } = fact;
  const need = say`${whyNeeded(scene, fact)} ${scene.word(word)} after ${scene.node(after)}.`;
  if (places.length === 0) {
    return {
      text: say`${need} ${whyPresent(scene, fact)}`,
      trace: { word: [...wordOf(scene.tree, after), ...word], stressFrom: scene.tree.depth[after] },
      marked: [after],
    };
  }
  const chosen = cheapestPlace(places);
  return {
    text: say`${need} ${whyThere(scene, fact, chosen)}`,
    trace: scene.traceTo(end, word.length - chosen.done),
    marked: [after, ...places.map(({ node }) => node)],
    exhibit: scene.suite.verified && compare(scene, fact, chosen),
  };
}

function whyNeeded(scene: Scene, { after, word, purpose }: Hang): Text {
  switch (purpose.kind) {
    case 'traverse':
      return purpose.side === 'target'
        ? say`To compare with the transition's target, we need`
        : say`To see what happens next, we need`;
    case 'separate': {
      const lead = word.slice(0, purpose.lead ?? 0);
      const subject = scene.state(stateAfter(scene.mealy, scene.tree.state[after], lead));
      const where = lead.length > 0 ? say`, where ${scene.word(lead)} should lead,` : [];
      return say`To tell ${subject}${where} from ${scene.stateAt(purpose.from)}, we need`;
    }
    case 'identify': {
      const lead = purpose.traversal.length + (purpose.side === 'transition' ? 1 : 0);
      if (lead === word.length) return say`To see the outputs, we need`;
      const reached = stateAfter(scene.mealy, scene.tree.state[after], word.slice(0, lead));
      const ending = say`${scene.word(word.slice(lead))} helps to identify ${scene.state(reached)}`;
      if (lead === 0) return say`${ending}, the transition's target. So we need`;
      const side = purpose.side === 'target' ? ', starting from the transition’s target' : '';
      return say`${ending}, where ${scene.word(word.slice(0, lead))} should lead${side}. So we need`;
    }
  }
}

function whyPresent(scene: Scene, { after, word, end }: Hang): Text {
  return nodeAfter(scene.tree, after, word) === end
    ? say`A test already has it, so it costs nothing.`
    : say`It is already there on tests that ${term('convergent', 'converge')} with this one, so it
        costs nothing.`;
}

function whyThere(scene: Scene, { after, word }: Hang, place: Place): Text {
  const rest = scene.word(word.slice(place.done));
  if (place.way)
    return say`The test ${scene.node(place.node)} ends in ${scene.stateAt(place.node)}, and ${scene.word(place.way)} is proved to lead from there to the right place. That is cheaper than a reset, so we extend it by that and by ${rest}.`;
  const isLiteral = nodeAfter(scene.tree, after, word.slice(0, place.done)) === place.node;
  if (!place.extendsTest || place.node === ROOT) {
    const from = isLiteral
      ? []
      : say` from ${scene.node(place.node)}, which is proved to be the same place`;
    return say`No test can be extended more cheaply, so we start a new one${from}.`;
  }
  if (place.node === after) return say`A test ends there, so we extend it.`;
  if (isLiteral) return say`A test ends at ${scene.node(place.node)}, so we extend it by ${rest}.`;
  if (place.done > 0) {
    return say`Its beginning, ${scene.word(word.slice(0, place.done))}, is already tested. The test
      ${scene.node(place.node)} is proved to end where that leads, so we extend it by ${rest} instead of starting a new test.`;
  }
  return say`The test ${scene.node(place.node)} is proved to end in the same state, so we
    extend it by ${rest} instead of starting a new test.`;
}

/** The places on offer, and beside them what a new test would have cost. */
function compare(scene: Scene, { after, word, places }: Hang, chosen: Place): Exhibit {
  const cost = scene.tree.depth[after] + 1 + word.length;
  const newTest = { node: after, nodeClass: after, done: 0, extendsTest: false, cost };
  const rows = places[0].extendsTest && after !== ROOT ? [...places, newTest] : places;
  const cellsOf = ({ node, done, way = [], extendsTest, cost }: Place): Text[] => [
    extendsTest && node !== ROOT
      ? say`Extend ${scene.node(node)}`
      : say`New test after ${scene.node(node)}`,
    [scene.word([...way, ...word.slice(done)])],
    extendsTest ? [counted(cost, 'input')] : say`${counted(cost - 1, 'input')} and a reset`,
  ];
  return tableOf(['Where it could hang', 'By', 'Cost'], rows, cellsOf, chosen);
}
