/** Each paper's worked example. */
import type { Showpiece } from './exhibit';

const GENERATE = { workTab: 'generate' };
const DIAGNOSE = { workTab: 'diagnose' };
const PAIRWISE = { sequences: 'pairwise' };
const FINDS_EVERY = 'Finds every fault';
const adaptively = (method: string): Showpiece['view'] => ({
  workTab: 'run',
  suite: `\n${method}`,
});

/** At the step that compares the two searches. */
const partialUiosOf = (state: string): Showpiece['view'] => ({
  workTab: 'analyse',
  innerTab: 'identify',
  identify: { page: 'partial', state },
  step: 15,
});
const RETEST_IDENTIFIERS = Object.entries({
  s1: ['bb'],
  s2: ['bb'],
  s3: ['bb', 'c'],
  s4: ['bb', 'c'],
}).flatMap(([state, words]) => words.map((word) => ({ state, inputs: [...word] })));

export const WORKED: readonly Showpiece[] = [
  {
    paper: 'spy',
    name: 'SPY: two states',
    status: 'reconstructed',
    description:
      'Sequences hang after tests that are proved to converge. The outputs are our choice. Press Start.',
    machine: 's0',
    settings: { method: 'spy', extra: 1, options: PAIRWISE },
    view: GENERATE,
    shows: FINDS_EVERY,
  },
  {
    paper: 'spyh',
    name: 'SPYH: the turnstile',
    status: 'reconstructed',
    description: 'The convergent graph folds into the machine. Press Start.',
    machine: 'turnstile',
    settings: { method: 'spyh', extra: 1, options: PAIRWISE },
    view: GENERATE,
    shows: FINDS_EVERY,
  },
  {
    paper: 'selection',
    name: 'Selecting tests',
    status: 'our own',
    description:
      'Only the tests that the proof uses are kept. Our copy of the paper has no example.',
    machine: 'select',
    suite: 'select-input',
    view: { workTab: 'check', innerTab: 'select' },
    shows: '✓ Complete',
  },
  {
    paper: 'partial-counting',
    name: 'Counting in a partial machine',
    status: 'reconstructed',
    description: 'Two tests suffice, and neither applies an undefined input. Press Start.',
    machine: 'fig2-spec',
    settings: { method: 'partial' },
    view: GENERATE,
    shows: FINDS_EVERY,
  },
  {
    paper: 'state-counting',
    name: 'State counting with choices',
    status: 'reconstructed',
    description:
      'Branches grow until the counters show that no fault can lie further on. Press Start.',
    machine: 'fig1-spec',
    settings: { method: 'sc' },
    view: GENERATE,
    shows: FINDS_EVERY,
  },
  {
    paper: 'adaptive-counting',
    name: 'Adaptive state counting',
    status: 'reconstructed',
    description:
      'Each answer tells which tests are no longer needed. The implementation is ours. Press Run the tests.',
    machine: 'm0-spec',
    implementation: 'impl-submachine-000',
    view: adaptively('adaptive-counting'),
    shows: 'Conforms',
  },
  {
    paper: 'adaptive-cover',
    name: 'An adaptive transition cover',
    status: 'a stand-in',
    description:
      'The paper’s figures are missing from our copy; this machine only has the same counts. Press Run the tests.',
    machine: 'standin-spec',
    implementation: 'standin-impl',
    view: adaptively('adaptive-cover'),
    shows: 'Covered',
  },
  {
    paper: 'adaptive-checking',
    name: 'An adaptive checking sequence',
    status: 'reconstructed',
    description: 'One sequence, with no reset, from an unknown state. Press Run the tests.',
    machine: 'fig1a-spec',
    implementation: 'fig1b-impl',
    view: adaptively('adaptive-checking'),
    shows: 'Conforms',
  },
  {
    paper: 'nfsm-diagnosis',
    name: 'Diagnosing a nondeterministic machine',
    status: 'reconstructed',
    description: 'Missing and additional answers lead to three faults. Press Find the fault.',
    machine: 'fig7-spec',
    implementation: 'fig9-impl',
    suite: 'fig9-suite',
    diagnosis: { strategy: 'nondeterministic', maxFaults: 4 },
    view: DIAGNOSE,
    shows: 'Located',
  },
  {
    paper: 'retesting',
    name: 'Re-testing three changes',
    status: 'reconstructed',
    description:
      'The ordered form has length 13, and the general one, under More options, 24. The old outputs are not known.',
    machine: 'case1-modified',
    modified: ['s1 a', 's2 c', 's4 a'],
    settings: { method: 'retest', choices: { identifiers: RETEST_IDENTIFIERS, preambles: [] } },
    view: GENERATE,
    shows: 'Its length is 13',
  },
  {
    paper: 'multiple-faults',
    name: 'Two faults at once',
    status: 'reconstructed',
    description:
      'From symptoms to hypotheses, diagnoses, and the tests that split them. Press Find the fault.',
    machine: 'spec',
    implementation: 'impl-i1',
    suite: 'suite-wp',
    diagnosis: { strategy: 'multiple', maxFaults: 9 },
    view: DIAGNOSE,
    shows: 'Located',
  },
  {
    paper: 'location-cost',
    name: 'Probing a failed test',
    status: 'a stand-in',
    description:
      'The failing run is the paper’s, but the transitions are not. Press Find the fault.',
    machine: 'g-complete',
    implementation: 'impl-transfer',
    suite: 'suite',
    diagnosis: { strategy: 'probe' },
    view: DIAGNOSE,
    shows: 'Located',
  },
  {
    paper: 'fault-window',
    name: 'A window on the fault',
    status: 'as printed',
    description:
      'Two faults are isolated in one long test, of which the first 17 inputs are the paper’s. Press Find the fault.',
    machine: 'spec',
    implementation: 'iut',
    suite: 'test-full-derived',
    diagnosis: { strategy: 'window' },
    view: DIAGNOSE,
    shows: 'Located',
  },
  {
    paper: 'communicating',
    name: 'Two components, one fault',
    status: 'reconstructed',
    description: 'Thirteen candidates become seven, three and one. Press Find the fault.',
    machine: ['spec-m1', 'spec-m2'],
    implementation: ['iut1-m1', 'spec-m2'],
    suite: 'suite',
    diagnosis: { strategy: 'communicating' },
    view: DIAGNOSE,
    shows: 'Located and confirmed',
  },
  {
    paper: 'dd',
    name: 'DD: tests in order',
    status: 'a stand-in',
    description:
      'The first failure leaves few suspects. This machine was fitted to the paper’s figures. Press Start.',
    machine: 'standin-spec',
    settings: { method: 'dd' },
    view: GENERATE,
    shows: FINDS_EVERY,
  },
  {
    paper: 'hierarchies',
    name: 'The β hierarchy',
    status: 'reconstructed',
    description: 'Raise the level, and see the tab Coverage.',
    machine: 'fig1',
    settings: { method: 'beta' },
    view: GENERATE,
    shows: 'Not guaranteed',
  },
  {
    paper: 'uio-tours',
    name: 'A tour with UIOs',
    status: 'reconstructed',
    description: 'Segments, surpluses and transfers make one shortest tour. Press Start.',
    machine: 'fig7-spec',
    isCompleted: true,
    settings: { method: 'uio-tour', options: { 'silent-loops': 'skip' } },
    view: GENERATE,
    shows: 'Not guaranteed',
  },
  {
    paper: 'indistinguishable',
    name: 'All machines that pass',
    status: 'as printed',
    description:
      'A single long test, and each faulty machine that it cannot tell from the specification.',
    machine: 'fig3-spec',
    suite: 'fig3-t2',
    view: { workTab: 'check', innerTab: 'passing' },
    shows: '✗ Incomplete',
  },
  {
    paper: 'partial-uios',
    name: 'Partial UIOs',
    status: 'as printed',
    description:
      'g4 has no UIO, so several sequences share the work. One misprinted label is mended.',
    machine: 'fig1-spec',
    view: partialUiosOf('g4'),
    shows: '7 partial UIOs',
  },
  {
    paper: 'pruned-uios',
    name: 'Pruning partial UIOs',
    status: 'reconstructed',
    description: 'Five nodes and two partial UIOs, in place of twelve and seven.',
    machine: 'fig1-spec',
    view: partialUiosOf('v4'),
    shows: '5 nodes',
  },
  {
    paper: 'observable',
    name: 'Making a machine observable',
    status: 'as printed',
    description: 'Sets of states become states. Choose Make observable.',
    machine: 'fig2-nfsm',
    view: { workTab: 'analyse', innerTab: 'choices' },
    shows: 'Make observable',
  },
];
