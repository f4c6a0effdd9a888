import { NONE } from '../../core/collections';
import { expectedAt, type Failure, type RunReport, type TestList } from '../../core/execute/run';
import type { Cost } from '../../core/execute/tester';
import type { Suite } from '../../core/generate/generate';
import { firstDifference } from '../../core/machine/words';
import { judge } from '../../core/nfsm/nfsm';
import { eitherOf, withChoices } from '../../core/nfsm/possibilities';
import { wordOf } from '../../core/suite/paths';
import { anySymbol } from '../nfsm/speaker';
import { UNTOUCHED } from '../retest';
import type { RunsExhibit } from '../step';
import { counted, noun, say, sequence, strong, term, type Text } from '../text';

/** A test by name, with what should have come and what did. */
export interface NamedFailure {
  readonly inputs: readonly string[];
  readonly expected: readonly string[];
  readonly observed: readonly string[];
  /** If there is a choice, `expected` is one allowed response, and these are the outputs allowed along it. */
  readonly allowed?: readonly (readonly string[])[];
}

export function nameFailure(
  tests: TestList,
  outputs: readonly string[],
  { test, observed }: Failure,
): NamedFailure {
  const { names } = tests.specification;
  const end = tests.ends[test];
  const [word, nfsm] = [wordOf(tests.tree, end), withChoices(tests.specification)];
  const named = (some: readonly number[]): string[] => some.map((output) => outputs[output]);
  return {
    inputs: word.map((input) => names.inputs[input]),
    expected: named(expectedAt(tests, end, observed)),
    observed: named(observed),
    ...(nfsm && { allowed: judge(nfsm, word, observed).allowed.map(named) }),
  };
}

export function explainFailure({ inputs, expected, observed, allowed }: NamedFailure): Text {
  const place = firstDifference(observed, expected);
  return say`At input ${place + 1}, ${sequence([inputs[place]])}, the answer was
    ${sequence([observed[place]])} instead of ${anySymbol(allowed?.[place] ?? [expected[place]])}.`;
}

/** Every difference is marked. */
export function comparedRuns(
  { inputs, expected, observed, allowed }: NamedFailure,
  label = 'expected',
): RunsExhibit {
  const marks = observed.map((output, place) => (output === expected[place] ? undefined : 'wrong'));
  const first = firstDifference(observed, expected);
  return {
    kind: 'runs',
    focus: first === NONE ? observed.length - 1 : first,
    rows: [
      { label: ['input'], symbols: inputs },
      allowed
        ? { label: ['allowed'], symbols: allowed.map(eitherOf) }
        : { label: [label], symbols: expected },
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
export function explainPass(
  { specification }: TestList,
  { hasVaried }: RunReport,
  suite?: Pick<Suite, 'guarantee' | 'maxStates'>,
): Text {
  if (hasVaried) return say`${VARIED}`;
  if (suite?.guarantee === 'changes')
    return say`So the changes were implemented rightly, if ${UNTOUCHED}.`;
  if (suite?.guarantee === 'local-faults')
    return say`So no single fault in one component makes it differ from the system.`;
  if (suite?.guarantee !== 'complete') {
    return say`That rules out faults only as far as the suite is ${term('complete suite', 'complete')}, which Check can tell.`;
  }
  const bound = say`at most ${counted(suite.maxStates, 'state')} and a ${term('reliable reset')}`;
  if (withChoices(specification))
    return say`So the implementation is a ${term('reduction')} of the machine, if it is deterministic and has ${bound}.`;
  return say`So the implementation behaves exactly as the machine does${specification.possibilities ? ' wherever that is defined' : ''}, if it has ${bound}.`;
}

export const VARIED =
  'The implementation answered the same inputs in different ways. No suite is complete for one that does, so another run may fail.';
