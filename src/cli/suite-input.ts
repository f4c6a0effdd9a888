import type { Command } from 'commander';
import { createReadStream } from 'node:fs';
import type { Budget } from '../core/budget';
import { SuiteBuilder } from '../core/check/named-tests';
import { emptyProblem, type Bound, type Problem } from '../core/check/problem';
import { sum } from '../core/collections';
import { specificationForTrees } from '../core/execute/adaptive/adaptive';
import type { TestList } from '../core/execute/run';
import { testListFrom } from '../core/execute/test-list';
import type { TreeTest } from '../core/execute/tree-test';
import { LIMITS } from '../core/limits';
import type { CompiledMachine } from '../core/machine/compile';
import type { NamedNfsm } from '../core/nfsm/nfsm';
import { TreeLimitError } from '../core/suite/tree';
import {
  explainCheckRefusal,
  explainReduction,
  explainTestError,
  explainTreeRefusal,
} from '../explain/check/verdict';
import { figure, plainText } from '../explain/text';
import { decode } from '../formats/decode';
import { streamSuite } from '../formats/suites/read';
import { isTreeTest, readTreeTest } from '../formats/suites/tree-test';
import { deadlineIn, DEFAULT_BUDGET_SECONDS } from '../library/arguments';
import { adviceOn } from './advice';
import { Failure } from './failure';
import * as io from './io';
import {
  assumeOption,
  extraOption,
  MODEL_HELP,
  resultCommand,
  seconds,
  wholeNumber,
} from './options';

export interface SuiteOptions extends io.InputOptions, io.OutputOptions, Bound {
  readonly budget: number;
}

/** A command that judges a suite against a machine and a bound. */
export function suiteCommand(name: string, description: string, example: string): Command {
  return resultCommand(name, description, example)
    .argument('<model>', MODEL_HELP)
    .argument('<suite>', 'tests as text, CSV or JSON, or - for standard input')
    .addOption(extraOption())
    .addOption(assumeOption())
    .option('--max-states <m>', 'the most states that an implementation may have', wholeNumber)
    .option(
      '--budget <seconds>',
      'answer "unknown" after this long',
      seconds,
      DEFAULT_BUDGET_SECONDS,
    );
}

/** Runs a task with a clock that starts now, and with progress on a terminal. */
export function withinBudget<Result>(
  { budget }: Pick<SuiteOptions, 'budget'>,
  task: (budget: Budget) => Result,
): Result {
  const show = io.terminalProgress('Checking');
  const result = task({
    shouldStop: deadlineIn(budget),
    onProgress: ({ fraction }) => show?.(fraction),
  });
  show?.(1);
  return result;
}

/** A suite that is being read, once enough of it has come to tell its kind. */
export interface SuiteFile {
  readonly path: string;
  readonly isTree: boolean;
  readonly chunks: AsyncIterable<Uint8Array>;
}

const BYTES_TO_TELL = 1 << 20;

export async function openSuite(path: string): Promise<SuiteFile> {
  const stream = (
    path === '-' ? process.stdin : createReadStream(path)
  ) as AsyncIterable<Uint8Array>;
  const rest = stream[Symbol.asyncIterator]();
  const start: Uint8Array[] = [];
  try {
    for (let next = await rest.next(); !next.done; next = await rest.next()) {
      start.push(next.value);
      if (sum(start, ({ length }) => length) >= BYTES_TO_TELL) break;
    }
  } catch (error) {
    throw io.readFailure(path, error);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* start;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { path, isTree: isTreeTest(roughText(Buffer.concat(start))), chunks: chunks() };
}

/** Enough to find ASCII in the start of a file, in UTF-16 too. */
function roughText(bytes: Buffer): string {
  return bytes.toString('latin1').replaceAll('\0', '');
}

export interface StoredTree {
  readonly machine: NamedNfsm;
  readonly test: TreeTest;
}

export async function loadTree(
  compiled: CompiledMachine,
  modelPath: string,
  { path, chunks }: SuiteFile,
): Promise<StoredTree> {
  const machine = specificationForTrees(compiled);
  if ('refusal' in machine)
    throw new Failure(
      `${io.displayName(modelPath)}: ${plainText(explainTreeRefusal(compiled, machine.refusal))}${adviceOn(machine.refusal)}`,
    );
  try {
    return { machine, test: readTreeTest(decode(await io.gathered(chunks)).text, machine) };
  } catch (error) {
    throw io.readFailure(path, error);
  }
}

export async function loadProblem(
  machine: CompiledMachine,
  modelPath: string,
  suite: SuiteFile,
  options: SuiteOptions,
): Promise<Problem> {
  const empty = settingFor(machine, modelPath, options, 'check');
  const reduction = explainReduction(machine, empty);
  if (reduction) io.warn(plainText(reduction));
  return (await readTests(suite, empty, options)).finish().problem;
}

/** A suite's tests as they stand in the file, repeats included. */
export async function loadTests(
  machine: CompiledMachine,
  modelPath: string,
  suite: SuiteFile,
  options: io.InputOptions,
): Promise<TestList> {
  return testListFrom(await readTests(suite, settingFor(machine, modelPath, {}, 'run'), options));
}

function settingFor(
  machine: CompiledMachine,
  path: string,
  bound: Bound,
  purpose: 'check' | 'run',
): Problem {
  const empty = emptyProblem(machine, bound, purpose);
  if (!('refusal' in empty)) return empty;
  const reason = explainCheckRefusal(
    machine,
    empty.refusal,
    purpose === 'run' ? 'Running' : 'Checking',
  );
  throw new Failure(`${io.displayName(path)}: ${plainText(reason)}${adviceOn(empty.refusal)}`);
}

async function readTests(
  { path, chunks, isTree }: SuiteFile,
  empty: Problem,
  { assume }: io.InputOptions,
): Promise<SuiteBuilder> {
  if (isTree)
    throw new Failure(
      `${io.displayName(path)}: this is a test that is a tree, which only run and check take`,
    );
  const context = { inputs: empty.specification.names.inputs, answers: assume };
  const builder = new SuiteBuilder(empty);
  try {
    for await (const test of streamSuite(chunks, context, io.warn)) {
      const error = builder.add(test);
      if (error)
        throw new Failure(`line ${error.line}: ${plainText(explainTestError(empty, error))}`);
    }
  } catch (error) {
    const tooLarge = `the test tree passes the limit of ${figure(LIMITS.treeNodes)} nodes`;
    throw io.readFailure(path, error instanceof TreeLimitError ? new Failure(tooLarge) : error);
  }
  return builder;
}
