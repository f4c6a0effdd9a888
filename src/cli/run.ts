import { InvalidArgumentError, Option } from 'commander';
import { sum } from '../core/collections';
import { planStored } from '../core/execute/adaptive/adaptive';
import { ADAPTIVE_METHODS, findAdaptive } from '../core/execute/adaptive/catalogue';
import {
  isInShard,
  runTests,
  type RunReport,
  type Shard,
  type TestList,
} from '../core/execute/run';
import { testListOf, withRecorded } from '../core/execute/test-list';
import { compile, type CompiledMachine } from '../core/machine/compile';
import { checkProperty } from '../core/machine/properties';
import { explainTestError } from '../explain/check/verdict';
import { explainIncident } from '../explain/execute/incident';
import { VARIED } from '../explain/execute/run';
import { plainText } from '../explain/text';
import { junitReport } from '../formats/junit';
import { Failure } from './failure';
import { generateFor, withGenerateOptions, type MethodFlags } from './generate';
import {
  loadSubject,
  withImplementationOptions,
  type ImplementationOptions,
  type Subject,
} from './implementation';
import * as io from './io';
import { MODEL_HELP, resultCommand } from './options';
import { adaptivePlanFor, runPlan } from './run-adaptive';
import { junitSuite, runJson, runLines } from './run-report';
import { loadTests, loadTree, openSuite, type SuiteFile } from './suite-input';

interface RunOptions extends MethodFlags, ImplementationOptions, io.OutputOptions {
  readonly shard?: Shard;
  readonly junit?: string;
  readonly saveTree?: string;
}

const EXIT_UNKNOWN = 3;
const GENERATING = ['method', 'extra', 'maxStates', 'option', 'choices', 'maxNodes'];

const command = resultCommand(
  'run',
  'run a suite on an implementation',
  'tcp.dot --method spyh --exec "node adapter.js" --junit report.xml',
)
  .argument('<model>', MODEL_HELP)
  .argument('[suite]', 'tests as text, CSV or JSON (default: a generated suite)');

export const runCommand = withImplementationOptions(withGenerateOptions(command, ADAPTIVE_METHODS))
  .addOption(
    new Option('--shard <i/n>', 'run only the i-th of n parts, counted from 1').argParser(shard),
  )
  .option('--junit <file>', 'also write a JUnit report')
  .option('--save-tree <file>', 'keep the answers to an adaptive method as a test that is a tree')
  .action(run);

function shard(text: string): Shard {
  const [number, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (number >= 1 && number <= count) return { number, count };
  throw new InvalidArgumentError('It must be I/N, with I from 1 to N, as in 2/4.');
}

async function run(model: string, suite: string | undefined, options: RunOptions): Promise<void> {
  io.readStandardInputOnce(model, suite, options.impl, options.observed);
  const loaded = await io.loadMachine(model, options);
  const machine = compile(loaded.machine);
  if (suite !== undefined) refuseGenerating();
  const file = suite === undefined ? undefined : await openSuite(suite);
  const method = findAdaptive(options.method);
  const isAdaptive = method !== undefined || file?.isTree === true;
  const subject = await loadSubject(
    machine,
    options,
    !isAdaptive && !checkProperty(machine, 'deterministic').holds,
  );
  if (method)
    return runPlan(await adaptivePlanFor(machine, model, method, options), subject, model, options);
  if (file?.isTree) {
    const stored = await loadTree(machine, model, file);
    return runPlan(planStored(stored.machine, stored.test), subject, model, options);
  }
  if (options.saveTree !== undefined) throw new Failure('--save-tree is for an adaptive method');
  const tests = file
    ? await testsIn(file, machine, model, options)
    : testListOf(await generateFor(machine, model, options, loaded.system));
  return runPreset(tests, subject, model, options);
}

async function runPreset(
  listed: TestList,
  subject: Subject,
  model: string,
  options: RunOptions,
): Promise<void> {
  const tests = subject.runs ? withRecorded(listed, subject.runs) : listed;
  if ('position' in tests)
    throw new Failure(
      `${io.displayName(options.observed ?? '')}: line ${tests.line}: ${plainText(explainTestError(listed, tests))}`,
    );

  const total = sum(tests.ends.keys(), (test) => Number(isInShard(test, options.shard)));
  const show = io.terminalProgress('Running');
  const started = performance.now();
  const onTest = show && ((_: RunReport, test: number) => show(test / tests.ends.length));
  const report = await subject.conduct(runTests(tests, { shard: options.shard, onTest }));
  show?.(1);

  if (report.hasVaried) io.warn(VARIED);
  const ran = { tests, report, total, shard: options.shard };
  await io.emit(options.json ? runJson(ran) : runLines(ran), options);
  if (options.junit !== undefined) {
    const seconds = (performance.now() - started) / 1000;
    await io.emit(junitReport(junitSuite(ran, io.displayName(model), seconds)), {
      output: options.junit,
    });
  }
  if (report.incident)
    throw new Failure(
      plainText(explainIncident(tests.specification.names.inputs, report.incident)),
    );
  process.exitCode =
    report.failures.length > 0 ? 1 : report.unanswered.length > 0 ? EXIT_UNKNOWN : 0;
}

function refuseGenerating(): void {
  const flag = command.options.find(
    (one) =>
      GENERATING.includes(one.attributeName()) &&
      command.getOptionValueSource(one.attributeName()) === 'cli',
  );
  if (flag)
    throw new Failure(
      `${flag.long} is for a generated suite, and cannot be used with a suite file`,
    );
}

async function testsIn(
  suite: SuiteFile,
  machine: CompiledMachine,
  model: string,
  options: RunOptions,
): Promise<TestList> {
  const tests = await loadTests(machine, model, suite, options);
  if (tests.ends.length === 0)
    throw new Failure(`${io.displayName(suite.path)}: there are no tests in it`);
  return tests;
}
