import { machineToNames } from '../../core/machine/model';
import { DEFAULT_SETUP } from '../../formats/document/setup';
import { example } from '../example';
import { COFFEE_MACHINE as COFFEE, LOGIN_SESSION as LOGIN, TURNSTILE } from '../examples';
import type { Lesson, Scene } from './lesson';
import {
  answerOf,
  isComplete,
  passes,
  prose,
  suiteOf,
  VIEWS,
  YES_OR_NO,
  yesIf,
  type Sized,
} from './writing';

const options = { sequences: 'pairwise' };

/** As in the papers: states are told apart by a shortest sequence for each pair. */
function textbook(machine: Scene['example'], method: string, extra = 0): Sized & { scene: Scene } {
  return {
    ...suiteOf(machine, { method, extra, options }),
    scene: { example: machine, settings: { method, extra, options }, view: VIEWS.generate },
  };
}

export const wAndWp: Lesson = {
  id: 'w',
  title: 'W and Wp',
  pages() {
    const [small, w, wp] = [textbook(COFFEE, 'w'), textbook(LOGIN, 'w'), textbook(LOGIN, 'wp')];
    const tellsAll = (input: string): boolean =>
      new Set(['Empty', 'Half', 'Paid'].map((state) => answerOf(COFFEE, input, state))).size === 3;
    return [
      {
        title: 'One set for all states',
        scene: small.scene,
        intro: prose`A [characterising set], W for short, separates every two states. Its answers are a fingerprint: apply
          each of its sequences, resetting in between, and you know which state you were in.`,
        question: prose`Is any single input a fingerprint for the coffee machine?`,
        choices: YES_OR_NO,
        answer: yesIf(COFFEE.machine.inputs.some(tellsAll)),
        task: prose`Open *Building blocks*, and compare the answers of the three states.`,
        why: prose`Each input leaves two states together, so W needs two sequences here. The table also has the
          [state cover]: a way to each state. These are the only two ingredients of the method.`,
        facts: [!COFFEE.machine.inputs.some(tellsAll)],
      },
      {
        title: 'Why W is complete',
        scene: small.scene,
        intro: prose`The W method applies W after each sequence of the state cover, and again after each further input.
          Suppose that an implementation with at most three states passes the first part.`,
        question: prose`How many different states has it shown us?`,
        choices: ['At least one', 'Exactly three', 'We cannot know'],
        answer: 1,
        task: prose`Press *Start* and step on, until the phase *Verify transitions* begins.`,
        why: prose`It gave three different fingerprints, and it has no room for a fourth state. So each of its states is
          known by its fingerprint, and the second part reads off where each transition leads. After
          ${small.tests} tests, nothing is left that could differ.`,
        facts: [isComplete(COFFEE, small.lines)],
      },
      {
        title: 'Wp: only what is needed',
        scene: wp.scene,
        intro: prose`Once all states have given their whole fingerprint, a part of it may be enough to recognise one: only
          {Open} answers <hello> with <bye>. Wp ends each test of the second part with just such a part. On this
          login, W has [length] ${w.length}.`,
        question: prose`What does that saving cost?`,
        choices: ['Some faults slip through', 'Nothing', 'More resets'],
        answer: 1,
        task: prose`Switch *Method* between Wp and W, and watch the tree and the totals.`,
        why: prose`Wp has length ${wp.length}, with the same guarantee. The first part must still use all of W: it shows that
          {Open} is the only state to say <bye> *in the implementation too*.`,
        facts: [
          wp.length < w.length,
          wp.tests <= w.tests,
          isComplete(LOGIN, wp.lines),
          answerOf(LOGIN, 'hello', 'Open') === 'bye',
        ],
      },
    ];
  },
};

