import { say, term, type Text } from '../text';

/** What is particular to a method. The steps that methods share are worded once, elsewhere. */
export interface MethodNarration {
  /** One line for the menus. */
  readonly summary: string;
  /** The idea, for the first step. */
  readonly idea: Text;
  /** How it tells states apart. */
  readonly identifying: Text;
}

const BY_HARMONISED = say`Each state has its own ${term('identifier')}. They are
  ${term('harmonised identifiers', 'harmonised')}: any two begin with a sequence that separates
  their two states.`;

const AS_NEEDED = say`We pick each ${term('separating sequence')} when it is needed, and skip it if
  the tests already do its work. The states' ${term('identifier', 'identifiers')} are only candidates.`;

const BY_UIO = say`Each state gets a ${term('UIO')}: inputs that it alone answers in its way. Where
  there is none, ${term('partial UIO', 'partial UIOs')} stand in.`;

export const METHOD_NARRATION: Readonly<Record<string, MethodNarration>> = {
  w: {
    summary: 'the classic: the same sequences identify every state',
    idea: say`W reaches every state, tries every transition, and then checks where it ended with one
      fixed set of sequences.`,
    identifying: say`W applies the same sequences everywhere: the ${term('characterising set')}, to
      which every state answers in its own way.`,
  },
  wp: {
    summary: 'W, ending with only the sequences that each state needs',
    idea: say`Wp works like W, but ends each test with only those sequences that the expected state
      needs.`,
    identifying: say`Here Wp applies the whole ${term('characterising set')}. Once every state has
      answered all of it, a part is enough to recognise each one later.`,
  },
  hsi: {
    summary: 'each state has its own identifier',
    idea: say`HSI reaches every state, tries every transition, and then checks where it ended with
      the sequences that suit that state.`,
    identifying: BY_HARMONISED,
  },
  h: {
    summary: 'picks separating sequences as it goes',
    idea: say`H reaches every state and tries every transition, and adds sequences only for tests
      that are not yet told apart.`,
    identifying: AS_NEEDED,
  },
  spy: {
    summary: 'HSI, extending old tests instead of starting new ones',
    idea: say`SPY proves, transition by transition, that tests ${term('convergent', 'converge')}. A
      sequence can then extend any of them, which saves resets.`,
    identifying: BY_HARMONISED,
  },
  spyh: {
    summary: 'the savings of SPY and of H together',
    idea: say`SPYH proves, transition by transition, that tests ${term('convergent', 'converge')}, so
      that it can extend old tests; and it adds only the sequences that are still needed.`,
    identifying: AS_NEEDED,
  },
  s: {
    summary: 'SPYH, with one sequence against all rivals, and detours that save resets',
    idea: say`S proves, as SPYH does, that tests ${term('convergent', 'converge')}. It separates a test from
      all its rivals at once where it can, and leads a test that has ended elsewhere to where it is needed.`,
    identifying: say`Each state's ${term('identifier')} is its way down the ${term('splitting tree')}. Where
      some rivals are ruled out already, we take the way that splits only the rest.`,
  },
  shortest: {
    summary: 'searches for a few seconds, and proves what it finds',
    idea: say`Any suite that the prover accepts is complete, however it was made. So we are free to search
      for a short one, and prove it at the end.`,
    identifying: say`Each state gets a few short sequences that tell it from all others, and that end near
      the transitions into it. They are a first choice: a cheaper sequence is taken wherever there is one.`,
  },
  ads: {
    summary: 'HSI, with identifiers from the splitting tree',
    idea: say`ADS reaches every state, tries every transition, and then checks where it ended by an
      experiment that picks each input by the outputs so far.`,
    identifying: say`Each state's ${term('identifier')} is its way down the ${term('splitting tree')}.
      One sequence is enough if the machine has an ${term('adaptive distinguishing sequence')}. Where
      inputs merge states, further sequences tell those apart.`,
  },
  ds: {
    summary: 'one fixed sequence identifies every state, if the machine has one',
    idea: say`DS reaches every state, tries every transition, and then checks where it ended with one
      and the same sequence.`,
    identifying: say`Every state answers the ${term('distinguishing sequence')} in its own way, so
      that one sequence identifies them all.`,
  },
  uiov: {
    summary: 'UIO, after verifying that the UIOs are unique in the implementation too',
    idea: say`UIOv first applies every state's ${term('UIO')} in every state. Then it tries each
      transition, and checks where it ended with the UIO of that state alone.`,
    identifying: say`${BY_UIO} A faulty implementation may have two states that answer one UIO alike,
      so we apply them all in every state.`,
  },
  dd: {
    summary: 'ordered, so that the first failure points at the fault',
    idea: say`DD orders its tests so that each relies only on transitions that have already passed.
      The first failure then leaves few suspects.`,
    identifying: say`Each state gets a ${term('UIO')} that does not contain the input and output of
      the tree's edge into it.`,
  },
  uio: {
    summary: 'each transition, and then the UIO of its target',
    idea: say`UIO tries every transition, and then checks where it ended with that state's
      ${term('UIO')}. It takes on trust that the UIOs are unique in the implementation too.`,
    identifying: BY_UIO,
  },
  'uio-tour': {
    summary: 'the tests of UIO joined into one shortest tour',
    idea: say`Each transition, followed by the ${term('UIO')} of its target, is a segment. A
      ${term('tour')} joins the segments, and so saves the resets and preambles between them.`,
    identifying: BY_UIO,
  },
  beta: {
    summary: 'every behaviour of a given length from every state, and then an identifier',
    idea: say`Level 0 of the hierarchy checks the states, level 1 the transitions, level 2 all pairs
      of transitions, and so on. Higher levels see deeper into extra states.`,
    identifying: say`Each state gets one sequence that identifies it: its ${term('UIO')}, or the
      ${term('distinguishing sequence')}.`,
  },
  retest: {
    summary: 'tests for what differs from a baseline, trusting the rest',
    idea: say`The old implementation conformed, so only what was touched since needs tests.`,
    identifying: say`States are reached and told apart by unmodified transitions wherever that can be done.`,
  },
  'local-faults': {
    summary: 'exposes every single fault in a component of a system',
    idea: say`Each faulty version of each local transition gets a test that exposes it.`,
    identifying: say`No state is identified: each test is a shortest one for some fault.`,
  },
  partial: {
    summary: 'state counting for partial machines, with no undefined input',
    idea: say`Where inputs are undefined, states may be impossible to tell apart, and an implementation may merge them. So we extend each test, by defined inputs alone, until ${term('state counting', 'counting states')} shows that no fault can lie further on.`,
    identifying: say`Each pair of distinguishable states gets one sequence that is defined at both.`,
  },
  sc: {
    summary: 'state counting for nondeterministic machines',
    idea: say`The machine allows several answers, and a deterministic implementation may pick any: it must be a ${term('reduction')}. We extend each test until, whatever is answered, ${term('state counting', 'counting states')} shows that no fault can lie further on.`,
    identifying: say`Each state gets the sequences that tell it from those that are ${term('r-distinguishable')} from it.`,
  },
  tour: {
    summary: 'a shortest walk that takes every transition',
    idea: say`A transition ${term('tour')} takes every transition at least once and compares the
      outputs. It never checks where a transition ends.`,
    identifying: say`A transition tour does not identify states.`,
  },
};

export const AUTO_SUMMARY = 'a method that gives a short suite quickly for this machine';
