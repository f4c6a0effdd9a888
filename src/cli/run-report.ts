import { isInShard, type TestList } from '../core/execute/run';
import { wordOf } from '../core/suite/paths';
import {
  costInWords,
  explainFailure,
  explainRun,
  nameFailure,
  type NamedFailure,
} from '../explain/execute/run';
import { counted, plainText } from '../explain/text';
import type { JunitCase, JunitSuite } from '../formats/junit';
import { writeSymbol, writeWord } from '../formats/symbols';
import { failuresJson, runSummary, type Ran } from '../library/reports';
import { columnLines } from './io';

const FAILURES_PRINTED = 10;

function inputsOf({ tree, ends, specification }: TestList, test: number): string[] {
  return wordOf(tree, ends[test]).map((input) => specification.names.inputs[input]);
}

function failureLines({ inputs, expected, observed, allowed }: NamedFailure): string[] {
  const padded = inputs.map((_, place) =>
    place < observed.length ? writeSymbol(observed[place]) : '',
  );
  return columnLines([
    ['  input', ...inputs.map(writeSymbol)],
    allowed
      ? ['  allowed', ...allowed.map((some) => some.map(writeSymbol).join('|'))]
      : ['  expected', ...expected.map(writeSymbol)],
    ['  observed', ...padded],
  ]);
}

export function* runLines({ tests, report, total }: Ran): Generator<string> {
  const { failures, unanswered, outputs, cost } = report;
  for (const failure of failures.slice(0, FAILURES_PRINTED)) {
    const named = nameFailure(tests, outputs, failure);
    yield `Test ${failure.test + 1} failed. ${plainText(explainFailure(named))}\n`;
    yield* failureLines(named);
  }
  if (failures.length > FAILURES_PRINTED) {
    yield `--json and --junit list the ${counted(failures.length - FAILURES_PRINTED, 'other failure')}.\n`;
  }
  yield `${plainText(explainRun(report, total))} It took ${costInWords(cost)}.\n`;
  if (unanswered.length > 0) yield 'Run these next:\n';
  for (const test of unanswered) yield `${writeWord(inputsOf(tests, test))}\n`;
}

/** In pieces, as the failures may be many. */
export function* runJson(ran: Ran): Generator<string> {
  const { unanswered } = ran.report;
  const nextTests = unanswered.map((test) => inputsOf(ran.tests, test));
  const about = { ...runSummary(ran), ...(nextTests.length > 0 && { nextTests }) };
  yield `${JSON.stringify(about, null, 2).slice(0, -2)},\n  "failures": [`;
  let separator = '';
  for (const failure of failuresJson(ran)) {
    yield `${separator}\n    ${JSON.stringify(failure)}`;
    separator = ',';
  }
  yield `${separator && '\n  '}]\n}\n`;
}

export function junitSuite(ran: Ran, name: string, seconds: number): JunitSuite {
  const { report, total } = ran;
  const errors = report.incident ? 1 : 0;
  const failures = report.failures.filter(({ test }) => test + 1 !== report.incident?.test).length;
  const counts = {
    tests: total,
    failures,
    errors,
    skipped: total - report.passed - failures - errors,
  };
  return { name, seconds, counts, cases: junitCases(ran) };
}

function* junitCases(ran: Ran): Generator<JunitCase> {
  const { tests, report, shard } = ran;
  const failures = new Map(report.failures.map((failure) => [failure.test, failure]));
  const unanswered = new Set(report.unanswered);
  const outcomeOf = (test: number): JunitCase['outcome'] => {
    const failure = failures.get(test);
    const named = failure && nameFailure(tests, report.outputs, failure);
    const detail = named && failureLines(named).join('');
    if (test + 1 === report.incident?.test)
      return { kind: 'error', message: runSummary(ran).error ?? '', detail };
    if (named) return { kind: 'failure', message: plainText(explainFailure(named)), detail };
    return test >= report.reached || unanswered.has(test)
      ? { kind: 'skipped', message: 'It did not run.' }
      : undefined;
  };
  for (const test of tests.ends.keys()) {
    if (isInShard(test, shard))
      yield { name: `${test + 1}: ${writeWord(inputsOf(tests, test))}`, outcome: outcomeOf(test) };
  }
}
