/** Re-testing: what changed, which case it is, and why each test is there. */
import { range, groupBy } from '../core/collections';
import type { Suite } from '../core/generate/generate';
import type { Refusal } from '../core/generate/refusal';
import { accessSequence } from '../core/identify/cover';
import { LIMITS } from '../core/limits';
import {
  cellsAlong,
  nextState,
  stateAfter,
  transitionAt,
  type State,
  type Word,
} from '../core/machine/mealy';
import { NO_TESTS, suiteLength, type TreeSize } from '../core/recorder';
import type { Retest } from '../core/retest/cases';
import type { Changes } from '../core/retest/changes';
import type { Admission } from '../core/retest/family';
import type { RetestEvidence } from '../core/retest/retest';
import { SetSpeaker } from './nfsm/speaker';
import {
  phasesOf,
  tableOf,
  type NamedLeg,
  type Narration,
  type Step,
  type Walkthrough,
} from './step';
import { counted, listOf, say, stateNamed, strong, term, type Text } from './text';

export const UNTOUCHED =
  'only the modified transitions were touched, and the old implementation conformed';

export function summariseChanges({
  added,
  changed,
  kinds,
  removed,
  addedStates,
  removedStates,
}: Changes): Text {
  const what = [...groupBy(kinds, (kind) => kind)].map(([kind, { length }]) =>
    length === kinds.length ? kind : `${kind}: ${length}`,
  );
  const parts = [
    [changed.length, 'transition', `changed (${what.join('; ')})`],
    [added.length, 'transition', 'added'],
    [removed.length, 'transition', 'removed'],
    [addedStates.length, 'state', 'added'],
    [removedStates.length, 'state', 'removed'],
  ] as const;
  const some = parts
    .filter(([count]) => count > 0)
    .map(([count, what, how]) => `${counted(count, what)} ${how}`);
  return [some.join(', ') || 'nothing has changed'];
}

export function explainRevisionRefusal(
  refusal: Extract<Refusal, { kind: 'unfit-revision' }>,
): Text {
  const { flaw, alike } = refusal;
  const full = 'Generate a full suite instead.';
  if (flaw === 'too-large')
    return say`Re-testing compares every pair of states, so it takes at most ${LIMITS.retestStates}. ${full}`;
  if (flaw === 'initial')
    return say`The initial state is another one than in the baseline, so nothing is known of the way to any state. ${full}`;
  const version = flaw === 'old' ? 'the baseline' : 'the machine';
  if (!alike)
    return say`Re-testing needs a baseline that is ${term('deterministic')} and ${term('initially connected')}. ${full}`;
  return say`In ${version}, no sequence tells ${listOf(alike.map(stateNamed))} apart. An implementation may have merged them, so we cannot say which of its transitions were touched. ${full}`;
}

/** `best` is the size of Auto's suite for the whole machine. */
export function explainRetestSaving(
  { size, options }: Suite,
  { full, modified }: RetestEvidence,
  best?: TreeSize,
): Text {
  if (modified.length === 0) return [];
  const [length, whole] = [size, full].map(suiteLength);
  const flavour = { hsi: 'HSI', wp: 'Wp', w: 'W' }[options.flavour] ?? '';
  const saving = Math.floor((100 * (whole - length)) / whole);
  const against = say`Its ${term('length')} is ${length}, against ${whole} for the full ${flavour} suite${saving > 0 ? say`: that saves ${strong(`${saving}%`)}` : []}.`;
  if (best && suiteLength(best) <= length)
    return say`${against} ${strong('A full suite is shorter')}, or as short: Auto’s has length ${suiteLength(best)}, and needs no such assumption.`;
  return whole < length
    ? say`${against} ${strong('The full suite is shorter')}, and needs no such assumption.`
    : against;
}

export function explainCase(
  { specification: { names, mealy } }: Suite,
  { case: number, inseparable = [0, 0], reached }: RetestEvidence,
): Text {
  const speak = new SetSpeaker(names);
  if (number === 1)
    return say`${strong('Case 1')}: the unmodified transitions tell all states apart, so only the modified ones need tests.`;
  const unreached = range(mealy.stateCount).filter((state) => !reached.includes(state));
  const pair = say`the unmodified transitions do not tell ${speak.allOf(inseparable)} apart`;
  return number === 2
    ? say`${strong('Case 2')}: ${pair}, but they reach every state. So some states are identified again.`
    : say`${strong('Case 3')}: ${pair}, and do not reach ${speak.anyOf(unreached)}. An implementation could let states swap roles.`;
}

export function retestWalkthrough(suite: Suite, evidence: RetestEvidence): Walkthrough {
  const narrator = new RetestNarrator(suite, evidence);
  const opening = [
    { phase: 'What changed', tell: () => narrator.changes() },
    { phase: 'Which case', tell: () => narrator.whichCase() },
    { phase: 'Which case', tell: () => narrator.cover() },
    ...(evidence.case === 3
      ? [{ phase: 'States that keep their identity', tell: () => narrator.reached() }]
      : []),
    ...evidence.admissions.map((admission) => ({
      phase: 'States that keep their identity',
      tell: () => narrator.admission(admission),
    })),
  ];
  const names = [
    ...opening.map(({ phase }) => phase),
    ...evidence.retests.map(({ purpose }) =>
      purpose === 'identify' ? 'Identify states again' : 'Test transitions',
    ),
    'Finished suite',
  ];
  function step(index: number): Step {
    const [heading, place] = [[names[index]], index - opening.length];
    if (place < 0)
      return {
        ...opening[index].tell(),
        heading,
        size: NO_TESTS,
        untested: index > 0 ? narrator.modifiedAfter(0) : undefined,
      };
    if (place === evidence.retests.length)
      return { heading, size: suite.size, text: narrator.finish() };
    return {
      ...narrator.retest(evidence.retests[place]),
      heading,
      size: evidence.sizes[place],
      untested: narrator.modifiedAfter(place + 1),
    };
  }
  return { stepCount: names.length, phases: phasesOf(names), step };
}

