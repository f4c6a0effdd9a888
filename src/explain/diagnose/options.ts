import { OPTION_WORDING, type OptionWording } from '../construction/options';

export const STRATEGY_SUMMARIES: Readonly<Record<string, string>> = {
  auto: 'fits machines to all runs, splits them with tests, and confirms the one that is left',
  multiple: 'combines a hypothesis for each failing test, for any number of faults',
  probe: 'checks the state along a failing test, trusting the sequences that verify states',
  window: 'suspects the last few transitions before the symptom, in a test built from UIOs',
  nondeterministic: 'compares sets of answers, for a machine that may answer in several ways',
  communicating: 'finds one faulty transition in one component of a system',
  dd: 'runs its own ordered suite, whose first failure points at few transitions',
};

const bound = (label: string): OptionWording => ({ label, values: { any: 'No bound' } });

export const STRATEGY_OPTION_WORDING: Readonly<Record<string, OptionWording>> = {
  ...OPTION_WORDING,
  confirm: {
    label: 'Run a complete suite for the diagnosis',
    values: { no: 'No', yes: 'Yes' },
  },
  'few-candidates': { label: 'Stop pruning at this many candidates', values: { one: 'One' } },
  patience: bound('Stop pruning after this many tests without progress'),
  relation: {
    label: 'The implementation must give',
    values: {
      equivalence: 'Every allowed answer (equivalence)',
      reduction: 'Only allowed answers (reduction)',
    },
  },
  repetitions: {
    label: 'Repetitions of each test',
    values: { enough: 'Enough to make a missed answer unlikely' },
  },
  'cross-check': {
    label: 'Try the last suspect on further tests',
    values: { yes: 'Yes', no: 'No, as in the thesis' },
  },
  faults: bound('Most faults, counting outputs and targets apart'),
  'output-faults': bound('Most wrong outputs'),
  'transfer-faults': bound('Most wrong targets'),
  search: {
    label: 'Search',
    values: {
      binary: 'Probe the failing test by halves',
      linear: 'Probe it backwards, input by input',
      'one-by-one': 'Test each candidate from a reset',
      'one-sequence': 'Test all candidates in one sequence',
    },
  },
  order: {
    label: 'Order of the candidates',
    values: {
      ratio: 'By cost over probability, c/p',
      paper: 'By (1 − p) c, as in the paper',
      climb: 'Hill climbing',
      tabu: 'Tabu search',
      best: 'The best of all orders',
    },
  },
  avoid: {
    label: 'The way to a candidate avoids',
    values: { untested: 'The untested candidates', all: 'All candidates' },
  },
  verify: {
    label: 'States are verified by',
    values: {
      uio: 'UIOs, or partial ones',
      ds: 'A distinguishing sequence',
      characterising: 'A characterising set',
    },
  },
  'uios-per-check': { label: 'UIOs for each check', values: { two: 'Two, as in the paper' } },
  'uio-length': { label: 'Longest UIO in the test', values: { measured: 'That of our UIOs' } },
  'link-length': {
    label: 'Longest link in the test',
    values: { measured: 'That of our tour, else 0' },
  },
  narrow: {
    label: 'Narrow the suspects with other trees and UIOs',
    values: { localise: 'Yes', no: 'No' },
  },
};
