import { InvalidArgumentError, Option } from 'commander';
import { STRATEGIES, strategyFor } from '../core/diagnose/catalogue';
import { diagnose, type DiagnoseSettings, type DiagnosisVerdict } from '../core/diagnose/diagnose';
import {
  DEFAULT_LONGEST_CONFIRMATION,
  planDiagnosis,
  type DiagnoseRequest,
  type Weight,
} from '../core/diagnose/plan';
import { DEFAULT_MAX_FAULTS } from '../core/diagnose/strategy';
import { wordsOf } from '../core/execute/test-list';
import { compile, type CompiledMachine } from '../core/machine/compile';
import { DEFAULT_SEED } from '../core/random';
import { explainStrategyRefusal } from '../explain/diagnose/verdict';
import { explainIncident } from '../explain/execute/incident';
import { plainText } from '../explain/text';
import { readChoices } from '../formats/choices';
import { diagnosisJson } from '../library/reports';
import { diagnosisLines } from './diagnose-report';
import { Failure } from './failure';
import {
  loadSubject,
  withImplementationOptions,
  type ImplementationOptions,
  type Subject,
} from './implementation';
import * as io from './io';
import {
  assumeOption,
  collect,
  MODEL_HELP,
  optionsFor,
  resultCommand,
  seconds,
  wholeNumber,
} from './options';
import { loadTests, openSuite } from './suite-input';

interface DiagnoseOptions extends ImplementationOptions, io.OutputOptions {
  readonly suite?: string;
  readonly strategy: string;
  readonly maxFaults?: number;
  readonly extra?: number;
  readonly confirmLength: number;
  readonly budget?: number;
  readonly option?: string[];
  readonly choices?: string;
  readonly weight?: Weight[];
  readonly seed: number;
}

const EXITS: Record<DiagnosisVerdict, number> = {
  'no-fault-seen': 0,
  located: 1,
  ambiguous: 1,
  unexplained: 1,
  unknown: 3,
};

const command = resultCommand(
  'diagnose',
  'locate the faults of an implementation',
  'tcp.dot --exec "node adapter.js" --max-faults 2',
)
  .argument('<model>', MODEL_HELP)
  .option('--suite <suite>', 'the tests to begin with (default: a generated suite)');

export const diagnoseCommand = withImplementationOptions(command)
  .addOption(
    new Option('--strategy <id>', 'how to search')
      .choices(STRATEGIES.map(({ id }) => id))
      .default(STRATEGIES[0].id),
  )
  .option(
    '--max-faults <n>',
    `how many transitions may be faulty (default for auto: ${DEFAULT_MAX_FAULTS})`,
    wholeNumber,
  )
  .option(
    '--extra <k>',
    'confirm for this many states beyond those of the machine (default: 0)',
    wholeNumber,
  )
  .option(
    '--confirm-length <n>',
    'the longest suite to run for states that a fault cuts off',
    wholeNumber,
    DEFAULT_LONGEST_CONFIRMATION,
  )
  .option(
    '--budget <seconds>',
    'stop after this long (default: some ten seconds of searching, however long the tests take)',
    seconds,
  )
  .option('--option <name=value>', "one of the strategy's options", collect)
  .option('--choices <file>', 'identifiers of your own, as JSON')
  .option(
    '--weight <state/input=w>',
    'for probe: a transition is w times as likely to be faulty',
    weight,
  )
  .option('--seed <n>', 'fixes every random choice', wholeNumber, DEFAULT_SEED)
  .addOption(assumeOption())
  .action(run);

function weight(text: string, earlier: Weight[] = []): Weight[] {
  const [state, input, value] = /^(.+)\/(.+)=(\d*\.?\d+)$/s.exec(text)?.slice(1) ?? [];
  if (!(Number(value) > 0))
    throw new InvalidArgumentError('It must be STATE/INPUT=W, with W above 0.');
  return [...earlier, { state, input, weight: Number(value) }];
}

async function run(model: string, options: DiagnoseOptions): Promise<void> {
  const started = performance.now();
  io.readStandardInputOnce(model, options.suite, options.impl, options.observed);
  const { machine: drawn, system } = await io.loadMachine(model, options);
  const machine = compile(drawn);
  const subject = await loadSubject(
    machine,
    options,
    strategyFor(machine, options.strategy).takesAlternatives ?? false,
  );
  const plan = planDiagnosis(machine, {
    ...(await requestOf(machine, model, subject, options)),
    system,
  });
  if ('refusal' in plan) {
    const reason = explainStrategyRefusal(machine, options.strategy, plan.refusal);
    throw new Failure(`${io.displayName(model)}: ${plainText(reason)}`);
  }
  const show = io.terminalStatus();
  const diagnosis = await subject.conduct(diagnose(plan, settingsOf(options, started, show)));
  show?.('');
  if (diagnosis.refusal)
    throw new Failure(
      `${io.displayName(model)}: ${plainText(explainStrategyRefusal(machine, options.strategy, diagnosis.refusal))}`,
    );
  await io.emit(
    options.json ? io.jsonLines(diagnosisJson(diagnosis)) : diagnosisLines(diagnosis),
    options,
  );
  if (diagnosis.incident)
    throw new Failure(plainText(explainIncident(machine.names.inputs, diagnosis.incident)));
  process.exitCode = EXITS[diagnosis.verdict];
}

function settingsOf(
  { budget }: DiagnoseOptions,
  started: number,
  show?: (status: string) => void,
): DiagnoseSettings {
  return {
    onProgress: show && (({ activity, cost }) => show(`${activity}: ${cost.resets} tests`)),
    ...(budget !== undefined && {
      work: Infinity,
      shouldStop: () => performance.now() >= started + 1000 * budget,
    }),
  };
}

async function requestOf(
  machine: CompiledMachine,
  model: string,
  { runs }: Subject,
  flags: DiagnoseOptions,
): Promise<DiagnoseRequest> {
  const { strategy, suite, choices, weight: weights, maxFaults, extra, seed } = flags;
  const declared = strategyFor(machine, strategy);
  const { states, inputs } = machine.names;
  if (choices !== undefined && !declared.takesChoices)
    throw new Failure(`${strategy} does not use --choices`);
  if (weights && strategy !== 'probe') throw new Failure(`${strategy} does not use --weight`);
  const stray = weights?.find(
    ({ state, input }) => !states.includes(state) || !inputs.includes(input),
  );
  if (stray)
    throw new Failure(
      `--weight: the machine has no transition ${JSON.stringify(`${stray.state}/${stray.input}`)}`,
    );
  return {
    ...{ strategy, weights, maxFaults, extra, seed },
    longestConfirmation: flags.confirmLength,
    options: optionsFor(declared, flags.option),
    choices: choices === undefined ? undefined : await io.loadFile(choices, readChoices),
    tests:
      suite === undefined
        ? undefined
        : wordsOf(await loadTests(machine, model, await openSuite(suite), flags)),
    recorded: runs?.map((one) => one.inputs.map((name) => inputs.indexOf(name))),
  };
}
