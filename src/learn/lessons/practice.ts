import { revisionOf } from '../../core/retest/changes';
import { DEFAULT_SETUP } from '../../formats/document/setup';
import { example, type Row } from '../example';
import {
  BUSY_PRINTER as PRINTER,
  COFFEE_MACHINE as COFFEE,
  LOGIN_SESSION as LOGIN,
  TURNSTILE,
} from '../examples';
import type { Lesson, Scene } from './lesson';
import {
  answerOf,
  changed,
  isComplete,
  passes,
  planting,
  prose,
  suiteOf,
  VIEWS,
  YES_OR_NO,
  yesIf,
} from './writing';

const checking = (
  machine: Scene['example'],
  tests: readonly string[],
  innerTab?: string,
): Scene => ({
  example: machine,
  tests,
  settings: { extra: 0 },
  view: { ...VIEWS.check, innerTab },
});

export const isItComplete: Lesson = {
  id: 'check',
  title: 'Is my suite complete?',
  pages() {
    const byHand = ['coin push', 'push push', 'coin coin push'];
    const single = ['push push coin push push coin coin push'];
    const w = suiteOf(COFFEE, { method: 'w', options: { sequences: 'pairwise' } });
    return [
      {
        title: 'Ask for a counterexample',
        scene: checking(TURNSTILE, byHand),
        intro: prose`A colleague wrote three tests: <${byHand[0]}>, <${byHand[1]}> and <${byHand[2]}>. Only <push> tells the two
          states apart. Go through the four transitions, and ask of each: does a <push> follow it?`,
        question: prose`Is the suite complete for two states?`,
        choices: YES_OR_NO,
        answer: yesIf(isComplete(TURNSTILE, byHand)),
        task: prose`Look at the faulty machine, and press *Add this test* until the verdict changes.`,
        why: prose`Nothing follows the <push> in {Unlocked}. "Incomplete" comes with a machine that passes, and "complete" with a
          proof. Either can be checked by hand, so you need not take the tool's word.`,
        facts: [
          !isComplete(TURNSTILE, byHand),
          isComplete(TURNSTILE, [...byHand, 'coin push push']),
        ],
      },
      {
        title: 'Read a proof',
        scene: checking(TURNSTILE, single),
        intro: prose`Here is one test with no reset in it: <${single[0]}>.`,
        question: prose`Can a single test be complete?`,
        choices: YES_OR_NO,
        answer: yesIf(isComplete(TURNSTILE, single)),
        task: prose`Step through the proof. See which nodes it names first, and how each later one is tied to them.`,
        why: prose`Two places in the test answer <push> differently, so they are the two states. Every other place that is
          followed by <push> must be one of them. Each transition then runs between known places somewhere.`,
        facts: [isComplete(TURNSTILE, single)],
      },
      {
        title: 'Keep what the proof needs',
        scene: checking(COFFEE, w.lines, 'select'),
        intro: prose`The W method gave these ${w.tests} tests for the coffee machine. They are complete.`,
        question: prose`Does every one of them have to stay?`,
        choices: YES_OR_NO,
        answer: 1,
        task: prose`*Select* keeps only the tests that a proof uses. See how many it drops.`,
        why: prose`A method adds tests by a rule that is safe for every machine. For this one, some of them prove nothing that
          others do not. That matters when each test must be turned into a script by hand.`,
        facts: [w.lines.some((_, index) => isComplete(COFFEE, w.lines.toSpliced(index, 1)))],
      },
    ];
  },
};

const NO_UIO = example('A state without a UIO', '', [
  ['A', 'a', '0', 'B'],
  ['A', 'b', '0', 'C'],
  ['B', 'a', '0', 'B'],
  ['B', 'b', '1', 'A'],
  ['C', 'a', '1', 'A'],
  ['C', 'b', '0', 'C'],
]);

