import { createReadStream, createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Imported } from '../formats/format';
import { checkFileSize } from '../formats/limits';
import { readMachine } from '../formats/machines';
import { AmbiguityError, ReadError, type Answers } from '../formats/read-error';
import { inChunks } from '../formats/suites/write';
import { productFor, type Role, type Tested } from '../library/arguments';
import { errorCode, Failure, systemReason } from './failure';

const STANDARD_STREAM = '-';

export interface InputOptions {
  readonly assume?: Answers;
}

export interface OutputOptions {
  readonly output?: string;
  readonly json?: boolean;
}

export function displayName(path: string): string {
  return path === STANDARD_STREAM ? 'standard input' : path;
}

export function readStandardInputOnce(...paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === STANDARD_STREAM).length > 1) {
    throw new Failure('two files cannot both come from standard input');
  }
}

/** Reads a machine or a system as it is drawn, and tells the user what was guessed. */
export async function loadDrawing(path: string, { assume }: InputOptions = {}): Promise<Imported> {
  const imported = await loadFile(path, (bytes) => readMachine(bytes, assume));
  for (const note of imported.notes) warn(note);
  return imported;
}

/** Of a system, it gives the product. */
export async function loadMachine(
  path: string,
  options: InputOptions = {},
  role: Role = 'specification',
): Promise<Tested> {
  return productFor((await loadDrawing(path, options)).machine, role, displayName(path));
}

export async function loadFile<Content>(
  path: string,
  read: (bytes: Uint8Array) => Content,
): Promise<Content> {
  try {
    return read(await readBytes(path));
  } catch (error) {
    throw readFailure(path, error);
  }
}

/** Names the file and the cause and, if the file is ambiguous, the flags that settle it. */
export function readFailure(path: string, error: unknown): Failure {
  const reason = error instanceof ReadError ? error.message : systemReason(error);
  const choices = error instanceof AmbiguityError ? error.choices : [];
  const word = (id: string): string => (/^[\w=-]+$/.test(id) ? id : JSON.stringify(id));
  const flags = choices.map(({ id, label }) => `--assume ${word(id)} (${label})`).join(' or ');
  return new Failure(`${displayName(path)}: ${reason}${flags && `; add ${flags}`}`);
}

function readBytes(path: string): Promise<Uint8Array> {
  return gathered(path === STANDARD_STREAM ? process.stdin : createReadStream(path));
}

export async function gathered(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkFileSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Writes a result to `-o FILE` or to standard output, no faster than it is read. */
export async function emit(pieces: Iterable<string>, { output }: OutputOptions): Promise<void> {
  const toFile = output !== undefined && output !== STANDARD_STREAM;
  try {
    await pipeline(
      Readable.from(inChunks(pieces)),
      toFile ? createWriteStream(output) : process.stdout,
    );
  } catch (error) {
    // The reader has seen enough, as `head` does.
    if (errorCode(error) === 'EPIPE') return;
    throw new Failure(`${toFile ? output : 'standard output'}: ${systemReason(error)}`);
  }
}

export function jsonLines(value: unknown): string[] {
  return [`${JSON.stringify(value, null, 2)}\n`];
}

/** Rows of cells, with the columns aligned. */
export function columnLines(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map(
    (row) =>
      `${row
        .map((cell, i) => cell.padEnd(widths[i]))
        .join('  ')
        .trimEnd()}\n`,
  );
}

export function warn(message: string): void {
  process.stderr.write(`note: ${message}\n`);
}

const STATUS_INTERVAL_MS = 100;

/** Keeps one line up to date on a terminal. An empty status wipes it. */
export function terminalStatus(): ((status: string) => void) | undefined {
  if (!process.stderr.isTTY) return undefined;
  let shownAt = performance.now();
  return (status) => {
    if (status !== '' && performance.now() - shownAt < STATUS_INTERVAL_MS) return;
    shownAt = performance.now();
    process.stderr.write(`\r\x1b[K${status}`);
  };
}

/** Shows a percentage on a terminal, and wipes it when the work is done. */
export function terminalProgress(label: string): ((fraction: number) => void) | undefined {
  const show = terminalStatus();
  return (
    show && ((fraction) => show(fraction < 1 ? `${label} ${Math.floor(fraction * 100)}%` : ''))
  );
}
