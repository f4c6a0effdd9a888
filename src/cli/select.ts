import { Option } from 'commander';
import { select } from '../core/check/amend/select';
import { compile } from '../core/machine/compile';
import { explainSelection } from '../explain/check/measures';
import { plainText } from '../explain/text';
import { SUITE_WRITERS } from '../formats/suites/write';
import { verdictJson } from '../library/reports';
import { VERDICT_EXITS, verdictLines } from './check';
import { Failure } from './failure';
import * as io from './io';
import { chosenWriter } from './options';
import {
  loadProblem,
  openSuite,
  suiteCommand,
  withinBudget,
  type SuiteOptions,
} from './suite-input';

export const selectCommand = suiteCommand(
  'select',
  'keep only what completeness needs',
  'tcp.dot suite.txt -o fewer.txt',
)
  .addOption(
    new Option('--format <format>', '(default: txt)').choices(SUITE_WRITERS.map(({ id }) => id)),
  )
  .action(run);

async function run(
  model: string,
  suite: string,
  options: SuiteOptions & { format?: string },
): Promise<void> {
  const format = options.format ?? (options.json ? undefined : 'txt');
  const writer = chosenWriter(SUITE_WRITERS, '--format', format, options);
  io.readStandardInputOnce(model, suite);
  const machine = compile((await io.loadMachine(model, options)).machine);
  const problem = await loadProblem(machine, model, await openSuite(suite), options);
  if (problem.specification.possibilities)
    throw new Failure(
      `${io.displayName(model)}: select needs a deterministic machine, and a bound of at least its states`,
    );
  const started = performance.now();
  const result = withinBudget(options, (budget) => select(problem, budget));
  const generationMs = performance.now() - started;
  if ('selected' in result) {
    io.warn(plainText(explainSelection(problem, result)));
    return io.emit(writer.write({ ...result.selected, method: 'select', generationMs }), options);
  }
  // There is no suite to write, and `-o` may name the user's own: so no file is touched.
  if (options.json) await io.emit(io.jsonLines(verdictJson(problem, result)), {});
  else process.stderr.write(['Nothing was selected.\n', ...verdictLines(problem, result)].join(''));
  process.exitCode = VERDICT_EXITS[result.verdict];
}
