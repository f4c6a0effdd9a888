import { arrowReader } from './arrow/read';
import { textOf } from './decode';
import { mermaidReader, plantUmlReader } from './diagram/read';
import { dotReader } from './dot/read';
import type { Imported, MachineReader } from './format';
import { fsmlibReader } from './fsm/read';
import { jflapReader } from './jflap/read';
import { jsonReader } from './json/read';
import { kissReader } from './kiss/read';
import { checkCount, checkFileSize } from './limits';
import { errorAt, excerpt, ReadError, type Answers } from './read-error';
import { suspicionsAbout } from './shared/suspicions';
import { csvReader } from './table/read';
import { isSpreadsheet, readSpreadsheet } from './table/xlsx';

/** Formats with a signature come before those that are told by their shape. */
const READERS: readonly MachineReader[] = [
  jsonReader,
  dotReader,
  jflapReader,
  mermaidReader,
  plantUmlReader,
  kissReader,
  fsmlibReader,
  csvReader,
  arrowReader,
];

/** Reads a machine in any format that we know. Throws a ReadError, perhaps an AmbiguityError. */
export function readMachine(content: Uint8Array | string, answers: Answers = []): Imported {
  checkFileSize(content.length);
  const isBinary = typeof content !== 'string' && isSpreadsheet(content);
  const imported = isBinary ? readSpreadsheet(content, answers) : readText(content, answers);
  checkCount('states', imported.machine.states.length);
  checkCount('transitions', imported.machine.transitions.length);
  return { ...imported, notes: [...imported.notes, ...suspicionsAbout(imported.machine)] };
}

function readText(content: Uint8Array | string, answers: Answers): Imported {
  const { text, notes } = textOf(content);
  const reader = READERS.find((candidate) => candidate.recognises(text));
  if (!reader) throw unrecognised(text);
  const imported = reader.read(text, answers);
  return { ...imported, notes: [...notes, ...imported.notes] };
}

function unrecognised(text: string): ReadError {
  const start = /\S.*/.exec(text);
  if (!start) return new ReadError('the file is empty');
  const formats = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    READERS.map(({ name }) => name),
  );
  const reason = `a machine in ${formats} cannot begin with ${excerpt(start[0])}`;
  return errorAt(text, start.index, reason);
}
