import type { Machine } from '../../core/machine/model';
import type { MachineFile, MachineWriter } from '../format';
import {
  initialFirst,
  inTableOrder,
  isolatedStateLoss,
  outputNamesOf,
  renamingNote,
  unusedInputLoss,
  type Renaming,
} from '../shared/losses';
import { notesOf } from '../shared/notes';

export const kissWriter: MachineWriter = {
  id: 'kiss2',
  name: 'KISS2',
  extension: 'kiss2',
  write,
  losses,
};

function write({ machine }: MachineFile): string {
  const { states, inputs, outputs } = renamings(machine);
  const transitions = inTableOrder(machine);
  const rows = transitions.map(({ from, input, output, to }) =>
    [inputs.get(input), states.get(from), states.get(to), outputs.get(output)].join(' '),
  );
  const initial = initialFirst(machine).slice(0, 1);
  const written = new Set([...initial, ...transitions.flatMap(({ from, to }) => [from, to])]);
  const widthOf = (codes: Renaming): number => [...codes.values()].at(0)?.length ?? 1;
  const header = [
    `.i ${widthOf(inputs)}`,
    `.o ${widthOf(outputs)}`,
    `.p ${rows.length}`,
    `.s ${written.size}`,
    ...initial.map((name) => `.r ${states.get(name)}`),
  ];
  return `${[...header, ...rows, '.e'].join('\n')}\n`;
}

function renamings(machine: Machine): Record<'states' | 'inputs' | 'outputs', Renaming> {
  const names = machine.states.map(({ name }) => name);
  const areWords = names.every((name) => /^[\w.+-]+$/.test(name));
  return {
    states: new Map(names.map((name, index) => [name, areWords ? name : `s${index}`])),
    inputs: asBits(machine.inputs, /^[01]+$/),
    outputs: asBits(outputNamesOf(machine), /^[01-]+$/),
  };
}

/** Symbols that are vectors of one width already stay as they are. */
function asBits(symbols: readonly string[], vector: RegExp): Renaming {
  const fit = symbols.every((symbol) => vector.test(symbol) && symbol.length === symbols[0].length);
  const width = (symbols.length - 1).toString(2).length;
  return new Map(
    symbols.map((symbol, index) => [symbol, fit ? symbol : index.toString(2).padStart(width, '0')]),
  );
}

function losses(machine: Machine): string[] {
  const renamed = renamings(machine);
  const codes = [...renamed.inputs.values()];
  return notesOf(
    ...Object.entries(renamed).map(([what, renaming]) => renamingNote(what, renaming)),
    unusedInputLoss(machine),
    isolatedStateLoss(machine),
    codes.some((code, index) => index > 0 && code < codes[index - 1]) &&
      'KISS2 orders its inputs as numbers, so their order changes.',
  );
}
