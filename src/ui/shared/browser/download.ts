import { inChunks } from '../../../formats/suites/write';

const WORK_SLICE_MS = 30;
const KEEP_ADDRESS_MS = 60_000;

export function download(name: string, extension: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = `${name.replace(/[\\/:*?"<>|\s]+/g, '-')}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

/**
 * Gathers a long text a slice of time at a time, so that the page stays alive. Doing this in a
 * worker would mean copying the whole tree there. Gives nothing if `signal` is aborted.
 */
export async function gather(
  pieces: Iterable<string>,
  signal: AbortSignal,
): Promise<Blob | undefined> {
  const parts: Blob[] = [];
  let sliceEnd = performance.now() + WORK_SLICE_MS;
  for (const chunk of inChunks(pieces)) {
    parts.push(new Blob([chunk]));
    if (performance.now() < sliceEnd) continue;
    await new Promise((resume) => setTimeout(resume));
    if (signal.aborted) return undefined;
    sliceEnd = performance.now() + WORK_SLICE_MS;
  }
  return new Blob(parts);
}