export const hsiAndH: Lesson = {
  id: 'hsi',
  title: 'HSI and H',
  pages() {
    const [w, hsi, h] = ['w', 'hsi', 'h'].map((method) => textbook(LOGIN, method));
    const compact = suiteOf(LOGIN, { method: 'hsi' });
    return [
      {
        title: 'Two states, one sequence',
        scene: hsi.scene,
        intro: prose`Why apply all of W anywhere? Give each state its own [identifier] from the start. Say that we apply only
          <hello> after the way to {Idle}, and only <fetch> after the way to {Open}, and both answers are right.`,
        question: prose`Does that show that the implementation was in two different states?`,
        choices: YES_OR_NO,
        answer: 1,
        task: prose`Open *Building blocks*. Pick any two states, and find a sequence with which both identifiers begin.`,
        why: prose`One faulty state could answer <hello> like {Idle} and <fetch> like {Open}. Only the *same* inputs with
          *different* answers prove two states different. Identifiers that share such a sequence for every pair are
          [harmonised identifiers|harmonised]. With them, HSI has length ${hsi.length} where W has ${w.length}.`,
        facts: [hsi.length < w.length],
      },
      {
        title: 'H: choose as you go',
        scene: h.scene,
        intro: prose`HSI fixes its sequences in advance. But the proof only needs each test to be separated from the
          [state cover] by *some* sequence, and the tree may hold one already. H looks before it adds.`,
        question: prose`Must H use the same sequence each time it separates the same two states?`,
        choices: YES_OR_NO,
        answer: 1,
        task: prose`Press *Start*, jump to *Verify transitions*, and read why each sequence is chosen.`,
        why: prose`Any sequence will do, as long as it follows both tests. H takes the one that adds least. Here that gives
          length ${h.length}, against HSI's ${hsi.length}. The gain depends on the machine, and a greedy choice can lose too.`,
        facts: [isComplete(LOGIN, h.lines)],
      },
      {
        title: 'Longer can be cheaper',
        scene: { ...hsi.scene, settings: { method: 'hsi', extra: 0 } },
        intro: prose`So far each pair of states had a shortest sequence. Each further sequence of an identifier costs a reset
          and the whole way back.`,
        question: prose`Which identifiers give the shorter suite?`,
        choices: ['Many short sequences', 'A few longer ones'],
        answer: compact.length < hsi.length ? 1 : 0,
        task: prose`Under *More options*, switch between the compact sequences and those of the papers.`,
        why: prose`With a few longer sequences HSI has ${compact.tests} tests and length ${compact.length}, in place of
          ${hsi.tests} and ${hsi.length}. Count resets as well as inputs: on a real device they are often the slow part.`,
        facts: [compact.length < hsi.length],
      },
    ];
  },
};

const GENEROUS = example('A turnstile that counts coins', '', [
  ['Locked', 'coin', 'none', 'Unlocked'],
  ['Locked', 'push', 'locked', 'Locked'],
  ['Unlocked', 'coin', 'none', 'Twice'],
  ['Unlocked', 'push', 'free', 'Locked'],
  ['Twice', 'coin', 'none', 'Twice'],
  ['Twice', 'push', 'free', 'Unlocked'],
]);

export const extraStates: Lesson = {
  id: 'extra',
  title: 'Extra states',
  pages() {
    const [none, one] = [0, 1].map((extra) => textbook(TURNSTILE, 'hsi', extra));
    const [login, more, most] = [0, 1, 2].map((extra) => textbook(LOGIN, 'hsi', extra));
    const implementation = {
      ...DEFAULT_SETUP.implementation,
      kind: 'machine',
      other: { name: GENEROUS.name, machine: machineToNames(GENEROUS.machine) },
    } as const;
    const extras = { setup: { ...DEFAULT_SETUP, implementation } };
    const running = (scene: Scene): Scene => ({ ...scene, extras, view: VIEWS.run });
    return [
      {
        title: 'A state that nobody drew',
        scene: running(none.scene),
        intro: prose`A programmer made the gate remember a second coin, and give a second passage for it. That is a third
          state. Our suite is complete for implementations with *two* states.`,
        question: prose`Does the suite find the fault?`,
        choices: YES_OR_NO,
        answer: yesIf(!passes(TURNSTILE, GENEROUS, none.lines)),
        task: prose`Look at the implementation, and press *Run the tests*.`,
        why: prose`After <coin coin> the suite pushes once, gets <free>, and takes the state for {Unlocked}. The new state has
          the same fingerprint. Every guarantee holds only up to a number of states.`,
        facts: [passes(TURNSTILE, GENEROUS, none.lines), isComplete(TURNSTILE, none.lines)],
      },
      {
        title: 'Look one step further',
        scene: running(one.scene),
        intro: prose`An impostor can pass for a known state, but its own transitions have not been tested. To allow for k
          [extra states], a method tries every sequence of k more inputs after each transition, and identifies the state only then.`,
        question: prose`Will a suite for one extra state find the fault?`,
        choices: ['It must', 'It may, with luck'],
        answer: 0,
        task: prose`Press *Run the tests*, and step through the test that fails.`,
        why: prose`<coin coin> enters the extra state, <push> leaves it by the faulty transition, and the last <push> shows
          where that led. With k extra states a fault lies at most k steps beyond a known transition.`,
        facts: [
          !passes(TURNSTILE, GENEROUS, one.lines),
          !passes(TURNSTILE, GENEROUS, ['coin coin push push']),
        ],
      },
      {
        title: 'The price',
        scene: login.scene,
        intro: prose`This login has four inputs. With no extra state, HSI has ${login.tests} tests.`,
        question: prose`About how many has it for two extra states?`,
        choices: ['Twice as many', 'Sixteen times as many', 'A thousand times as many'],
        answer: 1,
        task: prose`Raise *Extra states* to 1, 2 and 3.`,
        why: prose`There are ${more.tests} for one and ${most.tests} for two: each extra state multiplies the suite by about the
          number of inputs. No method escapes that, since the extra states may form a combination lock. In practice one
          allows for one or two.`,
        facts: [most.tests > 10 * login.tests, most.tests < 24 * login.tests],
      },
    ];
  },
};

