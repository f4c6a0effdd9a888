import { Option } from 'commander';
import { compile } from '../core/machine/compile';
import { matchedByName, revisionOf } from '../core/retest/changes';
import { retest } from '../core/retest/retest';
import { Failure } from './failure';
import { emitSuite, generated, requestOf, withSuiteOutput, type SuiteOutput } from './generate';
import * as io from './io';
import { assumeOption, collect, MODEL_HELP, resultCommand } from './options';

interface RetestOptions extends io.InputOptions, SuiteOutput {
  readonly method: string;
  readonly option?: string[];
  readonly choices?: string;
}

export const retestCommand = withSuiteOutput(
  resultCommand('retest', 'test only what has changed', 'old.dot new.dot -o suite.txt'),
)
  .argument('<old>', MODEL_HELP)
  .argument('<new>', MODEL_HELP)
  .addOption(
    new Option('--method <id>', 'the flavour').choices(retest.options[0].values).default('hsi'),
  )
  .option('--option <name=value>', 'form=ordered|general, repair=test|no-admission|none', collect)
  .option('--choices <file>', 'identifiers of your own, as JSON')
  .addOption(assumeOption())
  .action(run);

async function run(oldPath: string, path: string, options: RetestOptions): Promise<void> {
  io.readStandardInputOnce(oldPath, path);
  if (options.option?.some((setting) => setting.startsWith('flavour=')))
    throw new Failure('--method names the flavour');
  const [old, { machine }] = [
    (await io.loadMachine(oldPath, options)).machine,
    await io.loadMachine(path, options),
  ];
  await emitSuite(options, async () => {
    const request = await requestOf(retest, {
      ...options,
      method: retest.id,
      seed: 0,
      option: [`flavour=${options.method}`, ...(options.option ?? [])],
    });
    const suite = generated(compile(machine), path, {
      ...request,
      revision: revisionOf(matchedByName(old, machine), machine),
    });
    return { ...suite, method: options.method };
  });
}
