import { NONE } from '../../core/collections';
import { expectedAt, type Failure, type RunReport, type TestList } from '../../core/execute/run';
import type { Cost } from '../../core/execute/tester';
import type { Suite } from '../../core/generate/generate';
import { firstDifference } from '../../core/identify/words';
import { wordOf } from '../../core/suite/paths';
import type { RunsExhibit } from '../step';
import { counted, noun, say, sequence, strong, term, type Text } from '../text';

/** A test by name, with what should have come and what did. */
export interface NamedFailure {
  readonly inputs: readonly string[];
  readonly expected: readonly string[];
  readonly observed: readonly string[];
}

export function nameFailure(
  tests: TestList,
  outputs: readonly string[],
  { test, observed }: Failure,
): NamedFailure {
  const { names } = tests.specification;
  const end = tests.ends[test];
  return {
    inputs: wordOf(tests.tree, end).map((input) => names.inputs[input]),
    expected: expectedAt(tests, end).map((output) => names.outputs[output]),
    observed: observed.map((output) => outputs[output]),
  };
}

export function explainFailure({ inputs, expected, observed }: NamedFailure): Text {
  const place = firstDifference(observed, expected);
  return say`At input ${place + 1}, ${sequence([inputs[place]])}, the answer was
    ${sequence([observed[place]])} instead of ${sequence([expected[place]])}.`;
}

/** Every difference is marked. */
export function comparedRuns(
  { inputs, expected, observed }: NamedFailure,
  label = 'expected',
): RunsExhibit {
  const marks = observed.map((output, place) => (output === expected[place] ? undefined : 'wrong'));
  const first = firstDifference(observed, expected);
  return {
    kind: 'runs',
    focus: first === NONE ? observed.length - 1 : first,
    rows: [
      { label: ['input'], symbols: inputs },
      { label: [label], symbols: expected },
      { label: ['observed'], symbols: observed, marks },
    ],
  };
}

export function costInWords({ resets, inputs }: Cost): string {
  return `${counted(resets, 'reset')} and ${counted(inputs, 'input')}`;
}

/** `total` tests were to be run. */
export function explainRun({ passed, failures, unanswered }: RunReport, total: number): Text {
  const left = total - passed - failures.length;
  const rest =
    left === 0
      ? []
      : unanswered.length === left
        ? say` There is no answer yet to ${counted(left, 'more test')}.`
        : say` ${counted(left, 'test')} did not run.`;
  if (failures.length > 0) {
    return say`${strong(`${counted(failures.length, 'test')} failed`)} and ${passed} passed.${rest}`;
  }
  if (left > 0)
    return say`${strong('No failure so far')}: ${counted(passed, 'test')} passed.${rest}`;
  if (total === 0) return say`There are no tests to run.`;
  return say`${strong(`${noun(total, 'The one test', `All ${counted(total, 'test')}`)} passed`)}.`;
}

/** What it proves that every test has passed. */
export function explainPass(suite?: Pick<Suite, 'guarantee' | 'maxStates'>): Text {
  if (suite?.guarantee !== 'complete') {
    return say`That rules out faults only as far as the suite is ${term('complete suite', 'complete')}, which Check can tell.`;
  }
  return say`So the implementation behaves exactly as the machine does, if it has at most
    ${counted(suite.maxStates, 'state')} and a ${term('reliable reset')}.`;
}
