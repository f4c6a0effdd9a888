/** Checks what a caller gives, and turns its names into the core's tables. */
import { SuiteBuilder } from '../core/check/named-tests';
import { emptyProblem } from '../core/check/problem';
import type { Method } from '../core/generate/method';
import { accepts, isOverruled, type MethodOptions } from '../core/generate/options';
import { compile, type CompiledMachine } from '../core/machine/compile';
import { withoutStrays } from '../core/machine/components';
import type { Machine as Drawing } from '../core/machine/model';
import { compose } from '../core/system/product';
import { compileSystem, type System } from '../core/system/system';
import { explainCheckRefusal, explainTestError } from '../explain/check/verdict';
import { explainProductFlaw, explainSystemFlaw } from '../explain/system';
import { plainText, type Text } from '../explain/text';
import type { MachineFile } from '../formats/format';
import { MACHINE_FORMAT, MACHINE_VERSION } from '../formats/json/write';
import { jsonReader } from '../formats/json/read';
import { checkCount } from '../formats/limits';
import { ReadError } from '../formats/read-error';
import { WorkbenchError, type Bound, type Machine, type Suite } from './types';

export const DEFAULT_BUDGET_SECONDS = 60;

/** The machine is held to the rules of its JSON file. */
export function drawingOf(machine: Machine): MachineFile {
  try {
    const file = jsonReader.read(
      JSON.stringify({ format: MACHINE_FORMAT, version: MACHINE_VERSION, ...machine }),
      [],
    );
    checkCount('states', file.machine.states.length);
    checkCount('transitions', file.machine.transitions.length);
    return file;
  } catch (error) {
    throw error instanceof ReadError ? new WorkbenchError(`the machine: ${error.reason}`) : error;
  }
}

export type Role = Parameters<typeof compose>[1];

export interface Tested extends MachineFile {
  /** If the machine is the product of one. */
  readonly system?: System;
}

/** Of a system, it gives the product, and of another machine, that machine. */
export function productFor(drawing: Drawing, role: Role = 'specification', name?: string): Tested {
  const flawed = (text: Text): WorkbenchError =>
    new WorkbenchError(`${name ?? `the ${role}`}: ${plainText(text)}`);
  if (!drawing.components) return { machine: drawing };
  const drawn = role === 'implementation' ? withoutStrays(drawing) : drawing;
  const system = compileSystem(drawn);
  if ('kind' in system) throw flawed(explainSystemFlaw(compile(drawn), system));
  const composed = compose(system, role);
  if ('kind' in composed) throw flawed(explainProductFlaw(system, composed));
  return { machine: composed.machine, system };
}

export function testedOf(
  given: Machine,
  role?: Role,
): { compiled: CompiledMachine; system?: System } {
  const { machine, system } = productFor(drawingOf(given).machine, role);
  return { compiled: compile(machine), system };
}

export function builderOf(
  machine: CompiledMachine,
  suite: Suite,
  purpose: 'check' | 'run',
  bound?: Bound,
): SuiteBuilder {
  const empty = emptyProblem(machine, bound, purpose);
  if ('refusal' in empty) {
    const doing = purpose === 'run' ? 'Running' : 'Checking';
    throw new WorkbenchError(plainText(explainCheckRefusal(machine, empty.refusal, doing)));
  }
  if (!isSuite(suite)) throw new WorkbenchError('a suite must be { tests: [{ inputs: [...] }] }');
  const builder = new SuiteBuilder(empty);
  for (const { inputs, outputs } of suite.tests) {
    const error = builder.add({ inputs, outputs });
    if (error)
      throw new WorkbenchError(`test ${error.line}: ${plainText(explainTestError(empty, error))}`);
  }
  return builder;
}

function isSuite(suite?: { tests?: unknown }): boolean {
  const isTest = (test?: { inputs?: unknown }): boolean => Array.isArray(test?.inputs);
  return Array.isArray(suite?.tests) && suite.tests.every(isTest);
}

export function checkWholeNumbers(numbers: Readonly<Record<string, number | undefined>>): void {
  for (const [name, value = 0] of Object.entries(numbers)) {
    if (!Number.isSafeInteger(value) || value < 0)
      throw new WorkbenchError(`${name} must be a whole number, 0 or more`);
  }
}

export function checkedBound({ extra, maxStates }: Bound): Bound {
  checkWholeNumbers({ extra, maxStates });
  if (extra !== undefined && maxStates !== undefined)
    throw new WorkbenchError('extra and maxStates cannot both be given');
  return { extra, maxStates };
}

export function checkedId<Entry extends { readonly id: string }>(
  what: string,
  id: string,
  catalogue: readonly Entry[],
): Entry {
  const entry = catalogue.find((one) => one.id === id);
  if (entry) return entry;
  const known = catalogue.map((one) => one.id).join(', ');
  throw new WorkbenchError(`there is no ${what} ${JSON.stringify(id)}; choose from ${known}`);
}

/** The values, checked against what a method or a strategy declares. */
export function checkedOptions(
  { id: owner, options: declared }: Pick<Method, 'id' | 'options'>,
  given: readonly (readonly [string, string | number])[],
): MethodOptions {
  const entries = given.map(([id, value]) => [id, String(value)] as const);
  const options = Object.fromEntries(entries);
  for (const [id, value] of entries) {
    if (declared.some((option) => option.id === id && accepts(option, value))) continue;
    const known = declared.flatMap((option) =>
      [...option.values, ...(option.takesNumber ? ['N'] : [])].map((one) => `${option.id}=${one}`),
    );
    throw new WorkbenchError(
      `${owner} has no option "${id}=${value}"; it takes ${known.join(', ') || 'none'}`,
    );
  }
  for (const { id, unless } of declared.filter((option) => isOverruled(option, options))) {
    if (unless && id in options)
      throw new WorkbenchError(
        `option ${id} cannot be used with ${unless.id}=${options[unless.id]}`,
      );
  }
  return options;
}

/** Says whether that many seconds have passed since now. */
export function deadlineIn(seconds: number): () => boolean {
  if (!(seconds >= 0)) throw new WorkbenchError('budget must be a number of seconds, 0 or more');
  const deadline = performance.now() + 1000 * seconds;
  return () => performance.now() >= deadline;
}
