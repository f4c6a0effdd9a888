import { Option } from 'commander';
import { AUTO, METHODS } from '../core/generate/catalogue';
import { generate } from '../core/generate/generate';
import { accepts, isOverruled, type MethodOptions } from '../core/generate/options';
import { declarationOf, type GenerateRequest } from '../core/generate/plan';
import { compile } from '../core/machine/compile';
import { DEFAULT_SEED } from '../core/random';
import { explainGuarantee, explainRefusal, remarksOn } from '../explain/generation';
import { plainText } from '../explain/text';
import { readChoices } from '../formats/choices';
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
  readonly choices?: string;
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
  .option('--choices <file>', 'identifiers and preambles of your own, as JSON')
  .option('--seed <n>', 'fixes every random choice', wholeNumber, DEFAULT_SEED)
  .option('--max-nodes <n>', 'another limit for the size of the test tree', wholeNumber)
  .addOption(assumeOption())
  .action(run);

async function run(path: string, options: GenerateOptions): Promise<void> {
  const format = options.format ?? (options.json ? undefined : 'txt');
  const writer = chosenWriter(SUITE_WRITERS, '--format', format, options);
  const suite = await generateFrom(path, await requestOf(options), options);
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
  for (const remark of remarksOn(machine, suite)) io.warn(plainText(remark));
  if (suite.guarantee !== 'complete') io.warn(plainText(explainGuarantee(suite)));
  return { ...suite, generationMs };
}

async function requestOf(flags: GenerateOptions): Promise<GenerateRequest> {
  const { method, extra, maxStates, seed, maxNodes: nodeLimit } = flags;
  const request = { method, extra, maxStates, seed, nodeLimit, options: methodOptions(flags) };
  if (flags.choices === undefined) return request;
  if (!declarationOf(method).takesChoices) throw new Failure(`${method} does not use --choices`);
  return { ...request, choices: await io.loadFile(flags.choices, readChoices) };
}

function methodOptions({ method, option: settings = [] }: GenerateOptions): MethodOptions {
  const declared = declarationOf(method).options;
  const entries = settings.map((setting): [string, string] => {
    const [id, value = ''] = setting.split(/=(.*)/);
    if (declared.some((option) => option.id === id && accepts(option, value))) return [id, value];
    const known = declared.flatMap((option) =>
      [...option.values, ...(option.takesNumber ? ['N'] : [])].map((one) => `${option.id}=${one}`),
    );
    throw new Failure(
      `${method} has no option "${setting}"; it takes ${known.join(', ') || 'none'}`,
    );
  });
  const options = Object.fromEntries(entries);
  for (const { id, unless } of declared.filter((option) => isOverruled(option, options))) {
    if (unless && id in options)
      throw new Failure(`option ${id} cannot be used with ${unless.id}=${options[unless.id]}`);
  }
  return options;
}
