import type { Suite } from '../../core/generate/generate';
import type { Guarantee } from '../../core/generate/method';
import { responseTo, type Word } from '../../core/machine/mealy';
import type { NamedMachine } from '../../core/machine/model';
import { transitionsOf } from '../../core/nfsm/nfsm';
import { namedNfsmOf, withChoices } from '../../core/nfsm/possibilities';
import { testsIn, wordOf } from '../../core/suite/paths';
import { writeSymbol } from '../symbols';
import { csvLine, guarded } from '../table/csv';
import { junitSource } from './write-java';
import { pytestSource, vitestSource, type SourceSuite } from './write-source';

/** What a suite file is written from. */
export interface SuiteExport extends Pick<
  Suite,
  'maxStates' | 'specification' | 'tree' | 'order' | 'size'
> {
  /** These two are absent for a suite that was not generated. */
  readonly method?: string;
  readonly guarantee?: Guarantee;
  readonly generationMs: number;
}

export interface SuiteWriter {
  /** As given to `generate --format`. */
  readonly id: string;
  readonly name: string;
  readonly extension: string;
  /** In pieces, so that a large suite is never one string. */
  write(suite: SuiteExport): Iterable<string>;
}

export const SUITE_WRITERS: readonly SuiteWriter[] = [
  { id: 'txt', name: 'Text, one test per line', extension: 'txt', write: writeText },
  { id: 'json', name: 'JSON, with expected outputs', extension: 'json', write: writeJson },
  { id: 'csv', name: 'CSV, one step per row', extension: 'csv', write: writeCsv },
  { id: 'vitest', name: 'Vitest', extension: 'test.js', write: asSource(vitestSource) },
  { id: 'pytest', name: 'pytest', extension: 'py', write: asSource(pytestSource) },
  { id: 'junit', name: 'JUnit 5', extension: 'java', write: asSource(junitSource) },
];

function* testsOf(suite: SuiteExport): Generator<Word> {
  for (const end of testsIn(suite)) yield wordOf(suite.tree, end);
}

/** Where several answers are allowed, a test has no outputs of its own. */
export function* runsOf(suite: SuiteExport): SourceSuite['tests'] {
  const { mealy, names } = suite.specification;
  const hasChoices = withChoices(suite.specification) !== undefined;
  for (const test of testsOf(suite)) {
    const inputs = test.map((input) => names.inputs[input]);
    if (hasChoices) yield { inputs };
    else
      yield {
        inputs,
        outputs: responseTo(mealy, mealy.initial, test).map((output) => names.outputs[output]),
      };
  }
}

function judgeOf({ specification }: SuiteExport): NamedMachine | undefined {
  if (!withChoices(specification)) return undefined;
  const machine = namedNfsmOf(specification);
  return {
    initial: machine.names.states[machine.nfsm.initial],
    transitions: transitionsOf(machine),
  };
}

function asSource(source: (suite: SourceSuite) => Iterable<string>): SuiteWriter['write'] {
  return (suite) =>
    source({
      about: `Written by FSM Workbench${suite.method ? ` with method ${suite.method}` : ''}. Fill in reset and step.`,
      tests: runsOf(suite),
      machine: judgeOf(suite),
    });
}

function* writeCsv(suite: SuiteExport): Generator<string> {
  yield csvLine(['test', 'step', 'input', ...(withChoices(suite.specification) ? [] : ['output'])]);
  let test = 0;
  for (const { inputs, outputs } of runsOf(suite)) {
    test++;
    for (const [index, input] of inputs.entries()) {
      const output = outputs ? [outputs[index] && guarded(outputs[index])] : [];
      yield csvLine([`${test}`, `${index + 1}`, guarded(input), ...output]);
    }
  }
}

function* writeText(suite: SuiteExport): Generator<string> {
  const inputs = suite.specification.names.inputs.map(writeSymbol);
  for (const test of testsOf(suite)) yield `${test.map((input) => inputs[input]).join(' ')}\n`;
}

function* writeJson(suite: SuiteExport): Generator<string> {
  const { stats, ...about } = suiteSummary(suite);
  const fields = Object.entries(about).map(
    ([name, value]) => `  "${name}": ${JSON.stringify(value)},\n`,
  );
  yield `{\n${fields.join('')}  "tests": [`;
  let separator = '';
  for (const run of runsOf(suite)) {
    yield `${separator}\n    ${JSON.stringify(run)}`;
    separator = ',';
  }
  yield `\n  ],\n  "stats": ${JSON.stringify(stats)}\n}\n`;
}

export interface SuiteSummary {
  readonly method?: string;
  readonly guarantee?: Guarantee;
  readonly maxStates: number;
  readonly stats: Readonly<Record<'tests' | 'inputs' | 'length' | 'generationMs', number>>;
}

/** The suite's JSON without its tests. */
export function suiteSummary(suite: SuiteExport): SuiteSummary {
  const { method, guarantee, maxStates, size, generationMs } = suite;
  const { tests, inputs } = size;
  const rounded = Math.round(generationMs * 10) / 10;
  return {
    method,
    ...(guarantee && { guarantee }),
    maxStates,
    stats: { tests, inputs, length: tests + inputs, generationMs: rounded },
  };
}

const CHUNK_CHARACTERS = 1 << 16;

/** Joins small pieces into chunks that are worth a write each. */
export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}
