/** What formats that only list transitions cannot hold. */
import { machineToNames, type Machine, type NamedTransition } from '../../core/machine/model';
import { excerpt } from '../read-error';
import { listed, notesOf } from './notes';

/** By state, the initial one first, and then by input: the order that best implies the alphabet. */
export function inTableOrder(machine: Machine): NamedTransition[] {
  const { inputs, transitions } = machineToNames(machine);
  const [stateRank, inputRank] = [ranks(initialFirst(machine)), ranks(inputs)];
  return transitions.toSorted(
    (a, b) => stateRank(a.from) - stateRank(b.from) || inputRank(a.input) - inputRank(b.input),
  );
}

export function initialFirst({ states, initial }: Machine): string[] {
  return states
    .toSorted((a, b) => Number(b.id === initial) - Number(a.id === initial))
    .map(({ name }) => name);
}

export function ranks(names: readonly string[]): (name: string) => number {
  const places = new Map(names.map((name, place) => [name, place]));
  return (name) => places.get(name) ?? -1;
}

export function unusedInputLoss({ inputs, transitions }: Machine): string | false {
  const used = new Set(transitions.map(({ input }) => input));
  const unused = inputs.filter((input) => !used.has(input));
  return unused.length > 0 && `Inputs that no transition uses are left out: ${listed(unused)}.`;
}

export function alphabetLosses(machine: Machine): string[] {
  const implied = new Set(inTableOrder(machine).map(({ input }) => input));
  const used = machine.inputs.filter((input) => implied.has(input));
  const isReordered = [...implied].some((input, index) => input !== used[index]);
  return notesOf(
    unusedInputLoss(machine),
    isReordered && 'The format does not declare its inputs, so their order changes.',
  );
}

export function isolatedStateLoss({ states, transitions }: Machine): string | false {
  const touched = new Set(transitions.flatMap(({ from, to }) => [from, to]));
  const isolated = states.filter(({ id }) => !touched.has(id)).map(({ name }) => name);
  return isolated.length > 0 && `States without a transition are left out: ${listed(isolated)}.`;
}

export function outputNamesOf({ transitions }: Machine): string[] {
  return [...new Set(transitions.map(({ output }) => output))];
}

export function hasText(machine: Machine, pattern: RegExp): boolean {
  const names = [machine.states.map(({ name }) => name), machine.inputs, outputNamesOf(machine)];
  return names.flat().some((name) => pattern.test(name));
}

/** For each name, what the file calls it. */
export type Renaming = ReadonlyMap<string, string>;

/** Lists every change, since the user needs it to read the file. */
export function renamingNote(what: string, renaming: Renaming): string | false {
  const changes = [...renaming].filter(([name, code]) => name !== code);
  const pairs = changes.map(([name, code]) => `${code} = ${excerpt(name)}`);
  return pairs.length > 0 && `The format cannot hold these ${what}, so ${pairs.join(', ')}.`;
}
