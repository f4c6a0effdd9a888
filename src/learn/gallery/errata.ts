/** Where a paper, as our copy has it, does not hold. Each description claims only what the app then shows. */
import type { Showpiece } from './exhibit';

export const ERRATA_CAVEAT =
  'We worked from scanned copies without figures, so a slip may be damage in our copy and not the authors’. The workbench uses the repaired methods.';

const SURVIVOR = { view: { workTab: 'check' }, shows: '✗ Incomplete' };

export const ERRATA: readonly Showpiece[] = [
  {
    ...SURVIVOR,
    paper: 'spyh',
    name: 'A test is missing from the list',
    status: 'reconstructed',
    description:
      'Our copy lists four tests and counts five. A faulty machine with three states passes the four.',
    machine: 'turnstile',
    suite: 'printed-four-tests',
    settings: { extra: 1 },
  },
  {
    ...SURVIVOR,
    paper: 'selection',
    name: 'Pairs within the cover',
    status: 'our own',
    description:
      'Our copy does not say that the pairs within the state cover must be traced too. This suite was selected without them, and is not complete.',
    machine: 'cover-pairs',
    suite: 'cover-pairs-bad-output',
  },
  {
    ...SURVIVOR,
    paper: 'partial-counting',
    name: 'Step 4 leaves too much choice',
    status: 'our own',
    description:
      'As worded, step 4 allows this one test for two states. A faulty machine with two states passes it.',
    machine: 'trap-step4-spec',
    suite: ['a b a'],
    settings: { mostStates: 2 },
  },
  {
    ...SURVIVOR,
    paper: 'adaptive-counting',
    name: 'd-distinguishable is not enough',
    status: 'reconstructed',
    description:
      'This suite counts d-distinguishable states as different, as Section 4.1 suggests. A faulty machine with five states passes it.',
    machine: 'm0-spec',
    suite: 'trap-suite-d-distinguishing',
    settings: { mostStates: 5 },
  },
  {
    ...SURVIVOR,
    paper: 'retesting',
    name: 'A gap in Theorem 4',
    status: 'our own',
    description:
      'These are the tests that the theorem asks for. An implementation in which only the modified transitions were touched passes them, and is faulty.',
    machine: 'theorem4-gap-spec',
    suite: 'theorem4-gap-paper-rule',
    modified: ['s1 a', 's3 a', 's4 a'],
    view: { workTab: 'check', trustsRest: true },
  },
  {
    paper: 'multiple-faults',
    name: 'The extra test splits nothing',
    status: 'reconstructed',
    description:
      'Our copy gives c b as the test that tells two diagnoses apart. Here one is the specification and the other the implementation. Press Run the tests: they answer alike.',
    machine: 'impl-i1',
    implementation: 'diag2',
    suite: ['c b'],
    view: { workTab: 'run' },
    shows: 'passed',
  },
  {
    paper: 'fault-window',
    name: 'A fault outside the window',
    status: 'as printed',
    description:
      'Proposition 1 places the fault among the last inputs before the symptom. With this fault of ours, the search has to widen its window. Press Find the fault, and step through.',
    machine: 'spec',
    implementation: 'iut-window-counterexample',
    suite: 'test-full-derived',
    diagnosis: { strategy: 'window' },
    view: { workTab: 'diagnose' },
    shows: 'Located',
  },
  {
    ...SURVIVOR,
    paper: 'dd',
    name: 'Phase 1 skips the initial state',
    status: 'our own',
    description:
      'Read literally, phase 1 applies no UIO in the initial state, although the paper’s example does. A faulty machine passes the literal suite.',
    machine: 'root-gap-spec',
    suite: 'root-gap-literal-suite',
  },
  {
    ...SURVIVOR,
    paper: 'hierarchies',
    name: 'Depth n is not deep enough',
    status: 'our own',
    description:
      'The proof of Theorem 3 takes agreement up to as many inputs as there are states for equivalence. Here are all such tests, and a faulty machine passes them. This does not touch the theorem itself.',
    machine: 'depth-spec',
    suite: ['a a', 'a b', 'b a', 'b b'],
  },
  {
    ...SURVIVOR,
    paper: 'uio-tours',
    name: 'A tour that meets Proposition 1',
    status: 'our own',
    description:
      'No transitions converge in this machine, and the tests are a shortest tour with the acceptance tests. A faulty machine passes them.',
    machine: 'derived-prop1-spec',
    suite: 'derived-prop1-suite',
  },
  {
    ...SURVIVOR,
    paper: 'uio-tours',
    name: 'The fallback for tours',
    status: 'our own',
    description:
      'These tests follow the paper’s fallback for converging transitions. A faulty machine passes them.',
    machine: 'derived-fallback-spec',
    suite: 'derived-fallback-suite',
  },
  {
    ...SURVIVOR,
    paper: 'indistinguishable',
    name: 'One solution is not full coverage',
    status: 'reconstructed',
    description:
      'Only one machine fits this test, but it leaves a transition open, and that may be wrong.',
    machine: 'fig1-spec',
    suite: 'derived-untested-transition',
    view: { workTab: 'check', innerTab: 'passing' },
  },
  {
    paper: 'observable',
    name: 'The last row of Table 1',
    status: 'reconstructed',
    description:
      'The table in our copy allows this run. Press Run the tests: the observable form of the machine that the table was made from does not.',
    machine: 'fig2-observable-corrected',
    suite: ['a b b a b'],
    runs: ['a/x b/y b/y a/y b/x'],
    view: { workTab: 'run' },
    shows: 'failed',
  },
];
