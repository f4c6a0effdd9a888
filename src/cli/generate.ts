import { Option } from 'commander';
import { AUTO, METHODS } from '../core/generate/catalogue';
import { generate } from '../core/generate/generate';
import type { MethodOptions } from '../core/generate/method';
import { declarationOf, type GenerateRequest } from '../core/generate/plan';
import { compile } from '../core/machine/compile';
import { DEFAULT_SEED } from '../core/random';
import { explainMinimisation, explainRefusal } from '../explain/generation';
import { plainText } from '../explain/text';
import { SUITE_WRITERS, suiteSummary, type SuiteExport } from '../formats/suites';
import { Failure } from './failure';
import * as io from './io';
import {
  assumeOption,
  chosenWriter,
  collect,
  MODEL_HELP,
  resultCommand,
  wholeNumber,
} from './options';

interface GenerateOptions extends io.InputOptions, io.OutputOptions {
  readonly method: string;
  readonly extra?: number;
  readonly maxStates?: number;
  readonly maxNodes?: number;
  readonly seed: number;
  readonly option?: string[];
  readonly format?: string;
  readonly stats?: boolean;
}

export const generateCommand = resultCommand(
  'generate',
  'generate a test suite',
  'tcp.dot --method spyh --extra 1 -o suite.txt',
)
  .argument('<model>', MODEL_HELP)
  .addOption(
    new Option('--method <id>', 'see "methods"')
      .choices([AUTO, ...METHODS.map(({ id }) => id)])
      .default(AUTO),
  )
  .addOption(
    new Option('--extra <k>', 'states beyond those of the minimised machine (default: 0)')
      .argParser(wholeNumber)
      .conflicts('maxStates'),
  )
  .option('--max-states <m>', 'the most states that an implementation may have', wholeNumber)
  .addOption(
    new Option('--format <format>', '(default: txt)').choices(SUITE_WRITERS.map(({ id }) => id)),
  )
  .option('--stats', 'leave the tests out')
  .option('--option <name=value>', "one of the method's options", collect)
  .option('--seed <n>', 'fixes every random choice', wholeNumber, DEFAULT_SEED)
  .option('--max-nodes <n>', 'another limit for the size of the test tree', wholeNumber)
  .addOption(assumeOption())
  .action(run);

async function run(path: string, options: GenerateOptions): Promise<void> {
  const format = options.format ?? (options.json ? undefined : 'txt');
  const writer = chosenWriter(SUITE_WRITERS, '--format', format, options);
  const suite = await generateFrom(path, requestOf(options), options);
  if (!options.stats) return io.emit(writer.write(suite), options);

  const { stats, ...about } = suiteSummary(suite);
  const rows = Object.entries({ ...about, ...stats }).map(([name, value]) => [name, String(value)]);
  return io.emit(
    writer.id === 'json' ? io.jsonLines({ ...about, stats }) : io.columnLines(rows),
    options,
  );
}

async function generateFrom(
  path: string,
  request: GenerateRequest,
  options: io.InputOptions,
): Promise<SuiteExport> {
  const file = await io.loadMachine(path, options);
  const started = performance.now();
  const machine = compile(file.machine);
  const suite = generate(machine, request, { onProgress: io.terminalProgress('Generating') });
  const generationMs = performance.now() - started;
  if ('refusal' in suite) {
    const reason = plainText(explainRefusal(machine, request.method, suite.refusal));
    const advice = suite.refusal.kind === 'too-large' ? ' --max-nodes raises the limit.' : '';
    throw new Failure(`${io.displayName(path)}: ${reason}${advice}`);
  }
  const minimisation = explainMinimisation(machine, suite);
  if (minimisation) io.warn(plainText(minimisation));
  return { ...suite, generationMs };
}

function requestOf(flags: GenerateOptions): GenerateRequest {
  const { method, extra, maxStates, seed, maxNodes: nodeLimit } = flags;
  return { method, extra, maxStates, seed, nodeLimit, options: methodOptions(flags) };
}

function methodOptions({ method, option: settings = [] }: GenerateOptions): MethodOptions {
  const known = declarationOf(method).options.flatMap(({ id, values }) =>
    values.map((value) => `${id}=${value}`),
  );
  const unknown = settings.find((setting) => !known.includes(setting));
  if (unknown !== undefined) {
    throw new Failure(
      `${method} has no option "${unknown}"; it takes ${known.join(', ') || 'none'}`,
    );
  }
  return Object.fromEntries(settings.map((setting) => setting.split('=') as [string, string]));
}