class RetestNarrator extends SetSpeaker {
  private readonly modified: ReadonlySet<number>;

  constructor(
    private readonly suite: Suite,
    private readonly evidence: RetestEvidence,
  ) {
    super(suite.specification.names);
    this.modified = new Set(evidence.modified);
  }

  /** The modified transitions that the first `count` re-tests leave untested. */
  modifiedAfter(count: number): Step['untested'] {
    return this.evidence.retests
      .slice(count)
      .flatMap(({ purpose, state, input = 0 }) => (purpose === 'modified' ? { state, input } : []));
  }

  changes(): Narration {
    const { mealy } = this.suite.specification;
    return {
      text: say`Against the baseline: ${summariseChanges(this.evidence.changes)}. A transition that is new or changed is ${strong('modified')}, and may have been implemented in any way. We trust all others. A removed one needs no test.`,
      lit: {
        states: [],
        stressed: this.evidence.modified.map((cell) => transitionAt(mealy, cell)),
        path: [],
      },
    };
  }

  whichCase(): Narration {
    return {
      text: explainCase(this.suite, this.evidence),
      lit: { states: this.evidence.inseparable ?? [], stressed: [], path: [] },
    };
  }

  cover(): Narration {
    const { cover } = this.evidence;
    return {
      text: say`Each state gets an ${term('access sequence')}, on unmodified transitions if it can.`,
      exhibit: tableOf(['State', 'Reached by'], cover.order.toReversed(), (state) => [
        [this.state(state)],
        this.marked(cover.order[0], accessSequence(cover, state)),
      ]),
    };
  }

  reached(): Narration {
    const { reached } = this.evidence;
    return {
      text: say`Unmodified transitions reach ${this.allOf(reached)}, so these are what they were in the old implementation.`,
      lit: { states: reached, stressed: [], path: [] },
    };
  }

  admission({ state, reasons }: Admission): Narration {
    const why = {
      unmodified: 'on unmodified transitions',
      successors: 'its first input is unmodified, and leads to two states that keep their identity',
    };
    return {
      text: say`${this.state(state)} keeps its identity too: ${reasons.length === 0 ? 'no other state is left that could take its place' : 'it can be told from each state that is still in doubt'}.`,
      lit: { states: [state], stressed: [], path: [] },
      exhibit:
        reasons.length === 0
          ? undefined
          : tableOf(['From', 'By', ''], reasons, ({ rival, word, by }) => [
              [this.state(rival)],
              [this.word(word)],
              [why[by]],
            ]),
    };
  }

  retest({ purpose, state, input, words }: Retest): Narration {
    const { mealy } = this.suite.specification;
    const access = accessSequence(this.evidence.cover, state);
    const target = input === undefined ? state : nextState(mealy, state, input);
    const transition = say`${this.state(state)} on ${this.word(input === undefined ? [] : [input])}`;
    const known =
      this.evidence.case === 1 && this.suite.options.form === 'ordered'
        ? ' They may use the transitions that have been tested before it.'
        : '';
    const reasons = {
      identify: this.evidence.reached.includes(state)
        ? say`These sequences for ${this.state(state)} cross a modified transition, so we must see their answers again. Its others are known.`
        : say`The way to ${this.state(state)} is modified, so we identify it in full.`,
      modified: say`${transition} is modified. We take it, and then apply the sequences that identify ${this.state(target)}.${known}`,
      unmodified: say`${transition} is not modified, but another state may have taken the role of ${this.state(state)}, and that one's transition must be right too.`,
      repair: say`${transition} is not modified, but its target may no longer play the role of ${this.state(target)}. The paper omits this test, and a fault can then escape.`,
    };
    const leg = (role: NamedLeg['role'], from: State, word: Word): NamedLeg[] =>
      word.length === 0
        ? []
        : [
            {
              role,
              inputs: this.inputNames(word),
              to: this.names.states[stateAfter(mealy, from, word)],
            },
          ];
    const lead = [
      ...leg('transfer', mealy.initial, access),
      ...leg('tested', state, input === undefined ? [] : [input]),
    ];
    const rows = words.slice(0, 3).map((word) => ({
      from: this.names.states[mealy.initial],
      legs: [...lead, ...leg('identifier', target, word)],
    }));
    return {
      text: reasons[purpose],
      trace: {
        word: [...access, ...(input === undefined ? [] : [input]), ...words[0]],
        stressFrom: access.length,
      },
      exhibit: { kind: 'strip', rows, omitted: words.length - rows.length },
    };
  }

  finish(): Text {
    const { size } = this.suite;
    return say`That makes ${counted(size.tests, 'test')} with ${counted(size.inputs, 'input')}. ${explainRetestSaving(this.suite, this.evidence)}`;
  }

  private marked(from: State, word: Word): Text {
    const crosses = cellsAlong(this.suite.specification.mealy, from, word).some((cell) =>
      this.modified.has(cell),
    );
    return say`${this.word(word)}${crosses ? ' (crosses a modified transition)' : ''}`;
  }
}
