import { Option } from 'commander';
import { compile } from '../core/machine/compile';
import { machineFromNames, type Machine } from '../core/machine/model';
import { checkProperty } from '../core/machine/properties';
import {
  completeWithChaos,
  completeWithLoops,
  completeWithSink,
  minimised,
} from '../core/machine/remedies';
import { convertToObservable } from '../core/nfsm/observable-machine';
import { lostGap, TOO_MANY_SUBSETS } from '../explain/nfsm/conversion';
import { explainWitness } from '../explain/properties';
import { counted, plainText } from '../explain/text';
import type { MachineFile } from '../formats/format';
import { checkCount } from '../formats/limits';
import { machinePicture } from '../formats/picture/machine';
import { PictureLimitError } from '../formats/picture/picture';
import { PICTURE_WRITERS, type PictureWriter } from '../formats/picture/writers';
import { ReadError } from '../formats/read-error';
import { MACHINE_WRITERS } from '../formats/writers';
import { productFor } from '../library/arguments';
import { Failure } from './failure';
import { displayName, emit, loadDrawing, warn, type InputOptions, type OutputOptions } from './io';
import { assumeOption, chosenWriter, MODEL_HELP, resultCommand } from './options';

const COMPLETIONS = { loop: completeWithLoops, sink: completeWithSink, any: completeWithChaos };

interface ConvertOptions extends InputOptions, OutputOptions {
  readonly to?: string;
  readonly minimize?: boolean;
  readonly observable?: boolean;
  readonly silent?: string;
  readonly complete?: keyof typeof COMPLETIONS;
}

const TARGETS = [
  ...MACHINE_WRITERS.map((writer) => ({
    id: writer.id,
    write(file: MachineFile): string {
      writer.losses?.(file.machine).forEach(warn);
      return writer.write(file);
    },
  })),
  ...PICTURE_WRITERS.map((writer) => ({
    id: writer.id,
    write: (file: MachineFile) => draw(file, writer),
  })),
];

export const convertCommand = resultCommand(
  'convert',
  'write a machine in another format',
  'tcp.dot --to json -o tcp.json',
)
  .argument('<model>', MODEL_HELP)
  .addOption(new Option('--to <format>', 'the format').choices(TARGETS.map(({ id }) => id)))
  .addOption(
    new Option(
      '--complete <how>',
      'add missing transitions, as silent loops, into an error state, or into a state that allows any output',
    ).choices(Object.keys(COMPLETIONS)),
  )
  .option('--minimize', 'merge equivalent states and remove unreachable ones')
  .option('--observable', 'let each input and output tell the next state')
  .addOption(
    new Option(
      '--silent <input>',
      'with --observable: an input that stands for a silent step',
    ).implies({ observable: true }),
  )
  .addOption(assumeOption())
  .action(convert);

async function convert(path: string, options: ConvertOptions): Promise<void> {
  const target = chosenWriter(TARGETS, '--to', options.to, options);
  const drawn = await loadDrawing(path, options);
  const keepsComponents =
    MACHINE_WRITERS.some(({ id, holdsSystems }) => id === target.id && holdsSystems) &&
    !options.minimize &&
    !options.observable;
  const file =
    drawn.machine.components && !keepsComponents
      ? productFor(drawn.machine, 'specification', displayName(path))
      : drawn;
  if (file !== drawn) warn('This is the product of the components.');
  try {
    const whole = options.complete ? complete(file.machine, options.complete) : file.machine;
    const machine = options.observable
      ? observableForm(whole, path, options)
      : options.minimize
        ? minimise(whole, path)
        : whole;
    await emit(
      [await target.write(options.observable ? { machine } : { ...file, machine })],
      options,
    );
  } catch (error) {
    if (!(error instanceof PictureLimitError || error instanceof ReadError)) throw error;
    throw new Failure(`${displayName(path)}: ${error.message}`);
  }
}

function complete(machine: Machine, how: keyof typeof COMPLETIONS): Machine {
  if (machine.components && how !== 'loop')
    throw new Failure('components can only be completed with loops');
  checkCount('transitions', machine.states.length * machine.inputs.length);
  const completed = COMPLETIONS[how](machine);
  const added = completed.transitions.length - machine.transitions.length;
  if (added > 0) warn(`Completing added ${counted(added, 'transition')}.`);
  return completed;
}

function observableForm(
  machine: Machine,
  path: string,
  { minimize, silent }: ConvertOptions,
): Machine {
  if (machine.initial === null) return machine;
  if (silent !== undefined && !machine.inputs.includes(silent))
    throw new Failure(`--silent: the machine has no input ${JSON.stringify(silent)}`);
  const compiled = compile(machine);
  const conversion = convertToObservable(compiled, silent);
  if (!conversion) throw new Failure(`${displayName(path)}: ${TOO_MANY_SUBSETS}`);
  const gap = lostGap(compiled, conversion.rows);
  if (gap) warn(plainText(gap));
  return machineFromNames(minimize ? conversion.minimal : conversion.observable);
}

function minimise(machine: Machine, path: string): Machine {
  if (machine.initial === null) return machine;
  const compiled = compile(machine);
  for (const property of ['deterministic', 'complete'] as const) {
    const finding = checkProperty(compiled, property);
    if (finding.holds !== false) continue;
    const witness = plainText(explainWitness(compiled, finding.witness));
    const advice =
      property === 'complete' ? ' Add --complete loop or --complete sink.' : ' Add --observable.';
    throw new Failure(
      `${displayName(path)}: --minimize needs a ${property} machine. ${witness}${advice}`,
    );
  }
  const minimal = minimised(machine);
  const removed = machine.states.length - minimal.states.length;
  if (removed > 0) warn(`Minimising removed ${counted(removed, 'state')}.`);
  return minimal;
}

async function draw(file: MachineFile, writer: PictureWriter): Promise<string> {
  const picture = await machinePicture(file, async () => (await import('@viz-js/viz')).instance());
  writer.losses?.(picture).forEach(warn);
  return writer.write(picture);
}
