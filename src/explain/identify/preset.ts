import { groupBy, range } from '../../core/collections';
import { responseTo, stateAfter, type State, type Word } from '../../core/machine/mealy';
import { tableOf, type Walkthrough } from '../step';
import { counted, say, term, type Text } from '../text';
import { CUTS, cappedList, Narrator } from './narrator';
import { explainObstacle, mergedBy, merging, obstacleTable } from './obstacle';
import { walkthroughOf, type Scene } from './scene';
import { lengthPhase, nodeFacts, SearchLog, type NodeFact } from './search-log';
import type * as Study from './studies';

const PRESET = term('distinguishing sequence', 'preset distinguishing sequence');
const GROUPS_IN_A_NODE = 3;

export function presetVerdict(study: Study.Preset): Text {
  const { result } = study.search;
  if (result.kind === 'unknown') {
    return say`No ${PRESET} was found before ${CUTS[result.cut]}. One may still exist.`;
  }
  if (result.kind === 'found') {
    if (result.word.length === 0) return say`With one state, the ${PRESET} is empty.`;
    return say`Every state answers ${new Narrator(study).word(result.word)} differently. With
      ${counted(result.word.length, 'input')}, it is a shortest ${PRESET}.`;
  }
  return result.reason.kind === 'exhausted'
    ? say`There is no ${PRESET}: every fixed sequence merges two states or gets no further.`
    : say`There is no ${PRESET}, since there is not even an adaptive one.`;
}

/** The successor tree, node by node. */
export function presetWalkthrough(study: Study.Preset): Walkthrough<Scene> {
  const speak = new Narrator(study);
  const states = range(study.mealy.stateCount);
  const log = new SearchLog(speak, study.search, {
    title: 'Search tree',
    legend: 'Each group is where the states are that have answered alike.',
    found: 'distinguishes',
    node: (word) => {
      const places = groupsAfter(speak, word).map((group) =>
        group.map((state) => stateAfter(study.mealy, state, word)).sort((a, b) => a - b),
      );
      const groups = cappedList(places, (group) => speak.set(group), ' ', GROUPS_IN_A_NODE);
      return {
        edge: word.length > 0 ? [speak.word(word.slice(-1))] : [],
        label: places.length > 0 ? groups : ['all told apart'],
      };
    },
  });
  const start = (): Scene => ({
    heading: ['Search for a preset distinguishing sequence'],
    text: say`We look for one sequence that every state answers differently, shortest first. Each node
      shows the groups of states that have answered alike so far, by where they are now. A state that
      is alone is identified, and left out.`,
    trees: [log.figureAt(0, false)],
    ...speak.runs(states, []),
  });
  const steps = nodeFacts(log.facts).map((fact, index) => {
    const word = log.words[fact.node];
    const scene = (): Scene => ({
      heading: say`Try ${speak.word(word)}`,
      text: outcome(speak, log, fact),
      trees: [log.figureAt(index + 1, true)],
      ...speak.runs(mergedBy(speak, states, word) ?? groupsAfter(speak, word).flat(), word),
    });
    return { phase: lengthPhase(word), scene };
  });
  return walkthroughOf([
    { phase: 'Start', scene: start },
    ...steps,
    { phase: 'Result', scene: () => finish(study, speak, log) },
  ]);
}

/** The states, by where they began, that some other state has matched so far. */
function groupsAfter({ mealy }: Narrator, word: Word): State[][] {
  const groups = groupBy(range(mealy.stateCount), (state) => responseTo(mealy, state, word).join());
  return [...groups.values()].filter(({ length }) => length > 1);
}

function outcome(speak: Narrator, log: SearchLog, fact: NodeFact): Text {
  const word = log.words[fact.node];
  const groups = groupsAfter(speak, word);
  const pair = mergedBy(speak, groups.flat(), word);
  if (pair) {
    return say`On ${speak.word(word)}, ${merging(speak, pair, word)}. Nothing can tell them apart
      after that, so the branch ends.`;
  }
  if (groups.length === 0) return say`No two states answer ${speak.word(word)} alike.`;
  const others =
    groups.length > 1 ? `, as do the states of ${counted(groups.length - 1, 'more group')}` : '';
  const alike = say`${speak.allOf(groups[0])} answer ${speak.word(word)} alike${others}.`;
  return fact.fate === 'repeated'
    ? say`${alike} The search had the same groups at ${log.spell([fact.twin ?? 0])}, so the branch ends.`
    : say`${alike} No two have merged, so the node joins the queue.`;
}

function finish(study: Study.Preset, speak: Narrator, log: SearchLog): Scene {
  const { result, isCapped } = study.search;
  const scene = { heading: ['Result'], text: presetVerdict(study) };
  if (result.kind === 'none' && result.reason.kind !== 'exhausted') {
    const note = isCapped ? 'The search would go on.' : 'Every branch has ended.';
    return {
      ...scene,
      text: say`${scene.text} ${explainObstacle(speak, result.reason)}`,
      exhibit: obstacleTable(speak, result.reason),
      trees: [log.finalFigure([], [note])],
    };
  }
  const words = result.kind === 'found' ? [result.word] : [];
  const trees = [log.finalFigure(words, [`${counted(result.nodes, 'node')}.`])];
  if (result.kind !== 'found') return { ...scene, trees };
  const exhibit = tableOf(['State', 'Answer'], range(study.mealy.stateCount), (state) => [
    [speak.state(state)],
    [speak.response(state, result.word)],
  ]);
  return { ...scene, trees, exhibit };
}
