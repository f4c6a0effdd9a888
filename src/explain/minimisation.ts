import { groupBy, range } from '../core/collections';
import type { Names } from '../core/machine/compile';
import { nextState, responseTo, type Mealy, type State } from '../core/machine/mealy';
import type { Refinement } from '../core/machine/refinement';
import { shortestSeparating } from '../core/machine/separating';
import { tableOf, type Telling, type Walkthrough } from './step';
import { counted, say, sequence, stateNamed, term, type Fragment, type Text } from './text';
import { NameVocabulary } from './vocabulary';

export interface MinimisationStep extends Telling {
  /** The groups of states that nothing has told apart so far. */
  readonly groups: readonly (readonly State[])[];
  /** The states that this step is about. */
  readonly states: readonly State[];
}

export interface Minimisation {
  readonly mealy: Mealy;
  readonly names: Names;
  readonly refinement: Refinement;
  readonly reachable: readonly State[];
}

/** One group parting in one round. `lastBlock` is the youngest block that exists after it. */
interface Split {
  readonly round: number;
  readonly block: number;
  readonly lastBlock: number;
}

/** Moore's algorithm, retold from the history that the refinement keeps. */
export function minimisationWalkthrough(subject: Minimisation): Walkthrough<MinimisationStep> {
  const splits = splitsOf(subject);
  const phases = [
    { name: 'Start', firstStep: 0 },
    ...[...groupBy(splits.keys(), (index) => splits[index].round)].map(([round, [first]]) => ({
      name: `Round ${round}`,
      firstStep: first + 1,
    })),
    { name: 'Result', firstStep: splits.length + 1 },
  ];
  const step = (index: number): MinimisationStep => {
    if (index === 0) return start(subject);
    return index > splits.length ? finish(subject) : tell(subject, splits[index - 1]);
  };
  return { stepCount: splits.length + 2, phases, step };
}

/** The splits that part reachable states. Those of one group in one round are numbered in a row. */
function splitsOf({ refinement: { blockOf, parent, round }, reachable }: Minimisation): Split[] {
  const reached = new Int32Array(parent.length);
  for (const state of reachable) reached[blockOf[state]]++;
  const splits: Split[] = [];
  for (let lastBlock = parent.length - 1; lastBlock > 0;) {
    const split = { round: round[lastBlock], block: parent[lastBlock], lastBlock };
    let parts = Math.sign(reached[split.block]);
    for (; parent[lastBlock] === split.block && round[lastBlock] === split.round; lastBlock--) {
      parts += Math.sign(reached[lastBlock]);
      reached[split.block] += reached[lastBlock];
    }
    if (parts > 1) splits.push(split);
  }
  return splits.reverse();
}

function blockAt(
  { blockOf, parent }: Refinement,
  state: State,
  exists: (block: number) => boolean,
): number {
  let block = blockOf[state];
  while (!exists(block)) block = parent[block];
  return block;
}

function groupsUpTo({ refinement, reachable }: Minimisation, lastBlock: number): State[][] {
  return [
    ...groupBy(reachable, (state) =>
      blockAt(refinement, state, (block) => block <= lastBlock),
    ).values(),
  ];
}

function listStates({ names }: Minimisation, states: readonly State[]): Text {
  return new NameVocabulary(names).allOf(states);
}

function start(subject: Minimisation): MinimisationStep {
  const reachable = new Set(subject.reachable);
  const lost = range(subject.mealy.stateCount).filter((state) => !reachable.has(state));
  const dropping =
    lost.length > 0
      ? say`No sequence reaches ${listStates(subject, lost)}, which we leave out. `
      : [];
  return {
    heading: ['Minimise'],
    text: say`${dropping}We put ${counted(reachable.size, 'state')} in one group, and split a group
      whenever an input tells its states apart. States that stay together behave alike.`,
    groups: [subject.reachable],
    states: lost,
  };
}

function tell(subject: Minimisation, { round, block, lastBlock }: Split): MinimisationStep {
  const { mealy, names, refinement } = subject;
  const groups = groupsUpTo(subject, lastBlock);
  const isEarlier = (candidate: number): boolean => refinement.round[candidate] < round;
  const parts = groups.filter(([state]) => blockAt(refinement, state, isEarlier) === block);
  const [first, second] = [parts[0][0], parts[1][0]];
  const word = shortestSeparating(mealy, refinement, first, second);
  const state = (index: State): Fragment => stateNamed(names.states[index]);
  const input = sequence([names.inputs[word[0]]]);
  const answer = (from: State): Fragment =>
    sequence(responseTo(mealy, from, word).map((o) => names.outputs[o]));
  const reason =
    round === 1
      ? say`On ${input}, ${state(first)} answers ${answer(first)} but ${state(second)} answers ${answer(second)}.`
      : say`On ${input}, ${state(first)} goes to ${state(nextState(mealy, first, word[0]))} and
          ${state(second)} goes to ${state(nextState(mealy, second, word[0]))}, which round ${round - 1} told apart.`;
  const spelled = word.map((symbol) => names.inputs[symbol]).join(' ');
  return {
    heading: [`Round ${round}: states that ${counted(round, 'input')} can tell apart`],
    text: say`${reason} So their group splits${parts.length > 2 ? `. Comparing all its states in this way gives ${parts.length} parts` : ''}.`,
    exhibit: tableOf(['Part', `Answer to ${spelled.slice(0, 60)}`], parts, (part) => [
      listStates(subject, part),
      [answer(part[0])],
    ]),
    groups,
    states: parts.flat(),
  };
}

function finish(subject: Minimisation): MinimisationStep {
  const groups = groupsUpTo(subject, Infinity);
  const twins = groups.filter((group) => group.length > 1);
  const result =
    groups.length === subject.mealy.stateCount
      ? say`Every state is alone in its group, so the machine is already ${term('minimal')}.`
      : say`Each group becomes one state of the ${term('minimal')} machine, which has
          ${counted(groups.length, 'state')} instead of ${subject.mealy.stateCount}.`;
  return {
    heading: ['Result'],
    text: say`No input splits any group further. ${result}`,
    groups,
    states: twins.flat(),
  };
}
