import { machineFromNames, type NamedMachine, type Point } from '../core/machine/model';
import type { Viewpoint, WorkbenchDocument } from '../formats/document/document';
import type { MachineFile } from '../formats/format';

export interface Example extends MachineFile {
  readonly name: string;
  readonly description: string;
  /** What its document has beside the machine, and where it opens. */
  readonly extras?: Partial<WorkbenchDocument>;
  readonly view?: Viewpoint;
}

export type Row = readonly [from: string, input: string, output: string, to: string];

/** The source of the first row is the initial state. */
export function namedFromRows(rows: readonly Row[]): NamedMachine {
  return {
    initial: rows[0][0],
    transitions: rows.map(([from, input, output, to]) => ({ from, input, output, to })),
  };
}

/** Places follow the order of the states. */
export function example(name: string, description: string, rows: Row[], places?: Point[]): Example {
  const machine = machineFromNames(namedFromRows(rows));
  const positions = places && new Map(machine.states.map(({ id }, index) => [id, places[index]]));
  return { name, description, machine, positions };
}
