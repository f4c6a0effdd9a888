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
};

export const AUTO_SUMMARY = 'a method that gives a short suite quickly for this machine';

export interface OptionWording {
  readonly label: string;
  readonly values: Readonly<Record<string, string>>;
}

export const OPTION_WORDING: Readonly<Record<string, OptionWording>> = {
  sequences: {
    label: 'Sequences that tell states apart',
    values: {
      compact: 'Compact: each tells many states apart',
      pairwise: 'As in the papers: a shortest one for each pair',
    },
  },
};
