/** What state counting works out before it adds a test. */
import { range } from '../../core/collections';
import type { CountingEvidence } from '../../core/generate/counting/counting';
import type { Suite } from '../../core/generate/generate';
import { SetSpeaker } from '../nfsm/speaker';
import { tableOf, type Narration } from '../step';
import { counted, figure, noun, say, strong, term, type Text } from '../text';

export interface CountingStep extends Narration {
  readonly phase: string;
}

export function countingBlocks(
  suite: Suite,
  counting: CountingEvidence,
  mostRows?: number,
): CountingStep[] {
  const speak = new SetSpeaker(suite.specification.names);
  const context = { suite, counting, speak, mostRows };
  return [
    ...(counting.sets && counting.access.size > 1 ? [setsMet(context)] : []),
    startingStates(context),
    ...(counting.identifiers.length > 0 ? [identifiers(context)] : []),
    ...(counting.copies === undefined ? [] : [copies(suite, counting.copies)]),
    counting.depth === undefined ? thresholds(context) : depth(context),
  ];
}

interface Context {
  readonly suite: Suite;
  readonly counting: CountingEvidence;
  readonly speak: SetSpeaker;
  readonly mostRows?: number;
}

function copies({ maxStates }: Suite, k: number): CountingStep {
  return {
    phase: 'Tell states apart',
    text: say`The bound k is ${k}: of the ${counted(maxStates, 'state')} that the implementation may have,
      the largest set of separable states takes its share, and the rest may be further copies.`,
  };
}

function setsMet({ counting, speak, mostRows }: Context): CountingStep {
  return {
    phase: 'Reach the states',
    text: say`The machine may choose, so an input sequence leads to a set of states. We search these
      sets, shortest sequences first. A state that turns up alone is ${term('d-reachable')}.`,
    exhibit: tableOf(
      ['After', 'It is in one of', ''],
      counting.sets ?? [],
      ({ word, states }) => [
        [speak.word(word)],
        speak.set(states),
        states.length === 1 ? [strong('alone')] : [],
      ],
      undefined,
      mostRows,
    ),
  };
}

function startingStates({ suite, counting: { access }, speak, mostRows }: Context): CountingStep {
  const others = range(suite.specification.possibilities?.nfsm.stateCount ?? 0).filter(
    (state) => !access.has(state),
  );
  const isPlain = suite.options.stage === 'none' || suite.options.counting === 'none';
  return {
    phase: 'Reach the states',
    text: isPlain
      ? say`This baseline starts from the initial state alone.`
      : whyTheseStates(suite, speak, access.size, others),
    exhibit: tableOf(
      ['State', 'Reached by'],
      [...access],
      ([state, word]) => [[speak.state(state)], [speak.word(word)]],
      undefined,
      mostRows,
    ),
    lit: { states: [...access.keys()], stressed: [], path: [] },
  };
}

function whyTheseStates(
  { method }: Suite,
  speak: SetSpeaker,
  count: number,
  others: number[],
): Text {
  if (method === 'partial') {
    const covered = say`${speak.allOf(others)} ${noun(others.length, 'is', 'are')} left out: a state of the core ${term('covers')}
      ${noun(others.length, 'it', 'each')}, so one state of the implementation may serve for both.`;
    return say`The ${term('core')} has ${counted(count, 'state')}. ${others.length > 0 ? covered : 'No state is left out.'}`;
  }
  const unreached = say` No fixed sequence was found that must lead to ${speak.anyOf(others)}, so a correct implementation need not have
    ${noun(others.length, 'it', 'them')} at all.`;
  return say`Branches start from the ${counted(count, 'state')} that we can reach whatever the machine chooses.${others.length > 0 ? unreached : []}`;
}

function identifiers({ suite, counting, speak, mostRows }: Context): CountingStep {
  const reasons: Record<string, Text> = {
    partial: say`Two states are told apart by a sequence that is defined at both, and that they answer
      differently. ${term('compatible', 'Compatible')} states have none.`,
    separable: say`One set of sequences is applied everywhere. It tells ${term('separable')} states apart.`,
    d: say`One set of sequences is applied everywhere, and ${term('d-distinguishable')} states count as different. A
      correct implementation may merge those, so this is not proved.`,
    vk: say`One set of sequences is applied everywhere, and ${term('(V,k)-distinguished')} states count as different. This is not proved.`,
  };
  return {
    phase: 'Tell states apart',
    text:
      reasons[suite.options.apart ?? suite.method] ??
      say`No state of a correct implementation can serve for two ${term('r-distinguishable')} states. These sequences show that it does not.`,
    exhibit: tableOf(
      ['State', 'Sequences'],
      [...counting.identifiers.entries()],
      ([state, words]) => [[speak.state(state)], speak.words(words)],
      undefined,
      mostRows,
    ),
  };
}

function thresholds({
  suite: { maxStates, method },
  counting,
  speak,
  mostRows,
}: Context): CountingStep {
  const { counters, access, areAllCliques } = counting;
  const known = (states: readonly number[]): number =>
    method === 'partial' ? states.length : states.filter((state) => access.has(state)).length;
  const sets =
    counters[0].states.length > 1
      ? 'Each set of states that can be told apart in pairs'
      : 'Each state';
  return {
    phase: 'Set the counters',
    text: say`${sets} gets a counter of visits. On a shortest way to a failure, each visit is to a further state of the
      implementation, beyond those that the access sequences reach. It has only ${maxStates}, so a branch can
      ${strong('stop at the threshold')}.${areAllCliques ? '' : ' There are too many such sets to list. These hold every state, which is enough.'}`,
    exhibit: tableOf(
      ['Counter', 'States', 'Threshold'],
      [...counters.entries()],
      ([index, { states, threshold }]) => [
        [figure(index + 1)],
        speak.set(states),
        say`${maxStates} − ${known(states)} + 1 = ${strong(figure(threshold))}`,
      ],
      undefined,
      mostRows,
    ),
    lit: { states: counters[0].states, stressed: [], path: [] },
  };
}

function depth({ suite, counting }: Context): CountingStep {
  return {
    phase: 'Set the length',
    text: say`The machine and an implementation of ${counted(suite.maxStates, 'state')} have only so many pairs of states, and a shortest way to a
      failure meets none twice. So it is enough to try every defined sequence of up to ${counted(counting.depth ?? 0, 'input')}.`,
  };
}
