import { arrowReader } from './arrow/read';
import { arrowWriter } from './arrow/write';
import { decode, tidy } from './decode';
import { dotReader } from './dot/read';
import { dotWriter } from './dot/write';
import type { Imported, MachineReader, MachineWriter } from './format';
import { jsonReader, jsonWriter } from './json';
import { checkCount, checkFileSize } from './limits';
import { errorAt, excerpt, ReadError } from './read-error';

const READERS: readonly MachineReader[] = [jsonReader, dotReader, arrowReader];

export const MACHINE_WRITERS: readonly MachineWriter[] = [jsonWriter, dotWriter, arrowWriter];

/** Reads a machine in any format that we know. Throws a ReadError. */
export function readMachine(content: Uint8Array | string): Imported {
  checkFileSize(content.length);
  const { text, notes } =
    typeof content === 'string' ? { text: tidy(content), notes: [] } : decode(content);
  const reader = READERS.find((candidate) => candidate.recognises(text));
  if (!reader) throw unrecognised(text);
  const imported = reader.read(text);
  checkCount('states', imported.machine.states.length);
  checkCount('transitions', imported.machine.transitions.length);
  return { ...imported, notes: [...notes, ...imported.notes] };
}

function unrecognised(text: string): ReadError {
  const start = /\S.*/.exec(text);
  if (!start) return new ReadError('the file is empty');
  const formats = READERS.map(({ name }) => name).join(' or ');
  const reason = `a machine in ${formats} cannot begin with ${excerpt(start[0])}`;
  return errorAt(text, start.index, reason);
}
