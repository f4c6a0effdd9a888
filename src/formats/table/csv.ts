import { errorAt, ReadError } from '../read-error';

export interface Row {
  /** Trimmed, and without CSV's quotes. */
  readonly cells: readonly string[];
  readonly line: number;
}

export const DELIMITERS = [',', ';', '\t', '|'];

/** The rows that are not empty. Blanks may stand outside the quotes, as fsmlib-cpp writes them. */
export function* csvRows(text: string, delimiter: string): Generator<Row, void> {
  const blanks = delimiter === '\t' ? ' *' : '[ \\t]*';
  const gap = delimiter === ' ' ? ' *' : '';
  const opening = new RegExp(`${blanks}"`, 'y');
  const bare = new RegExp(`${gap}[^${delimiter}\\n]*`, 'y');
  let cells: string[] = [];
  let [line, rowLine] = [1, 1];
  for (let at = 0; at <= text.length; at++) {
    let quoted = '';
    opening.lastIndex = at;
    if (opening.test(text)) {
      const close = closingQuote(text, opening.lastIndex);
      quoted = text.slice(opening.lastIndex, close).replaceAll('""', '"');
      line += quoted.split('\n').length - 1;
      at = close + 1;
    }
    bare.lastIndex = at;
    bare.test(text);
    cells.push((quoted + text.slice(at, bare.lastIndex)).trim());
    at = bare.lastIndex;
    if (text[at] === delimiter) continue;
    if (cells.some(Boolean)) yield { cells, line: rowLine };
    cells = [];
    rowLine = ++line;
  }
}

function closingQuote(text: string, start: number): number {
  for (let at = text.indexOf('"', start); at >= 0; at = text.indexOf('"', at + 2)) {
    if (text[at + 1] !== '"') return at;
  }
  throw errorAt(text, start - 1, 'this quote is never closed');
}

const SAMPLE_ROWS = 50;

/** The rows by which to tell a layout. A flaw ends them, and is reported when the file is read. */
export function firstRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  try {
    for (const row of csvRows(text, delimiter)) if (rows.push(row) === SAMPLE_ROWS) break;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
  }
  return rows;
}

/** Stands for "no transition", unless a state has it as its name. */
export const DASH = /^[-–—]$/;

/** A heading without its case, spacing and punctuation. */
export function headingKey(cell: string): string {
  return cell.toLowerCase().replace(/[\s_#.()-]/g, '');
}

/** An apostrophe keeps a spreadsheet from running a symbol as a formula, or marks an empty one. */
export function guarded(symbol: string): string {
  return /^(?:[=+@']|-(?!\d*$)|$)/.test(symbol) ? `'${symbol}` : symbol;
}

export function unguarded(cell: string): string {
  return cell.replace(/^'(?=[=+@'-]|$)/, '');
}

export function csvLine(cells: readonly string[]): string {
  const quote = (cell: string): string =>
    /[",;\t\n\r]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return `${cells.map(quote).join(',')}\n`;
}
