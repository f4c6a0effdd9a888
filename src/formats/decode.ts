import { ReadError } from './read-error';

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
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
    return { text: tidy(text), notes: ['The file is not UTF-8, so it was read as Windows-1252.'] };
  }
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
