import type { Machine, Positions } from '../core/machine/model';
import type { Answers } from './read-error';

/** A machine with what a file can hold beside it. */
export interface MachineFile {
  readonly machine: Machine;
  readonly positions?: Positions;
}

export interface Imported extends MachineFile {
  /** What was guessed or converted, as sentences for the user. */
  readonly notes: readonly string[];
}

export interface MachineReader {
  readonly name: string;
  /** Formats are told by content, since one extension serves several. */
  recognises(text: string): boolean;
  read(text: string, answers: Answers): Imported;
}

export interface MachineWriter {
  /** As given to `convert --to`. */
  readonly id: string;
  readonly name: string;
  readonly extension: string;
  /** If not, it is given a system's product. */
  readonly holdsSystems?: boolean;
  write(file: MachineFile): string;
  /** What the format cannot hold of this machine, as sentences for the user. */
  losses?(machine: Machine): string[];
}
