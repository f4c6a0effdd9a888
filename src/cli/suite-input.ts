import type { Command } from 'commander';
import { createReadStream } from 'node:fs';
import type { Budget } from '../core/budget';
import { SuiteBuilder } from '../core/check/named-tests';
import { emptyProblem, type Bound, type Problem } from '../core/check/problem';
import type { TestList } from '../core/execute/run';
import { testListFrom } from '../core/execute/test-list';
import { LIMITS } from '../core/limits';
import { compile, type CompiledMachine } from '../core/machine/compile';
import { TreeLimitError } from '../core/suite/tree';
import { explainCheckRefusal, explainReduction, explainTestError } from '../explain/check/verdict';
import { figure, plainText } from '../explain/text';
import { streamSuite } from '../formats/suites/read';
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

const DEFAULT_BUDGET_SECONDS = 60;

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
  { budget }: SuiteOptions,
  task: (budget: Budget) => Result,
): Result {
  const deadline = performance.now() + 1000 * budget;
  const show = io.terminalProgress('Checking');
  const result = task({
    shouldStop: () => performance.now() >= deadline,
    onProgress: ({ fraction }) => show?.(fraction),
  });
  show?.(1);
  return result;
}

export async function loadProblem(
  modelPath: string,
  suitePath: string,
  options: SuiteOptions,
): Promise<Problem> {
  io.readStandardInputOnce(modelPath, suitePath);
  const machine = compile((await io.loadMachine(modelPath, options)).machine);
  const empty = settingFor(machine, modelPath, options, 'Checking');
  const reduction = explainReduction(machine, empty);
  if (reduction) io.warn(plainText(reduction));
  return (await readTests(suitePath, empty, options)).finish().problem;
}

/** A suite's tests as they stand in the file, repeats included. */
export async function loadTests(
  machine: CompiledMachine,
  modelPath: string,
  suitePath: string,
  options: io.InputOptions,
): Promise<TestList> {
  const empty = settingFor(machine, modelPath, {}, 'Running');
  return testListFrom(await readTests(suitePath, empty, options));
}

function settingFor(machine: CompiledMachine, path: string, bound: Bound, doing: string): Problem {
  const empty = emptyProblem(machine, bound);
  if (!('refusal' in empty)) return empty;
  const reason = explainCheckRefusal(machine, empty.refusal, doing);
  throw new Failure(`${io.displayName(path)}: ${plainText(reason)}`);
}

async function readTests(
  path: string,
  empty: Problem,
  { assume }: io.InputOptions,
): Promise<SuiteBuilder> {
  const chunks = (
    path === '-' ? process.stdin : createReadStream(path)
  ) as AsyncIterable<Uint8Array>;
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