export const convergence: Lesson = {
  id: 'convergence',
  title: 'Convergence, SPY and SPYH',
  pages() {
    const [hsi, spy, spyh] = ['hsi', 'spy', 'spyh'].map((method) => textbook(TURNSTILE, method, 1));
    const effort = { effort: '20' };
    const [auto, shortest] = ['auto', 'shortest'].map((method) =>
      suiteOf(COFFEE, { method, extra: 1, options: effort }),
    );
    return [
      {
        title: 'Two ways to one place',
        scene: spy.scene,
        intro: prose`In the specification, <push> leads back to {Locked}. So <push coin> and <coin> test the same transition,
          and we might hang a test that is needed at the start after <push> instead, and save a reset.`,
        question: prose`When is that safe?`,
        choices: ['Always', 'Once push in Locked has been verified', 'Never'],
        answer: 1,
        task: prose`Press *Start*, and step on until a transition is verified. Watch the nodes turn solid.`,
        why: prose`In a faulty gate <push> might lead elsewhere. Once the tests rule that out, the two sequences are
          [convergent]: they end in one state in *every* implementation that passes. What follows one then counts for both.`,
        facts: [isComplete(TURNSTILE, spy.lines, 1)],
      },
      {
        title: 'Fewer, longer tests',
        scene: spyh.scene,
        intro: prose`SPY needs the same sequences as HSI, and even some more. But it may hang each after any test that has
          converged. SPYH also chooses its sequences as H does. HSI has ${hsi.tests} tests here.`,
        question: prose`What falls most?`,
        choices: ['The number of tests', 'The length of each test'],
        answer: 0,
        task: prose`Step through SPYH, and watch the [convergent graph] under the machine fold up.`,
        why: prose`SPY has ${spy.tests} tests and SPYH ${spyh.tests}, each of them longer. The [length] falls from ${hsi.length} to
          ${spyh.length}. When the convergent graph has become the machine, every transition is verified.`,
        facts: [
          spy.tests < hsi.tests,
          spyh.length < hsi.length,
          spyh.inputs / spyh.tests > hsi.inputs / hsi.tests,
          spy.inputs / spy.tests > hsi.inputs / hsi.tests,
        ],
      },
      {
        title: 'Search, and then prove',
        scene: { example: COFFEE, settings: { extra: 1, options: effort }, view: VIEWS.generate },
        intro: prose`Each method is complete by the way it is built. But a prover can judge a suite without knowing where it came
          from. Auto's suite for the coffee machine has length ${auto.length}.`,
        question: prose`May we shorten it by trial and error, and keep the guarantee?`,
        choices: ['Yes, if the result is proved', 'No, only a method gives a guarantee'],
        answer: 0,
        task: prose`Press *Make it shorter*. Then see all methods in the tab *Compare*.`,
        why: prose`The search finds length ${shortest.length}. It lets one stretch of a test serve several transitions at once.
          Nothing in it needs to be trusted, as the proof is made afresh from the tests.`,
        facts: [shortest.length < auto.length],
      },
    ];
  },
};