export const uiosAndTours: Lesson = {
  id: 'uio',
  title: 'UIOs and tours',
  pages() {
    const [separate, tour, verified] = ['uio', 'uio-tour', 'uiov'].map((method) =>
      suiteOf(COFFEE, { method }),
    );
    const isUio = (input: string): boolean =>
      ['Half', 'Paid'].every(
        (other) => answerOf(COFFEE, input, other) !== answerOf(COFFEE, input, 'Empty'),
      );
    return [
      {
        title: 'A signature',
        scene: { example: COFFEE, view: VIEWS.identify },
        intro: prose`A [UIO] of a state is one sequence that no other state answers in the same way. It does not say where we are,
          only whether we are where we expected. For testing, that is all that we ask.`,
        question: prose`Which input is a UIO of {Empty}?`,
        choices: COFFEE.machine.inputs,
        answer: COFFEE.machine.inputs.findIndex(isUio),
        task: prose`Find the UIO of each state in the table, and open the search for {Half}.`,
        why: prose`Only {Empty} answers <cancel> with <beep>. The search follows the state and all its rivals at once, and ends
          when the last rival has answered otherwise.`,
        facts: [COFFEE.machine.inputs.filter(isUio).join() === 'cancel'],
      },
      {
        title: 'Not every state has one',
        scene: { example: NO_UIO, view: VIEWS.identify },
        intro: prose`Any two states of this machine can be separated. Look at what <a> does to {A} and {B}, and what <b> does to
          {A} and {C}.`,
        question: prose`Does {A} have a UIO?`,
        choices: YES_OR_NO,
        answer: 1,
        task: prose`See what the table says of {A}, and open its search.`,
        why: prose`<a> merges it with {B} and <b> merges it with {C}, both unseen. Whichever comes first, one rival is lost for good.
          Two [partial UIO|partial UIOs], in two tests, do the job together.`,
        facts: [
          answerOf(NO_UIO, 'a b a', 'A') === answerOf(NO_UIO, 'a b a', 'B'),
          answerOf(NO_UIO, 'b a b', 'A') === answerOf(NO_UIO, 'b a b', 'C'),
        ],
      },
      {
        title: 'One long walk',
        scene: {
          example: COFFEE,
          settings: { method: 'uio-tour', extra: 0 },
          view: VIEWS.generate,
        },
        intro: prose`Each transition with the UIO of its target is a segment. As separate tests they take ${separate.tests} resets.
          A [tour] joins the segments end to start, in one test. With the short tests that try the UIOs first, ${tour.tests} resets are left.`,
        question: prose`Is such a tour always complete?`,
        choices: YES_OR_NO,
        answer: 1,
        task: prose`Step through the tour. Then press *Check what slips through*, to see whether this one happens to be.`,
        why: prose`A UIO is unique in the specification, but a faulty machine may have two states that answer it alike. And a tour
          reaches each segment through transitions that are not yet verified. UIOv mends both, for [length] ${verified.length}. The
          gallery has tours that faulty machines pass.`,
        facts: [tour.tests < separate.tests, isComplete(COFFEE, verified.lines)],
      },
    ];
  },
};

