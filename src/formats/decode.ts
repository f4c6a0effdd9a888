import { errorAt, ReadError } from './read-error';

export interface Decoded {
  /** Without a byte-order mark, and with \n for every line end. */
  readonly text: string;
  readonly notes: readonly string[];
}

/** Bytes 0x80 to 0x9F of Windows-1252, which Node 20 would decode as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decode(bytes: Uint8Array): Decoded {
  const encoding = utf16Encoding(bytes) ?? 'utf-8';
  try {
    return { text: tidy(new TextDecoder(encoding, { fatal: true }).decode(bytes)), notes: [] };
  } catch {
    if (encoding !== 'utf-8') throw new ReadError('the file is not text, or is damaged UTF-16');
    checkNotDamaged(bytes);
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
    return { text: tidy(text), notes: ['The file is not UTF-8, so it was read as Windows-1252.'] };
  }
}

/** UTF-8 with a stray byte must not be read as Windows-1252, which would change all its accents. */
function checkNotDamaged(bytes: Uint8Array): void {
  const text = tidy(new TextDecoder().decode(bytes));
  let balance = 0;
  for (const [found] of text.matchAll(/[\x80-\uffff]/g)) balance += found === '\uFFFD' ? -1 : 1;
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb;
  if (!hasMark && balance <= 0) return;
  throw errorAt(
    text,
    text.indexOf('\uFFFD'),
    'this character is not UTF-8; save the file as UTF-8',
  );
}

export function tidy(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n');
}

/** By the byte-order mark, or by the zero byte in a first character that is ASCII. */
function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

export function textOf(content: Uint8Array | string): Decoded {
  return typeof content === 'string' ? { text: tidy(content), notes: [] } : decode(content);
}

export interface NumberedLine {
  readonly text: string;
  /** Counted from 1. */
  readonly line: number;
}

/** The lines that are not blank, trimmed, and one at a time so that a limit can stop them. */
export function* linesOf(text: string, firstLine = 1): Generator<NumberedLine, void> {
  for (let start = 0, line = firstLine; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const trimmed = text.slice(start, end).trim();
    if (trimmed) yield { text: trimmed, line };
    start = end + 1;
  }
}

const SAMPLE_CHARACTERS = 20_000;

/** Enough whole lines to tell a format by. */
export function openingLines(text: string): string {
  const end = text.indexOf('\n', SAMPLE_CHARACTERS);
  return end < 0 ? text : text.slice(0, end);
}
