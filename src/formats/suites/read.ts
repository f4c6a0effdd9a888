import { textOf, tidy } from '../decode';
import { errorOnLine, ReadError } from '../read-error';
import { readCsvTests, suiteHeader } from './read-csv';
import { readJsonTests } from './read-json';
import { TestLines } from './read-text';
import type { NamedTest, SuiteContext } from './test';

export type { NamedTest, SuiteContext };

export interface ImportedSuite {
  readonly tests: readonly NamedTest[];
  readonly notes: readonly string[];
}

/** Reads a suite as text, CSV or JSON. Throws a ReadError. */
export function readSuite(content: Uint8Array | string, context: SuiteContext): ImportedSuite {
  checkWholeSize(content.length);
  const { text, notes } = textOf(content);
  const lines = new TestLines(context);
  const tests = [...testsIn(text, lines)];
  return { tests, notes: [...notes, ...lines.notes] };
}

/** A suite in which every test has its outputs. */
export function readRuns(
  content: Uint8Array | string,
  context: SuiteContext,
): ImportedSuite & { readonly tests: readonly Required<NamedTest>[] } {
  const { tests, notes } = readSuite(content, context);
  const runs = tests.map(({ inputs, outputs, line }) => {
    if (!outputs) throw errorOnLine(line, 'this run has no outputs; write steps as input/output');
    return { inputs, outputs, line };
  });
  return { tests: runs, notes };
}

function testsIn(text: string, lines: TestLines): Iterable<NamedTest> {
  if (isJson(text, lines)) return readJsonTests(text, lines.alphabet);
  const header = suiteHeader(text, lines.alphabet);
  return header ? readCsvTests(text, header, lines) : lines.read(text);
}

/** Whether a suite is text with one test to a line, and neither JSON nor CSV with a header. */
export function isLineByLine(text: string, lines: TestLines): boolean {
  return !isJson(text, lines) && !suiteHeader(text, lines.alphabet);
}

/** An input may begin with a bracket too. */
function isJson(text: string, { alphabet }: TestLines): boolean {
  const firstWord = /^\s*([[{][^\s/]*)/.exec(text)?.[1];
  const hasKey = /^\s*\{\s*"\w+"\s*:/.test(text);
  return hasKey || (firstWord !== undefined && !alphabet.has(firstWord));
}

const MEGABYTE = 1024 * 1024;
const WHOLE_MEGABYTES = 256;

function checkWholeSize(bytes: number): void {
  if (bytes <= WHOLE_MEGABYTES * MEGABYTE) return;
  const advice = 'save it as UTF-8 text with one test per line, which is streamed';
  throw new ReadError(`the suite is larger than the limit of ${WHOLE_MEGABYTES} MB; ${advice}`);
}

/** Like `readSuite`, but a large suite in UTF-8 text is never held whole. Notes come last. */
export async function* streamSuite(
  chunks: AsyncIterable<Uint8Array>,
  context: SuiteContext,
  onNote: (note: string) => void,
): AsyncGenerator<NamedTest> {
  const lines = new TestLines(context);
  let held: Uint8Array[] = [];
  let [size, line] = [0, 1];
  let isPlain: boolean | undefined;
  for await (const chunk of chunks) {
    held.push(chunk);
    checkWholeSize((size += chunk.length));
    const tail = chunk.length - chunk.lastIndexOf(0x0a) - 1;
    if (size < MEGABYTE || isPlain === false || tail === chunk.length) continue;
    const bytes = joined(held, size);
    const wholeLines = bytes.subarray(0, size - tail);
    isPlain ??= isPlainText(wholeLines, lines);
    if (!isPlain) continue;
    const { text, notes } = textOf(wholeLines);
    for (const note of notes) lines.notes.add(note);
    yield* lines.read(text, line);
    line += text.split('\n').length - 1;
    [held, size] = [[bytes.slice(size - tail)], tail];
  }
  const { text, notes } = textOf(joined(held, size));
  yield* isPlain ? lines.read(text, line) : testsIn(text, lines);
  for (const note of new Set([...notes, ...lines.notes])) onNote(note);
}

function isPlainText(bytes: Uint8Array, lines: TestLines): boolean {
  const text = tidy(new TextDecoder().decode(bytes));
  return !/[\0\uFFFD]/.test(text) && isLineByLine(text, lines);
}

function joined(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
