import { createReadStream } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Budget } from '../core/budget';
import { SuiteBuilder } from '../core/check/named-tests';
import { emptyProblem, type Bound, type Problem } from '../core/check/problem';
import { compile } from '../core/machine/compile';
import { TreeLimitError } from '../core/suite/tree';
import { LIMITS } from '../core/limits';
import { explainCheckRefusal, explainReduction, explainTestError } from '../explain/check/verdict';
import { figure, plainText } from '../explain/text';
import { streamSuite } from '../formats/suites/read';
import { Failure } from './failure';
import * as io from './io';
import { assumeOption, MODEL_HELP, resultCommand, wholeNumber } from './options';

export interface SuiteOptions extends io.InputOptions, io.OutputOptions, Bound {
  readonly budget: number;
}

const DEFAULT_BUDGET_SECONDS = 60;

/** A command that judges a suite against a machine and a bound. */
export function suiteCommand(name: string, description: string, example: string): Command {
  return resultCommand(name, description, example)
    .argument('<model>', MODEL_HELP)
    .argument('<suite>', 'tests as text, CSV or JSON, or - for standard input')
    .addOption(
      new Option('--extra <k>', 'states beyond those of the minimised machine (default: 0)')
        .argParser(wholeNumber)
        .conflicts('maxStates'),
    )
    .addOption(assumeOption())
    .option('--max-states <m>', 'the most states that an implementation may have', wholeNumber)
    .option(
      '--budget <seconds>',
      'answer "unknown" after this long',
      seconds,
      DEFAULT_BUDGET_SECONDS,
    );
}

function seconds(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text))
    throw new InvalidArgumentError('It must be a number of seconds, 0 or more.');
  return Number(text);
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
  if (modelPath === '-' && suitePath === '-') {
    throw new Failure('the machine and the suite cannot both come from standard input');
  }
  const machine = compile((await io.loadMachine(modelPath, options)).machine);
  const empty = emptyProblem(machine, options);
  if ('refusal' in empty) {
    throw new Failure(
      `${io.displayName(modelPath)}: ${plainText(explainCheckRefusal(machine, empty.refusal))}`,
    );
  }
  const reduction = explainReduction(machine, empty);
  if (reduction) io.warn(plainText(reduction));
  try {
    return await readTests(suitePath, empty, options);
  } catch (error) {
    const tooLarge = `the test tree passes the limit of ${figure(LIMITS.treeNodes)} nodes`;
    throw io.readFailure(
      suitePath,
      error instanceof TreeLimitError ? new Failure(tooLarge) : error,
    );
  }
}

async function readTests(
  path: string,
  empty: Problem,
  { assume }: io.InputOptions,
): Promise<Problem> {
  const chunks = (
    path === '-' ? process.stdin : createReadStream(path)
  ) as AsyncIterable<Uint8Array>;
  const builder = new SuiteBuilder(empty);
  for await (const test of streamSuite(
    chunks,
    { inputs: empty.specification.names.inputs, answers: assume },
    io.warn,
  )) {
    const error = builder.add(test);
    if (error)
      throw new Failure(`line ${error.line}: ${plainText(explainTestError(empty, error))}`);
  }
  return builder.finish().problem;
}
