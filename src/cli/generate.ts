import { Option, type Command } from 'commander';
import { ALL_METHODS, AUTO, countingMethodFor } from '../core/generate/catalogue';
import { generate, type Suite } from '../core/generate/generate';
import type { MethodDeclaration } from '../core/generate/method';
import { usesOwnIdentifiers } from '../core/generate/options';
import { declarationOf, type GenerateRequest } from '../core/generate/plan';
import { EFFORT_OPTION, USUAL_EFFORT } from '../core/generate/shortest/shortest';
import { compile, type CompiledMachine } from '../core/machine/compile';
import { DEFAULT_SEED } from '../core/random';
import { type System } from '../core/system/system';
import { explainRefusal } from '../explain/generation';
import { plainText } from '../explain/text';
import { readChoices } from '../formats/choices';
import { SUITE_WRITERS, suiteSummary } from '../formats/suites/write';
import { noteOnSystem, notesOnSuite } from '../library/reports';
import { adviceOn } from './advice';
import { Failure } from './failure';
import * as io from './io';
import {
  assumeOption,
  chosenWriter,
  collect,
  extraOption,
  MODEL_HELP,
  optionsFor,
  resultCommand,
  wholeNumber,
} from './options';

/** The flags that say which suite to generate. */
export interface MethodFlags extends io.InputOptions {
  readonly method: string;
  readonly extra?: number;
  readonly maxStates?: number;
  readonly maxNodes?: number;
  readonly seed: number;
  readonly effort?: number;
  readonly option?: string[];
  readonly choices?: string;
}

export interface SuiteOutput extends io.OutputOptions {
  readonly format?: string;
  readonly stats?: boolean;
}

export function withSuiteOutput(command: Command): Command {
  return command
    .addOption(
      new Option('--format <format>', '(default: txt)').choices(SUITE_WRITERS.map(({ id }) => id)),
    )
    .option('--stats', 'leave the tests out');
}

export function withGenerateOptions(
  command: Command,
  further: readonly { id: string }[] = [],
): Command {
  return command
    .addOption(
      new Option('--method <id>', 'see "methods"')
        .choices([AUTO, ...[...ALL_METHODS, ...further].map(({ id }) => id)])
        .default(AUTO),
    )
    .addOption(extraOption())
    .option('--max-states <m>', 'the most states that an implementation may have', wholeNumber)
    .option('--option <name=value>', "one of the method's options", collect)
    .option('--choices <file>', 'sequences of your own, as JSON')
    .option('--effort <n>', `how much work shortest does (default: ${USUAL_EFFORT})`, wholeNumber)
    .option('--seed <n>', 'fixes every random choice', wholeNumber, DEFAULT_SEED)
    .option('--max-nodes <n>', 'another limit for the size of the test tree', wholeNumber)
    .addOption(assumeOption());
}

export const generateCommand = withSuiteOutput(
  withGenerateOptions(
    resultCommand(
      'generate',
      'generate a test suite',
      'tcp.dot --method spyh --extra 1 -o suite.txt',
    ),
  ),
)
  .argument('<model>', MODEL_HELP)
  .action(run);

async function run(path: string, options: MethodFlags & SuiteOutput): Promise<void> {
  const { machine, system } = await io.loadMachine(path, options);
  await emitSuite(options, () => generateFor(compile(machine), path, options, system));
}

/** Times the making of a suite, and writes it as the flags say. */
export async function emitSuite(options: SuiteOutput, make: () => Promise<Suite>): Promise<void> {
  const format = options.format ?? (options.json ? undefined : 'txt');
  const writer = chosenWriter(SUITE_WRITERS, '--format', format, options);
  const started = performance.now();
  const suite = { ...(await make()), generationMs: performance.now() - started };
  if (!options.stats) return io.emit(writer.write(suite), options);

  const { stats, ...about } = suiteSummary(suite);
  const rows = Object.entries({ ...about, ...stats }).map(([name, value]) => [name, String(value)]);
  return io.emit(
    writer.id === 'json' ? io.jsonLines({ ...about, stats }) : io.columnLines(rows),
    options,
  );
}

export async function generateFor(
  machine: CompiledMachine,
  path: string,
  flags: MethodFlags,
  system?: System,
): Promise<Suite> {
  const request = await requestOf(
    {
      ...(countingMethodFor(machine, flags.method) ?? declarationOf(flags.method)),
      id: flags.method,
    },
    flags,
  );
  const suite = generated(machine, path, { ...request, system });
  const note = noteOnSystem(machine, suite, system);
  if (note) io.warn(`${note} See --max-states, and --method local-faults.`);
  return suite;
}

export function generated(machine: CompiledMachine, path: string, request: GenerateRequest): Suite {
  const status = io.terminalStatus();
  const suite = generate(machine, request, {
    onProgress: io.terminalProgress('Generating'),
    onSearch: status && (({ length }) => status(`Searching: length ${length}`)),
  });
  status?.('');
  if ('refusal' in suite) {
    const reason = plainText(explainRefusal(machine, request.method, suite.refusal));
    const advice = adviceOn(suite.refusal);
    throw new Failure(`${io.displayName(path)}: ${reason}${advice}`);
  }
  notesOnSuite(machine, suite).forEach(io.warn);
  return suite;
}

export async function requestOf(
  declared: Pick<MethodDeclaration, 'id' | 'options' | 'takesChoices'>,
  flags: MethodFlags,
): Promise<GenerateRequest> {
  const { method, extra, maxStates, seed, maxNodes: nodeLimit } = flags;
  const options = optionsFor(declared, [
    ...(flags.option ?? []),
    ...(flags.effort === undefined ? [] : [`${EFFORT_OPTION.id}=${flags.effort}`]),
  ]);
  const request = { method, extra, maxStates, seed, nodeLimit, options };
  if (flags.choices === undefined) return request;
  if (!declared.takesChoices && !usesOwnIdentifiers(options))
    throw new Failure(`${method} does not use --choices`);
  return { ...request, choices: await io.loadFile(flags.choices, readChoices) };
}
