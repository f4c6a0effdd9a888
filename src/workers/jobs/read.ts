import { decode } from '../../formats/decode';
import {
  newDocument,
  type Viewpoint,
  type WorkbenchDocument,
} from '../../formats/document/document';
import { unpackLink } from '../../formats/document/link';
import {
  documentsInBackup,
  isBackup,
  restoreDocument,
  type Restored,
} from '../../formats/document/restore';
import { checkFileSize } from '../../formats/limits';
import { readMachine } from '../../formats/machines';
import { AmbiguityError, ReadError, type Answers, type Choice } from '../../formats/read-error';
import { isLineByLine, readSuite } from '../../formats/suites/read';
import { TestLines } from '../../formats/suites/read-text';
import { writeRun, writeWord } from '../../formats/symbols';
import { pack, type PackedMachine } from '../runtime/packed';

export interface Opened {
  readonly document: Omit<WorkbenchDocument, 'machine'>;
  readonly packed: PackedMachine;
  readonly view?: Viewpoint;
  readonly notes: readonly string[];
}

export interface Unreadable {
  readonly error: string;
  /** If the file can be read in several ways: read it again with one of these. */
  readonly choices?: readonly Choice[];
}

export type ReadResult = Opened | Unreadable | { readonly backup: readonly string[] };

/** A file of any kind: a machine, a document, or a backup of documents. */
export function readJob(source: Blob, name: string, answers: Answers): Promise<ReadResult> {
  return orUnreadable(async () => {
    checkFileSize(source.size);
    const bytes = new Uint8Array(await source.arrayBuffer());
    const text = ourJsonIn(bytes);
    if (text !== undefined)
      return isBackup(text)
        ? { backup: documentsInBackup(text) }
        : opened(restoreDocument(text, name));
    const imported = readMachine(bytes, answers);
    return opened({ document: newDocument(name, imported) }, imported.notes);
  });
}

export function restoreJob(text: string): Promise<Opened | Unreadable> {
  return orUnreadable(() => Promise.resolve(opened(restoreDocument(text, 'Machine'))));
}

export async function readLinkJob(fragment: string): Promise<Opened | Unreadable> {
  return orUnreadable(async () => restoreJob(await unpackLink(fragment)));
}

/** Enough to get past a byte-order mark and blank lines, in any encoding. */
const SNIFFED_BYTES = 256;

function ourJsonIn(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  return /^[\s\0\xbb\xbf\xef\xfe\xff]*\{/.test(start) ? decode(bytes).text : undefined;
}

function opened(
  { document: { machine, ...document }, view }: Restored,
  notes: readonly string[] = [],
): Opened {
  return { document, packed: pack(machine), view, notes };
}

async function orUnreadable<Result>(read: () => Promise<Result>): Promise<Result | Unreadable> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof AmbiguityError) return { error: error.message, choices: error.choices };
    // A folder, or a file that has gone since it was picked, gives a DOMException.
    if (error instanceof ReadError || error instanceof DOMException)
      return { error: error.message };
    throw error;
  }
}

export type ReadSuiteResult =
  { readonly text: string; readonly notes: readonly string[] } | Unreadable;

/** A suite in any format, as one test to a line. */
export function readSuiteJob(
  source: Blob,
  inputs: readonly string[],
  answers: Answers,
): Promise<ReadSuiteResult> {
  return orUnreadable(async () => {
    const decoded = decode(new Uint8Array(await source.arrayBuffer()));
    // Plain lines stay as they are, so that comments are kept and each error shows on its row.
    if (isLineByLine(decoded.text, new TestLines({ inputs }))) return decoded;
    const { tests, notes } = readSuite(decoded.text, { inputs, answers });
    const lines = tests.map(({ inputs, outputs }) =>
      outputs ? writeRun(inputs, outputs) : writeWord(inputs),
    );
    return { text: lines.map((line) => `${line}\n`).join(''), notes: [...decoded.notes, ...notes] };
  });
}