export const findingTheFault: Lesson = {
  id: 'diagnose',
  title: 'Finding the fault',
  pages() {
    const lostCoin: Row = ['Half', 'brew', 'beep', 'Empty'];
    const other: Row = ['Half', 'coin', 'click', 'Half'];
    const test = 'coin brew coin brew';
    const [faulty, twin] = [lostCoin, other].map((row) => changed(COFFEE, row));
    const extras = planting(COFFEE, [lostCoin], { strategy: 'multiple', maxFaults: 1 });
    const runs = {
      ...DEFAULT_SETUP.implementation,
      kind: 'recorded',
      runs: 'coin/click brew/beep coin/click brew/beep\n',
    } as const;
    return [
      {
        title: 'Where it shows is not where it is',
        scene: { example: COFFEE, tests: [test], extras, view: VIEWS.run },
        intro: prose`A customer reports: <${test}> gave <${answerOf(faulty, test)}>, and no coffee. The last output is the
          first that is wrong. It is the [symptom].`,
        question: prose`Which transitions may be at fault?`,
        choices: ['The last one', 'Any of the four', 'Any in the machine'],
        answer: 1,
        task: prose`Press *Run the tests*, and step both machines through the test. Note where they part.`,
        why: prose`The first <brew> silently lost the coin, two inputs before anything showed. All transitions up to the symptom
          are suspects: the [conflict set]. The others played no part in this run.`,
        facts: [
          answerOf(faulty, test) === 'click beep click beep',
          answerOf(COFFEE, test) === 'click beep click coffee',
        ],
      },
      {
        title: 'One run is not enough',
        scene: {
          example: COFFEE,
          extras: {
            setup: {
              ...DEFAULT_SETUP,
              implementation: runs,
              diagnosis: { ...DEFAULT_SETUP.diagnosis, maxFaults: 1 },
            },
          },
          view: VIEWS.diagnose,
        },
        intro: prose`Suppose that this report is all we have, and that just one transition is faulty. We can try each possible fault
          on paper, and keep those that give the reported answers.`,
        question: prose`How many are left?`,
        choices: ['Exactly one', 'Several'],
        answer: 1,
        task: prose`Press *Find the fault*, and look through the suspects. Then see what to run next.`,
        why: prose`Perhaps the second coin was not counted; perhaps {Paid} simply beeps. Detecting a fault and locating it are
          different jobs. A good next test is one that the suspects answer differently.`,
        facts: [
          passes(faulty, twin, [test]),
          passes(faulty, changed(COFFEE, ['Paid', 'brew', 'beep', 'Empty']), [test]),
        ],
      },
      {
        title: 'Narrow, then confirm',
        scene: {
          example: COFFEE,
          tests: [test],
          extras: planting(COFFEE, [lostCoin]),
          view: VIEWS.diagnose,
        },
        intro: prose`With the device at hand, we run tests that split the suspects until one is left.`,
        question: prose`Is the last suspect certainly the whole truth?`,
        choices: ['Yes', 'Only if there was just one fault'],
        answer: 1,
        task: prose`Press *Find the fault*, and step through. See how many tests went into locating, and how many into confirming.`,
        why: prose`We only ever compared machines with few faults. To be sure, take the suspect as a new specification and run a
          [complete suite] for it. If that passes, the device behaves exactly so, within the bound on states.`,
        facts: [
          passes(faulty, changed(COFFEE, lostCoin, ['Paid', 'coin', 'click', 'Paid']), [
            test,
            'coin brew cancel',
          ]),
        ],
      },
    ];
  },
};

const LIFT = example('A lift, partly specified', '', [
  ['Down', 'up', 'rise', 'Up'],
  ['Down', 'ask', 'low', 'Down'],
  ['Up', 'down', 'sink', 'Down'],
  ['Up', 'ask', 'high', 'Up'],
]);

export const openSpecifications: Lesson = {
  id: 'nondeterministic',
  title: 'Partial and nondeterministic specifications',
  pages() {
    const lift = suiteOf(LIFT, { method: 'auto' });
    const printer = suiteOf(PRINTER, { method: 'auto' });
    const { states, transitions } = PRINTER.machine;
    const recorded = {
      ...DEFAULT_SETUP.implementation,
      kind: 'recorded',
      runs: 'print/accepted print/busy print/busy status/done\n',
    } as const;
    return [
      {
        title: 'Where the specification is silent',
        scene: { example: LIFT, view: VIEWS.generate },
        intro: prose`This specification does not say what <up> does in {Up}. It is not [complete] but *partial*. Perhaps the button is
          covered there, or nobody cares.`,
        question: prose`What should a test expect there?`,
        choices: ['That the input is ignored', 'An error', 'No test should go there'],
        answer: 2,
        task: prose`Look through the ${lift.tests} tests for an input that is not specified. Then see the remedies in Analyse.`,
        why: prose`Any behaviour there is right, so a test could only blame a correct lift. If you do mean "ignored" or "an error",
          say so by completing the machine. That is another specification, with other tests.`,
        facts: [lift.lines.every((line) => !answerOf(LIFT, line).split(' ').includes(''))],
      },
      {
        title: 'Where it allows a choice',
        scene: {
          example: PRINTER,
          tests: ['print print print status'],
          extras: { setup: { ...DEFAULT_SETUP, implementation: recorded } },
          view: VIEWS.run,
        },
        intro: prose`While {Printing}, this printer may answer a second job with <busy> or with <queued>. A cheap model has no queue, and
          always says <busy>.`,
        question: prose`Does the cheap model break the specification?`,
        choices: YES_OR_NO,
        answer: 1,
        task: prose`Press *Run the tests*, to judge a run that was recorded from the cheap model.`,
        why: prose`It need not give every allowed answer, only no forbidden one. It is a [reduction] of the specification. So a test has
          a set of right answers, and we cannot count on reaching {Queued} at all.`,
        facts: [
          transitions.filter(({ from, input }) => from === states[1].id && input === 'print')
            .length === 2,
        ],
      },
      {
        title: 'Counting states',
        scene: { example: PRINTER, view: VIEWS.generate },
        intro: prose`If we cannot be sure to reach or recognise a state, we cannot verify transitions one by one. Instead we let each test
          grow, and count the states that it must have passed.`,
        question: prose`When may a test stop?`,
        choices: [
          'After a fixed number of inputs',
          'When the implementation must have repeated a state',
          'When it is back at the start',
        ],
        answer: 1,
        task: prose`Press *Start*, and watch the counters over the nodes.`,
        why: prose`An implementation has only so many states. Once a test must have met one of them twice, any fault further on can be
          reached by a shorter test too. This is [state counting]. Here it takes ${printer.tests} tests; it can take exponentially many.`,
        facts: [],
      },
    ];
  },
};

