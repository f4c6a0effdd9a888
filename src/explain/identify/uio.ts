import { standingAfter } from '../../core/identify/exclusion';
import type { Word } from '../../core/machine/mealy';
import type { Walkthrough } from '../step';
import { counted, say, term, type Fragment, type Text } from '../text';
import { CUTS, cappedList, Narrator, verb } from './narrator';
import { walkthroughOf, type Scene } from './scene';
import { lengthPhase, nodeFacts, SearchLog, type NodeFact } from './search-log';
import type * as Study from './studies';

const goalOf = ({ circuits }: Study.Uio): 'UIO circuit' | 'UIO' =>
  circuits ? 'UIO circuit' : 'UIO';

export function uioVerdict(study: Study.Uio): Text {
  const speak = new Narrator(study);
  const [state, goal] = [speak.state(study.state), goalOf(study)];
  const { result } = study.search;
  if (result.kind === 'none') return say`${state} has no ${term(goal)}. The search proves it.`;
  if (result.kind === 'unknown') {
    return say`No ${term(goal)} of ${state} was found before ${CUTS[result.cut]}. One may still exist.`;
  }
  const { words, cut } = result;
  if (words[0].length === 0)
    return say`${state} is the only state, so it takes no input to identify it.`;
  const pairs = (word: Word): Fragment => speak.pairs(study.state, word);
  const first = say`A shortest ${term(goal)} of ${state} is ${pairs(words[0])}.`;
  const next =
    words.length > 1
      ? say` Then come ${cappedList(words.slice(1), pairs, ' · ', study.most)}.`
      : [];
  if (words.length === study.most) return say`${first}${next}`;
  const rest = cut
    ? `No more were found before ${CUTS[cut]}`
    : 'Any other only continues one of these';
  return say`${first}${next} ${rest}.`;
}

/** Chun and Amer's Algorithm 2, node by node. */
export function uioWalkthrough(study: Study.Uio): Walkthrough<Scene> {
  const speak = new Narrator(study);
  const { mealy, state } = study;
  const log = new SearchLog(speak, study.search, {
    title: 'Search tree',
    legend: 'c is where the state is now, and P where its rivals are.',
    found: goalOf(study),
    node: (word) => {
      const { current, undecided, merged } = standingAfter(mealy, state, word);
      const places = new Set([...undecided.map(({ at }) => at), ...merged.map(() => current)]);
      const rivals = speak.set([...places].sort((a, b) => a - b));
      return {
        edge: speak.lastPair(state, word),
        label: say`c ${speak.state(current)}  P ${rivals}`,
      };
    },
  });
  const start = (): Scene => ({
    heading: [`Search for a ${goalOf(study)}`],
    text: say`We look for inputs that only ${speak.state(state)} answers as it does, shortest first.
      Every other state is a rival. Each node shows where ${speak.state(state)} is by then (c), and
      where the rivals are that have answered alike (P). We want P empty${study.circuits ? ', with c back at the start' : ''}.`,
    trees: [log.figureAt(0, false)],
    ...speak.race(state, []),
  });
  const steps = nodeFacts(log.facts).map((fact, index) => {
    const word = log.words[fact.node];
    const scene = (): Scene => ({
      heading: say`Try ${speak.word(word)}`,
      text: say`${speak.lastInput(state, word)} ${outcome(study, speak, log, fact)}`,
      trees: [log.figureAt(index + 1, true)],
      ...speak.race(state, word),
    });
    return { phase: lengthPhase(word), scene };
  });
  return walkthroughOf([
    { phase: 'Start', scene: start },
    ...steps,
    { phase: 'Result', scene: () => finish(study, speak, log) },
  ]);
}

function outcome(study: Study.Uio, speak: Narrator, log: SearchLog, fact: NodeFact): Text {
  const word = log.words[fact.node];
  const { current, undecided, merged } = standingAfter(study.mealy, study.state, word);
  const state = speak.state(study.state);
  switch (fact.fate) {
    case 'found':
      return say`No rival is left${study.circuits ? say` and we are back in ${state}` : []}, so
        ${speak.word(word)} is a ${term(goalOf(study))}.`;
    case 'merged':
      return say`But ${speak.allOf(merged)} ${verb(merged.length, 'have', 'has')} answered alike and
        ${verb(merged.length, 'are', 'is')} now in ${speak.state(current)} too. Nothing can tell them
        from ${state} after that, so the branch ends.`;
    case 'repeated':
      return say`The search had the same c and P at ${log.spell([fact.twin ?? 0])}${
        study.most > 1 ? `, and has gone on from them ${study.most} times` : ''
      }. Nothing shorter can follow here, so the branch ends.`;
    default:
      return undecided.length === 0
        ? say`No rival is left, but a circuit must return to ${state}, so the node joins the queue.`
        : say`${speak.allOf(undecided.map(({ origin }) => origin))} ${verb(undecided.length, 'are', 'is')}
            still alike, so the node joins the queue.`;
  }
}

function finish(study: Study.Uio, speak: Narrator, log: SearchLog): Scene {
  const { result } = study.search;
  const { unpruned } = study;
  const words = result.kind === 'found' ? result.words : [];
  const nodes = counted(result.nodes, 'node');
  const verdict =
    result.kind === 'none'
      ? say`Every branch has ended and none has led to a ${goalOf(study)}, so
          ${speak.state(study.state)} has none.`
      : uioVerdict(study);
  const comparison =
    unpruned.kind === 'unknown' || (unpruned.kind === 'found' && unpruned.cut)
      ? `had made ${counted(unpruned.nodes, 'node')} and was not done when ${CUTS[unpruned.cut ?? 'budget']}`
      : `makes ${counted(unpruned.nodes, 'node')}`;
  return {
    heading: ['Result'],
    text: say`${verdict} This search made ${nodes}. Sabnani and Dahbura’s, which does not end a branch
      when it merges or repeats, ${comparison}.`,
    trees: [log.finalFigure(words, [`${nodes}.`])],
    ...speak.race(study.state, words.at(0) ?? []),
  };
}
