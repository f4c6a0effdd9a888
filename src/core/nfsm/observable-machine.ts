import { Meter } from '../budget';
import type { CompiledMachine, Names } from '../machine/compile';
import { claimName } from '../machine/edit';
import type { NamedMachine } from '../machine/model';
import { toNfsm } from './nfsm';
import { mergeRows, subsetTable, type Merging, type SubsetRow } from './observable';

export interface Conversion extends Merging {
  readonly rows: readonly SubsetRow[];
  readonly rowNames: readonly string[];
  /** With a state for each row, and with one for each block. */
  readonly observable: NamedMachine;
  readonly minimal: NamedMachine;
}

/** Undefined if there are too many subsets. */
export function convertToObservable(
  machine: CompiledMachine,
  silentName?: string,
  meter = new Meter(),
): Conversion | undefined {
  const { names } = machine;
  const silent = names.inputs.findIndex((name) => name === silentName);
  const rows = subsetTable(toNfsm(machine), meter, silent < 0 ? undefined : silent);
  if (!rows) return undefined;
  const merging = mergeRows(rows, meter);
  const rowNames = namesOfRows(rows, names);
  const machineOf = (blocks: Merging['blocks']): NamedMachine => {
    const nameOf = new Map(
      blocks.flatMap((block) => block.map((row) => [row, rowNames[block[0]]])),
    );
    const transitions = blocks.flatMap(([first]) =>
      rows[first].edges.map(({ input, output, row }) => ({
        from: rowNames[first],
        input: names.inputs[input],
        output: names.outputs[output],
        to: nameOf.get(row) ?? '',
      })),
    );
    const inputs = names.inputs.filter((name) => name !== silentName);
    return {
      initial: rowNames[0],
      states: blocks.map(([first]) => rowNames[first]),
      inputs,
      transitions,
    };
  };
  const apart = rows.map((_, row) => [row]);
  return {
    ...merging,
    rows,
    rowNames,
    observable: machineOf(apart),
    minimal: machineOf(merging.blocks),
  };
}

/** A set of one state keeps that state's name. */
function namesOfRows(rows: readonly SubsetRow[], { states }: Names): string[] {
  const taken = new Set(states);
  return rows.map(({ members }) => {
    if (members.length === 1) return states[members[0]];
    return claimName(taken, members.map((state) => states[state]).join('+'));
  });
}