export const testingAChange: Lesson = {
  id: 'change',
  title: 'Testing a change',
  pages() {
    const lenient = changed(LOGIN, ['Blocked', 'hello', 'prompt', 'Warned']);
    const retestOf = (old: Scene['example'], next: Scene['example']): ReturnType<typeof suiteOf> =>
      suiteOf(next, { method: 'retest', revision: revisionOf(old.machine, next.machine) });
    const [retest, full] = [retestOf(LOGIN, lenient), suiteOf(lenient, { method: 'auto' })];
    const scene = {
      example: lenient,
      extras: { baseline: LOGIN.machine },
      settings: { method: 'retest', extra: 0 },
      view: VIEWS.generate,
    };
    const elsewhere: Row = ['Open', 'fetch', 'error', 'Open'];
    const silent = changed(COFFEE, ['Empty', 'cancel', 'refund', 'Empty']);
    const harder = retestOf(COFFEE, silent);
    return [
      {
        title: 'Only what changed',
        scene,
        intro: prose`The login passed a [complete suite]. Now one transition has changed: in {Blocked}, <hello> gives another try. The
          graph marks it with ~. A new complete suite has [length] ${full.length}.`,
        question: prose`If nothing else was touched, how much of that is needed?`,
        choices: ['All of it', 'About half', 'Less than a quarter'],
        answer: 2,
        task: prose`Press *Start*, and see each test split into its three parts.`,
        why: prose`Length ${retest.length} is enough. The old transitions are trusted, so they take us to the change and tell us where
          it led, and need no tests of their own.`,
        facts: [4 * retest.length < full.length],
      },
      {
        title: 'The assumption',
        scene: {
          ...scene,
          extras: { ...scene.extras, ...planting(lenient, [elsewhere]) },
          view: VIEWS.run,
        },
        intro: prose`While making the change, the programmer also broke <fetch> in {Open}.`,
        question: prose`Does the re-test notice?`,
        choices: YES_OR_NO,
        answer: yesIf(!passes(lenient, changed(lenient, elsewhere), retest.lines)),
        task: prose`Press *Run the tests*. Then choose Auto in Generate, and run again.`,
        why: prose`The saving was bought with the assumption that nothing else was touched. Whether that holds is a fact about the code,
          which no model can tell you. Re-test at each change, and run the full suite before a release.`,
        facts: [
          passes(lenient, changed(lenient, elsewhere), retest.lines),
          !passes(lenient, changed(lenient, elsewhere), full.lines),
        ],
      },
      {
        title: 'When the change blinds us',
        scene: { ...scene, example: silent, extras: { baseline: COFFEE.machine } },
        intro: prose`We used to tell {Empty} from {Half} by <cancel>. Now {Empty} answers it with <refund> too.`,
        question: prose`Can the old identifiers be used to test this change?`,
        choices: YES_OR_NO,
        answer: 1,
        task: prose`Read which case this is, and step to the sequence that now identifies {Empty}.`,
        why: prose`A test must not lean on what it is meant to check, and the old sequence no longer separates anyway. The method looks for
          sequences among the unchanged transitions: here two coins do it, for length ${harder.length}. If there are none, it identifies
          the states again.`,
        facts: [
          answerOf(silent, 'cancel', 'Empty') === answerOf(silent, 'cancel', 'Half'),
          harder.lines.join() === 'cancel coin coin',
        ],
      },
    ];
  },
};
