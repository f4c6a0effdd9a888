export interface OptionWording {
  readonly label: string;
  readonly values: Readonly<Record<string, string>>;
}

export const OPTION_WORDING: Readonly<Record<string, OptionWording>> = {
  effort: {
    label: 'Effort: the same one always gives the same suite',
    values: { usual: 'The usual 100: a few seconds' },
  },
  sequences: {
    label: 'Sequences that tell states apart',
    values: {
      compact: 'Compact: each tells many states apart',
      pairwise: 'As in the papers: a shortest one for each pair',
      own: 'Your own identifiers, harmonised where they are not',
    },
  },
  partial: {
    label: 'Checking a state that has no UIO',
    values: {
      cover: 'A test for each partial UIO of a cover (way 4)',
      separate: 'A partial UIO, and a test for each state that it leaves (way 3)',
      chained: 'The same in one test, joined by transfers (way 2)',
      signature: 'A sequence for each other state, joined by transfers (way 1)',
      'chained-cover': 'The cover in one test, joined by transfers (Choi and Hong)',
    },
  },
  counting: {
    label: 'A branch stops by counting',
    values: {
      sets: 'Sets of distinguishable states (the method)',
      chains: 'Chains of covering states (a weaker stage)',
      states: 'Single states (a weaker stage)',
      none: 'Nothing: all sequences up to n·m (the baseline)',
    },
  },
  roots: {
    label: 'Branches start from',
    values: { needed: 'The core states that are needed', all: 'All core states' },
  },
  stage: {
    label: 'A branch stops by counting',
    values: {
      sets: 'Sets of states that can be told apart (the method)',
      states: 'Single states (a weaker stage)',
      cover: 'Nothing: all sequences after the cover (a baseline)',
      none: 'Nothing: all sequences up to n·m (a baseline)',
    },
  },
  apart: {
    label: 'States count as different if they are',
    values: {
      r: 'r-distinguishable, each with its own sequences',
      'r-all': 'r-distinguishable, with all sequences everywhere',
      separable: 'Separable (Hierons’s baseline)',
      vk: '(V,k)-distinguished (unproven)',
      d: 'd-distinguishable (unproven: can miss faults)',
    },
  },
  trim: {
    label: 'Endings on which every output is allowed',
    values: { no: 'Keep them', yes: 'Cut them (unproven: misses unknown outputs)' },
  },
  flavour: { label: 'Identify states as in', values: { hsi: 'HSI', wp: 'Wp', w: 'W' } },
  form: {
    label: 'In Case 1',
    values: {
      ordered: 'Ordered: rely on what has been re-tested',
      general: 'General: rely on unmodified transitions alone',
    },
  },
  repair: {
    label: 'In Case 3',
    values: {
      test: 'Also test the transitions into doubtful states',
      'no-admission': 'Trust only the states that unmodified transitions reach',
      none: 'As Theorem 4 is printed (can miss faults)',
    },
  },
  shrink: {
    label: 'Shorten the sequences once the cover is known',
    values: { yes: 'Yes', no: 'No' },
  },
  'silent-loops': {
    label: 'Self-loops without output',
    values: { test: 'Test them', skip: 'Leave them out, as unspecified' },
  },
  resets: {
    label: 'Resets within the tour',
    values: { needed: 'Only if no closed tour exists', free: 'Wherever they shorten it' },
  },
  safety: {
    label: 'Safe mode',
    values: {
      none: 'None, as in the paper: not guaranteed',
      checked: 'Checked: add tests until it is proved complete',
      sound: 'Sound by construction: verified transfers only',
    },
  },
  uios: {
    label: 'UIOs for each state',
    values: { single: 'One', multiple: 'Several: the tour picks' },
  },
  overlaps: {
    label: 'Overlapping segments',
    values: { none: 'None', optimal: 'Chosen for the whole tour', greedy: 'Nearest segment first' },
  },
  converging: {
    label: 'Converging transitions',
    values: { allow: 'Use them', avoid: 'Keep UIOs and transfers off them (restricted tour)' },
  },
  identification: {
    label: 'State identification',
    values: { full: 'Accept and reject', rejection: 'Reject only, as printed', none: 'None' },
  },
  level: { label: 'Level', values: { auto: 'One more than the extra states' } },
  identifiers: {
    label: 'Identify states by',
    values: { uio: 'UIOs', ds: 'A distinguishing sequence' },
  },
  join: {
    label: 'Join the subsequences',
    values: { resets: 'By resets and preambles', tour: 'Into one tour' },
  },
  levels: {
    label: 'Levels',
    values: { cumulative: 'This level and those below', single: 'This level alone, as printed' },
  },
  variant: {
    label: 'Phase 2',
    values: { basic: 'Basic', minimisation: '“Length minimization” variant (mostly longer)' },
  },
  'longest-uio': { label: 'Most inputs in a UIO', values: { any: 'No limit' } },
  tuld: {
    label: 'Edges of the tree',
    values: {
      strict: 'Their label is not in the target’s UIO (TULD)',
      weak: 'Or else no other state’s UIO takes them',
    },
  },
};
