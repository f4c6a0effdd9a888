import { example, type Row } from '../example';
import { COFFEE_MACHINE as COFFEE, LOGIN_SESSION as LOGIN, TURNSTILE } from '../examples';
import type { Lesson } from './lesson';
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

/** The turnstile that stays open. */
const STAYS_OPEN: Row = ['Unlocked', 'push', 'free', 'Unlocked'];

export const machinesAndFaults: Lesson = {
  id: 'machines',
  title: 'Machines and faults',
  pages() {
    const mute: Row = ['Locked', 'push', 'free', 'Locked'];
    const outputs = ['none free free', 'none free locked', 'none locked locked'];
    return [
      {
        title: 'A machine remembers',
        scene: { example: TURNSTILE, view: VIEWS.simulate },
        intro: prose`A Mealy machine is always in one *state*. Given an input, it answers with an output and moves
          along an arrow, a *transition*. The arrow marked <coin> / <none> says: in {Locked}, a coin gets the answer
          <none> and leads to {Unlocked}. The short arrow from nowhere marks where it starts.`,
        question: prose`What does the turnstile answer to <coin push push>?`,
        choices: outputs,
        answer: outputs.indexOf(answerOf(TURNSTILE, 'coin push push')),
        task: prose`Press <coin>, <push> and <push> again, and watch the graph.`,
        why: prose`One input got two different answers, because the first push locked the gate again. A state is
          all that a machine remembers of its past. So a test is a *sequence* of inputs, not a single one.`,
        facts: [answerOf(TURNSTILE, 'coin push push') === outputs[1]],
      },
      {
        title: 'A wrong output',
        scene: {
          example: TURNSTILE,
          tests: ['coin push', 'push'],
          extras: planting(TURNSTILE, [mute]),
          view: VIEWS.run,
        },
        intro: prose`The drawing is the *specification*. The real gate, the *implementation*, is a black box: we can
          put it back in its first state by a [reliable reset], apply inputs, and read outputs. Suppose that it
          lets people through while it is locked.`,
        question: prose`Which test finds that?`,
        choices: ['coin push', 'push', 'Both'],
        answer: 1,
        task: prose`Press *Run the tests*. The implementation is a copy with that one fault.`,
        why: prose`Only <push> takes the faulty transition. A wrong *output* shows at the very moment at which its
          transition is taken, so taking each transition once finds any such fault.`,
        facts: [
          passes(TURNSTILE, changed(TURNSTILE, mute), ['coin push']),
          !passes(TURNSTILE, changed(TURNSTILE, mute), ['push']),
        ],
      },
      {
        title: 'A wrong target',
        scene: {
          example: TURNSTILE,
          tests: ['coin push', 'coin coin push push'],
          extras: planting(TURNSTILE, [STAYS_OPEN]),
          view: VIEWS.run,
        },
        intro: prose`Now suppose that the gate answers a paid push with <free>, as it should, but forgets to lock. The
          transition has the right output and the wrong *target*.`,
        question: prose`The test <coin push> takes that transition. Does it find the fault?`,
        choices: YES_OR_NO,
        answer: yesIf(!passes(TURNSTILE, changed(TURNSTILE, STAYS_OPEN), ['coin push'])),
        task: prose`Press *Run the tests*, and see which of the two tests fails. Then step through it.`,
        why: prose`After <coin push> the gate is in the wrong state, but states cannot be seen. Only a further <push>
          gives it away. To test a transition we must reach it, take it, and then *find out where we are*. All
          the methods in this course do these three things.`,
        facts: [!passes(TURNSTILE, changed(TURNSTILE, STAYS_OPEN), ['coin coin push push'])],
      },
    ];
  },
};

