import { Option } from 'commander';
import { MACHINE_WRITERS } from '../formats/writers';
import { emit, loadMachine, type OutputOptions } from './io';
import { chosenWriter, MODEL_HELP, resultCommand } from './options';

export const convertCommand = resultCommand(
  'convert',
  'write a machine in another format',
  'tcp.dot --to json -o tcp.json',
)
  .argument('<model>', MODEL_HELP)
  .addOption(new Option('--to <format>', 'the format').choices(MACHINE_WRITERS.map(({ id }) => id)))
  .action(convert);

async function convert(path: string, options: OutputOptions & { to?: string }): Promise<void> {
  const writer = chosenWriter(MACHINE_WRITERS, '--to', options.to, options);
  await emit([writer.write(await loadMachine(path))], options);
}
