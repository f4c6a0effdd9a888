import { basename, extname } from 'node:path';
import { EMPTY_MACHINE } from '../core/machine/edit';
import { addComponent } from '../core/system/assemble';
import { arrowWriter } from '../formats/arrow/write';
import { jsonWriter } from '../formats/json/write';
import { productFor } from '../library/arguments';
import { Failure } from './failure';
import * as io from './io';
import { assumeOption, collect, resultCommand } from './options';

interface ComposeOptions extends io.InputOptions, io.OutputOptions {
  readonly external?: string[];
}

export const composeCommand = resultCommand(
  'compose',
  'join machines into a system of communicating components',
  'sender.dot receiver.dot --external send -o system.txt',
)
  .argument('<component...>', 'machine files; each component is named after its file')
  .option('--external <input>', 'an input that comes from outside (default: all)', collect)
  .addOption(assumeOption())
  .action(run);

async function run(paths: string[], options: ComposeOptions): Promise<void> {
  io.readStandardInputOnce(...paths);
  let joined = EMPTY_MACHINE;
  for (const path of paths)
    joined = addComponent(
      joined,
      basename(path, extname(path)),
      (await io.loadDrawing(path, options)).machine,
    );
  const unknown = options.external?.find((input) => !joined.inputs.includes(input));
  if (unknown !== undefined)
    throw new Failure(`--external: no component has the input ${JSON.stringify(unknown)}`);
  const machine = { ...joined, externalInputs: options.external };
  productFor(machine, 'specification', 'the system');
  await io.emit([(options.json ? jsonWriter : arrowWriter).write({ machine })], options);
}
