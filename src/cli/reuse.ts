import { compile } from '../core/machine/compile';
import { isReused, reuse, type PooledTest, type Reuse } from '../core/retest/reuse';
import { explainCheckRefusal } from '../explain/check/verdict';
import { REUSE_COLUMNS, reuseCounts, reuseRow } from '../explain/reuse';
import { plainText } from '../explain/text';
import { readPool, writePool } from '../formats/suites/pool';
import { DEFAULT_BUDGET_SECONDS } from '../library/arguments';
import { VERDICT_EXITS } from './check';
import { Failure } from './failure';
import * as io from './io';
import { assumeOption, extraOption, resultCommand, seconds } from './options';
import { withinBudget, type SuiteOptions } from './suite-input';

interface ReuseOptions extends SuiteOptions {
  readonly pool?: string;
  readonly savePool?: string;
}

export const reuseCommand = resultCommand(
  'reuse',
  'build a suite for each product from the tests of the ones before',
  'basic.dot deluxe.dot --pool pool.txt --save-pool pool.txt',
)
  .argument('<product...>', 'machine files, in the order in which they are tested')
  .option('--pool <suite>', 'the tests that are executable already')
  .option('--save-pool <file>', 'write the pool with the new tests')
  .option('--budget <seconds>', 'for each product', seconds, DEFAULT_BUDGET_SECONDS)
  .addOption(extraOption())
  .addOption(assumeOption())
  .action(run);

async function run(paths: string[], options: ReuseOptions): Promise<void> {
  io.readStandardInputOnce(...paths, options.pool);
  const machines = [];
  for (const path of paths) machines.push(compile((await io.loadMachine(path, options)).machine));
  const context = {
    inputs: machines.flatMap(({ names }) => names.inputs),
    answers: options.assume,
  };
  let pool: readonly PooledTest[] =
    options.pool === undefined
      ? []
      : (await io.loadFile(options.pool, (bytes) => readPool(bytes, context))).tests;
  const results = machines.map((machine, index) => {
    const result = withinBudget(options, (budget) => reuse(machine, pool, options.extra, budget));
    if ('refusal' in result)
      throw new Failure(
        `${io.displayName(paths[index])}: ${plainText(explainCheckRefusal(machine, result.refusal, 'Reusing'))}`,
      );
    pool = result.pool;
    return result;
  });
  const names = paths.map(io.displayName);
  const table = [
    ['Product', ...REUSE_COLUMNS],
    ...results.map((result, index) => [names[index], ...reuseRow(result)]),
  ];
  await io.emit(
    options.json
      ? io.jsonLines({
          products: results.map((result, index) => productJson(names[index], result)),
        })
      : io.columnLines(table),
    options,
  );
  if (options.savePool !== undefined) await io.emit(writePool(pool), { output: options.savePool });
  process.exitCode = Math.max(...results.map(({ verdict }) => VERDICT_EXITS[verdict]));
}

function productJson(name: string, result: Reuse): object {
  const { verdict, problem, newInputs, scratch, tests, dropped } = result;
  return {
    name,
    verdict,
    maxStates: problem.maxStates,
    tests: tests.map((test) => ({
      inputs: test.inputs,
      outputs: test.outputs,
      reused: isReused(test),
      outputsChanged: test.changedAt.length > 0,
    })),
    dropped: dropped.map(({ inputs }) => ({ inputs })),
    stats: {
      ...reuseCounts(result),
      newInputs,
      inputsFromScratch: scratch?.inputs,
      length: problem.size.tests + problem.size.inputs,
    },
  };
}
