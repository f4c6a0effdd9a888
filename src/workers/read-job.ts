import { decode } from '../formats/decode';
import { newDocument, type Viewpoint, type WorkbenchDocument } from '../formats/document/document';
import { unpackLink } from '../formats/document/link';
import {
  documentsInBackup,
  isBackup,
  restoreDocument,
  type Restored,
} from '../formats/document/restore';
import { jsonReader } from '../formats/json';
import { checkFileSize } from '../formats/limits';
import { readMachine } from '../formats/machines';
import { ReadError } from '../formats/read-error';
import { pack, type PackedMachine } from './packed';

export interface Opened {
  readonly document: Omit<WorkbenchDocument, 'machine'>;
  readonly packed: PackedMachine;
  readonly view?: Viewpoint;
  readonly notes: readonly string[];
}

export interface Unreadable {
  readonly error: string;
}

export type ReadResult = Opened | Unreadable | { readonly backup: readonly string[] };

/** A file of any kind: a machine, a document, or a backup of documents. */
export function readJob(source: Blob, name: string): Promise<ReadResult> {
  return orUnreadable(async () => {
    checkFileSize(source.size);
    const bytes = new Uint8Array(await source.arrayBuffer());
    const text = ourJsonIn(bytes);
    if (text !== undefined)
      return isBackup(text)
        ? { backup: documentsInBackup(text) }
        : opened(restoreDocument(text, name));
    const imported = readMachine(bytes);
    return opened({ document: newDocument(name, imported) }, imported.notes);
  });
}

export function restoreJob(text: string): Promise<Opened | Unreadable> {
  return orUnreadable(() => Promise.resolve(opened(restoreDocument(text, 'Machine'))));
}

export async function readLinkJob(fragment: string): Promise<Opened | Unreadable> {
  return orUnreadable(async () => restoreJob(await unpackLink(fragment)));
}

const OPENING_BRACE = 0x7b;
const SNIFFED_BYTES = 64;

function ourJsonIn(bytes: Uint8Array): string | undefined {
  if (!bytes.subarray(0, SNIFFED_BYTES).includes(OPENING_BRACE) || bytes[0] === 'P'.charCodeAt(0))
    return undefined;
  const { text } = decode(bytes);
  return jsonReader.recognises(text) ? text : undefined;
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
    // A folder, or a file that has gone since it was picked, gives a DOMException.
    if (error instanceof ReadError || error instanceof DOMException)
      return { error: error.message };
    throw error;
  }
}
