import type { Imported } from '../formats/format';
import { checkFileSize } from '../formats/limits';
import { readMachine } from '../formats/machines';
import { ReadError } from '../formats/read-error';

export type ReadResult = Imported | { readonly error: string };

export async function readJob(source: Blob): Promise<ReadResult> {
  try {
    checkFileSize(source.size);
    return readMachine(new Uint8Array(await source.arrayBuffer()));
  } catch (error) {
    // A folder, or a file that has gone since it was picked, gives a DOMException.
    if (error instanceof ReadError || error instanceof DOMException)
      return { error: error.message };
    throw error;
  }
}