export const coverageIsNotEnough: Lesson = {
  id: 'coverage',
  title: 'Why covering every transition is not enough',
  pages() {
    const covering = ['push coin coin push'];
    const [tour, whole] = ['tour', 'spyh'].map((method) => suiteOf(COFFEE, { method }));
    return [
      {
        title: 'Full coverage',
        scene: { example: TURNSTILE, tests: covering, settings: { extra: 0 }, view: VIEWS.check },
        intro: prose`The test <${covering[0]}> takes all four transitions of the turnstile. A coverage tool would report 100%.`,
        question: prose`Can a faulty gate with two states still pass it?`,
        choices: YES_OR_NO,
        answer: yesIf(!isComplete(TURNSTILE, covering)),
        task: prose`Check has looked for one. Compare its drawing with the specification, and read the test that would expose it.`,
        why: prose`Nothing follows the last input, so its transition may lead anywhere. Coverage counts what the tests
          *do*. What matters is what an implementation can *get away with*.`,
        facts: [passes(TURNSTILE, changed(TURNSTILE, STAYS_OPEN), covering)],
      },
      {
        title: 'Not only at the end',
        scene: {
          example: COFFEE,
          settings: { method: 'tour', extra: 0 },
          view: { ...VIEWS.check, suite: '', innerTab: 'score' },
        },
        intro: prose`A shortest [tour] of the coffee machine takes every transition with ${tour.inputs} inputs. Most of
          its transitions are followed by others.`,
        question: prose`Is a wrong target always found if some input follows it?`,
        choices: YES_OR_NO,
        answer: 1,
        task: prose`Each [mutant] is a copy with one fault. See how many survive the tour, and open one.`,
        why: prose`The inputs that follow were chosen to get somewhere, not to show where we are. {Empty} and {Half}
          both answer <coin> with <click>. And a <cancel> leads from everywhere to {Empty}, which wipes out the
          mistake before anyone sees it.`,
        facts: [
          !isComplete(COFFEE, tour.lines),
          answerOf(COFFEE, 'coin', 'Empty') === answerOf(COFFEE, 'coin', 'Half'),
        ],
      },
      {
        title: 'A guarantee instead',
        scene: { example: COFFEE, settings: { method: 'spyh', extra: 0 }, view: VIEWS.generate },
        intro: prose`A [complete suite] fails *every* faulty implementation up to a bound on its states. For three
          states and this machine's inputs and outputs, that is billions of machines. The tour has [length] ${tour.length}.`,
        question: prose`How much longer is a complete suite?`,
        choices: [
          'Less than five times',
          'About a hundred times',
          'It needs a test for each machine',
        ],
        answer: 0,
        task: prose`Read the totals, and press *See the proof*.`,
        why: prose`Its length is ${whole.length}. The tests do not try machines one by one. They pin down each
          transition, so that only one machine is left that gives all the answers.`,
        facts: [
          whole.length < 5 * tour.length,
          (3 * 4) ** 9 > 2e9,
          isComplete(COFFEE, whole.lines),
        ],
      },
    ];
  },
};

const TWINS = example('Two ways to be half paid', '', [
  ['Empty', 'coin', 'click', 'Half'],
  ['Empty', 'token', 'click', 'Token'],
  ['Half', 'coin', 'coffee', 'Empty'],
  ['Half', 'token', 'coffee', 'Empty'],
  ['Token', 'coin', 'coffee', 'Empty'],
  ['Token', 'token', 'coffee', 'Empty'],
]);

export const tellingApart: Lesson = {
  id: 'separating',
  title: 'Telling states apart',
  pages() {
    const splits = (inputs: string, ...states: string[]): boolean =>
      new Set(states.map((state) => answerOf(LOGIN, inputs, state))).size === states.length;
    const inputs = LOGIN.machine.inputs;
    return [
      {
        title: 'One input',
        scene: { example: COFFEE, view: VIEWS.separate },
        intro: prose`We cannot see states, but we can make them speak. A [separating sequence] for two states is one
          that they answer differently.`,
        question: prose`Which input separates {Empty} from {Half}?`,
        choices: COFFEE.machine.inputs,
        answer: COFFEE.machine.inputs.findIndex(
          (input) => answerOf(COFFEE, input, 'Empty') !== answerOf(COFFEE, input, 'Half'),
        ),
        task: prose`Choose those two states, and then the other pairs.`,
        why: prose`With nothing paid, <cancel> gets <beep>; with one coin it gets <refund>. It also leads both to
          {Empty}, so afterwards nothing more can be learnt. Looking at a state often destroys it, which is why
          we need resets.`,
        facts: [
          answerOf(COFFEE, 'cancel', 'Empty') === 'beep',
          answerOf(COFFEE, 'cancel', 'Half') === 'refund',
        ],
      },
      {
        title: 'Sometimes more',
        scene: { example: LOGIN, view: VIEWS.separate },
        intro: prose`This login is in {Greeted} before any wrong password, and in {Warned} after one. They give the same
          output to every input.`,
        question: prose`Can a test tell them apart?`,
        choices: YES_OR_NO,
        answer: yesIf(splits('guess password', 'Greeted', 'Warned')),
        task: prose`Choose {Greeted} and {Warned}, and follow both runs on the graph.`,
        why: prose`<guess> takes them to {Warned} and {Blocked}, and those do answer differently. To separate two states,
          lead them to two that are easier to separate. With n states, n − 1 inputs are always enough.`,
        facts: [inputs.every((input) => !splits(input, 'Greeted', 'Warned'))],
      },
      {
        title: 'Sometimes never',
        scene: { example: TWINS, view: { workTab: 'analyse', innerTab: 'minimise' } },
        intro: prose`This machine takes coins and tokens. Its designer drew one state for each way to be half paid.`,
        question: prose`Can a test tell {Half} from {Token}?`,
        choices: YES_OR_NO,
        answer: 1,
        task: prose`Step through the rounds: states stay together until some input parts them. Then press *Minimise*.`,
        why: prose`They give the same outputs and go to the same state, so they are *equivalent*. An implementation that
          merges them is right. Methods therefore work on the [minimal] machine, in which every two states can be separated.`,
        facts: [
          ['coin coin', 'token coin'].every(
            (test) => answerOf(TWINS, test, 'Half') === answerOf(TWINS, test, 'Token'),
          ),
        ],
      },
    ];
  },
};
