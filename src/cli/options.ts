import { Command, InvalidArgumentError, Option } from 'commander';
import type { Method } from '../core/generate/method';
import { type MethodOptions } from '../core/generate/options';
import { checkedOptions } from '../library/arguments';
import { Failure } from './failure';

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text) || !Number.isSafeInteger(Number(text))) {
    throw new InvalidArgumentError('It must be a whole number, 0 or more.');
  }
  return Number(text);
}

export function seconds(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text))
    throw new InvalidArgumentError('It must be a number of seconds, 0 or more.');
  return Number(text);
}

/** A timer cannot wait for longer than some 24 days. */
const LONGEST_WAIT = 2_000_000;

export function positiveSeconds(text: string): number {
  if (seconds(text) === 0) throw new InvalidArgumentError('It must be more than 0.');
  return Math.min(seconds(text), LONGEST_WAIT);
}

export function command(name: string, description: string, example: string): Command {
  return new Command(name)
    .description(description)
    .addHelpText('after', `\nExample:\n  fsm-workbench ${name} ${example}`);
}

/** A command that prints a result. */
export function resultCommand(name: string, description: string, example: string): Command {
  return command(name, description, example)
    .option('-o, --output <file>', 'write the result to a file')
    .option('--json', 'print one JSON value');
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function assumeOption(): Option {
  const help = 'how to read an ambiguous file; its error lists the choices';
  return new Option('--assume <choice>', help).argParser(collect);
}

export const MODEL_HELP = 'a machine file, or - for standard input';

/** The writer that a flag names. `--json` stands for the JSON one, and contradicts any other. */
export function chosenWriter<Writer extends { id: string }>(
  writers: readonly Writer[],
  flag: string,
  id: string | undefined,
  { json }: { json?: boolean },
): Writer {
  if (json && id !== undefined && id !== 'json') {
    throw new Failure(`--json cannot be used with ${flag} ${id}`);
  }
  const writer = writers.find((candidate) => candidate.id === (json ? 'json' : id));
  if (writer) return writer;
  throw new Failure(`name a format with ${flag}: ${writers.map((w) => w.id).join(', ')}`);
}

/** The values of `--option`, checked against what a method or a strategy declares. */
export function optionsFor(
  declared: Pick<Method, 'id' | 'options'>,
  settings: readonly string[] = [],
): MethodOptions {
  const entries = settings.map((setting): [string, string] => {
    const [id, value = ''] = setting.split(/=(.*)/);
    return [id, value];
  });
  return checkedOptions(declared, entries);
}

export function extraOption(): Option {
  return new Option('--extra <k>', 'states beyond those of the minimised machine (default: 0)')
    .argParser(wholeNumber)
    .conflicts('maxStates');
}
