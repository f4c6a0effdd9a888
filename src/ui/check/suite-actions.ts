import type { Problem } from '../../core/check/problem';
import { freeName } from '../../core/machine/edit';
import type { Word } from '../../core/machine/mealy';
import { testsIn, wordOf } from '../../core/suite/paths';
import { type TreeNode } from '../../core/suite/tree';
import { figure } from '../../explain/text';
import { writeSymbol } from '../../formats/symbols';
import type { ReadSuiteResult, Unreadable } from '../../workers/jobs/read';
import { coreRunner } from '../../workers/runners';
import { readAsking } from '../documents/restoring';
import { useDocument } from '../stores/document';
import { notify } from '../stores/notices';
import { addTest, changeSuite, OWN_SUITE } from '../stores/suites';
import { currentTested } from '../stores/tested';
import { chooseSuite, editSuite, showView } from './check-store';

/** A suite of a document is text, which is read again at every edit. */
const MOST_INPUTS = 500_000;
const MOST_CHARACTERS = 10_000_000;
const runner = coreRunner();

function linesFor({ specification }: Problem, tests: readonly Word[]): string {
  const symbols = specification.names.inputs.map(writeSymbol);
  return tests.map((test) => test.map((input) => symbols[input]).join(' ')).join('\n');
}

export function linesOfSuite(problem: Problem): string {
  return linesFor(
    problem,
    [...testsIn(problem)].map((leaf) => wordOf(problem.tree, leaf)),
  );
}

export function addTests(suite: string, problem: Problem, tests: readonly Word[]): void {
  if (tests.length > 0) addTest(suite, linesFor(problem, tests));
}

function refuse(size: string): void {
  const details = [
    `It has ${size}. The commands "fsm-workbench check" and "select" take suites of any size.`,
  ];
  notify('open', { tone: 'error', title: 'The suite is too large to keep in a document', details });
}

function isRefused(inputs: number): boolean {
  if (inputs > MOST_INPUTS)
    refuse(`${figure(inputs)} inputs, and the limit is ${figure(MOST_INPUTS)}`);
  return inputs > MOST_INPUTS;
}

export function createSuite(wanted: string, text: string): string {
  const name = freeName(
    new Set([OWN_SUITE, ...useDocument.getState().suites.map((suite) => suite.name)]),
    wanted,
  );
  changeSuite(name, () => text);
  chooseSuite(name);
  return name;
}

/** Keeps the tests of a tree as a new suite of the document. */
export function keepAsSuite(name: string, problem: Problem): void {
  if (isRefused(problem.size.inputs)) return;
  createSuite(name, `${linesOfSuite(problem)}\n`);
}

/** Checks all tests but one, as a new suite of the document. */
export function checkWithout(
  name: string,
  problem: Problem,
  ends: ArrayLike<TreeNode>,
  dropped: number,
): void {
  if (isRefused(problem.size.inputs)) return;
  const tests = Array.from(ends, (end) => wordOf(problem.tree, end)).toSpliced(dropped, 1);
  editSuite(createSuite(name, `${linesFor(problem, tests)}\n`));
  showView('evidence');
}

/** Keeps an adaptive run as a new suite of the document, and shows what kind of test it is. */
export function keepTreeTest(inputs: number, text: () => string): void {
  if (isRefused(inputs)) return;
  const name = createSuite('Adaptive test', text());
  const actions = [
    { label: 'Classify it', run: () => (editSuite(name), notify('suite', undefined)) },
  ];
  notify('suite', {
    tone: 'info',
    title: `Kept as the suite “${name}”`,
    details: ['Choose it under Suite to run it again.'],
    actions,
  });
}

export function deleteSuite(name: string): void {
  const { id, suites } = useDocument.getState();
  const text = suites.find((suite) => suite.name === name)?.text ?? '';
  useDocument.setState({ suites: suites.filter((suite) => suite.name !== name) });
  chooseSuite(OWN_SUITE);
  const undo = (): void => {
    if (useDocument.getState().id !== id) return;
    changeSuite(name, (since) => text + since);
    chooseSuite(name);
    notify('suite', undefined);
  };
  notify('suite', {
    tone: 'info',
    title: `Deleted the suite “${name}”`,
    actions: [{ label: 'Undo', run: undo }],
  });
}

/** Reads a suite as text, CSV or JSON, and hands it on as one test to a line. */
export function importSuite(
  source: Blob,
  description: string,
  accept: (text: string) => void,
): Promise<void> {
  return readAsking<Exclude<ReadSuiteResult, Unreadable>>({
    runner,
    doing: 'Reading',
    description,
    read: (api, answers) => api.readSuite(source, currentTested().inputs, answers),
    accept({ text, notes }) {
      if (text.length > MOST_CHARACTERS)
        return refuse(`more than ${figure(MOST_CHARACTERS)} characters`);
      if (notes.length > 0)
        notify('open', { tone: 'info', title: `Read ${description}`, details: notes });
      accept(text);
    },
  });
}
