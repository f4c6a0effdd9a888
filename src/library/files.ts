import { textOf } from '../formats/decode';
import { readMachine as readAnyMachine } from '../formats/machines';
import { AmbiguityError, ReadError } from '../formats/read-error';
import { readSuite as readAnySuite } from '../formats/suites/read';
import { isTreeTest } from '../formats/suites/tree-test';
import { SUITE_WRITERS } from '../formats/suites/write';
import { MACHINE_WRITERS } from '../formats/writers';
import { builderOf, checkedId, drawingOf, productFor, testedOf } from './arguments';
import { machineJson } from './reports';
import {
  WorkbenchError,
  type Machine,
  type MachineFormat,
  type NoteOptions,
  type ReadOptions,
  type Suite,
  type SuiteFormat,
} from './types.js';

/** Reads a machine in any format that the app opens. The format is told by the content. */
export function readMachine(content: string | Uint8Array, options: ReadOptions = {}): Machine {
  return machineJson(reading(content, options, () => readAnyMachine(content, options.assume)));
}

/** A format that cannot hold a system of components is given their product. */
export function writeMachine(
  machine: Machine,
  format: MachineFormat,
  { onNote }: NoteOptions = {},
): string {
  const writer = checkedId('format', format, MACHINE_WRITERS);
  const drawn = drawingOf(machine);
  const file = drawn.machine.components && !writer.holdsSystems ? productFor(drawn.machine) : drawn;
  for (const loss of writer.losses?.(file.machine) ?? []) onNote?.(loss);
  return writer.write(file);
}

/** Reads tests as text, CSV or JSON. */
export function readSuite(
  machine: Machine,
  content: string | Uint8Array,
  options: ReadOptions = {},
): Suite {
  const context = { inputs: testedOf(machine).compiled.names.inputs, answers: options.assume };
  const { tests } = reading(content, options, () => {
    if (isTreeTest(textOf(content).text))
      throw new ReadError('this is a test that is a tree, which the command and the app take');
    return readAnySuite(content, context);
  });
  return {
    tests: tests.map(({ inputs, outputs }) => (outputs ? { inputs, outputs } : { inputs })),
  };
}

/** The expected outputs come from the machine. For JSON, stringify the suite itself. */
export function writeSuite(machine: Machine, suite: Suite, format: SuiteFormat): string {
  const writers = SUITE_WRITERS.filter(({ id }) => id !== 'json');
  const { problem, ends } = builderOf(testedOf(machine).compiled, suite, 'run').finish();
  const given = { ...problem, order: Int32Array.from(ends), generationMs: 0 };
  return [...checkedId('format', format, writers).write(given)].join('');
}

function reading<Content extends { readonly notes: readonly string[] }>(
  content: unknown,
  { onNote }: ReadOptions,
  read: () => Content,
): Content {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content))
    throw new WorkbenchError('the content must be a string or a Uint8Array');
  try {
    const result = read();
    for (const note of result.notes) onNote?.(note);
    return result;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const choices = error instanceof AmbiguityError ? error.choices : [];
    const ways = choices.map(({ id, label }) => `assume: ${JSON.stringify([id])} (${label})`);
    throw new WorkbenchError(error.message + (ways.length ? `; pass ${ways.join(' or ')}` : ''));
  }
}
