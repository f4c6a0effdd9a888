/** Workbooks, read cell by cell so that no symbol passes through a number or a date. */
import { unzipSync } from 'fflate';
import { LIMITS } from '../../core/limits';
import { decode } from '../decode';
import type { Imported } from '../format';
import { choose, errorOnLine, excerpt, ReadError, type Answers } from '../read-error';
import { notesOf } from '../shared/notes';
import { attributeOf, firstChildOf, childrenOf, parseRoot, type XmlElement } from '../shared/xml';
import type { Row } from './csv';
import { isTable, readTable } from './read';

type Parts = (path: string) => XmlElement | undefined;

export function isSpreadsheet(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, '\xd0\xcf\x11\xe0');
}

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}

export function readSpreadsheet(bytes: Uint8Array, answers: Answers): Imported {
  const sheets = sheetsOf(unpack(bytes));
  if (sheets.length === 0)
    throw new ReadError('this archive is not an xlsx workbook; save it as xlsx or CSV');
  const tables = sheets.filter(({ rows }) => isTable(rows));
  const choices = tables.map(({ name }) => ({ id: `sheet=${name}`, label: `Sheet ${name}` }));
  const id = tables.length > 1 && choose(answers, 'several sheets hold a machine', choices);
  const sheet = tables.find(({ name }) => `sheet=${name}` === id) ?? tables.at(0) ?? sheets[0];
  if (sheet.flaw) throw sheet.flaw;
  const { machine, notes } = readTable(sheet.rows, answers);
  const which = sheets.length > 1 && `Only the sheet ${excerpt(sheet.name)} was read.`;
  return { machine, notes: notesOf(which, ...notes) };
}

/** The archive declares each part's size, and no part is unpacked beyond that. */
function unpack(bytes: Uint8Array): Parts {
  const isNeeded = (name: string): boolean => /^xl\/.*\.(xml|rels)$/.test(name);
  let size = 0;
  try {
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (isNeeded(name)) size += originalSize;
        return false;
      },
    });
    if (size > LIMITS.fileBytes) {
      throw new ReadError(
        'the workbook unpacks to more than the limit of 64 MB; save the sheet as CSV',
      );
    }
    const files = new Map(
      Object.entries(unzipSync(bytes, { filter: ({ name }) => isNeeded(name) })),
    );
    return (path) => {
      const file = files.get(path.startsWith('/') ? path.slice(1) : `xl/${path}`);
      return file && parseRoot(decode(file).text);
    };
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError(
      'the workbook is damaged, encrypted or an old .xls; save it as xlsx or CSV',
    );
  }
}

interface Sheet {
  readonly name: string;
  readonly rows: Row[];
  /** Matters only if this sheet is the one to read. */
  readonly flaw?: ReadError;
}

function sheetsOf(parts: Parts): Sheet[] {
  const links = childrenOf(parts('_rels/workbook.xml.rels'), 'relationship');
  const cells = new Cells(parts);
  return childrenOf(firstChildOf(parts('workbook.xml'), 'sheets'), 'sheet').map((sheet) => {
    const id = Object.entries(sheet.attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const link = links.find((candidate) => attributeOf(candidate, 'Id') === id);
    const data = firstChildOf(parts((link && attributeOf(link, 'Target')) ?? ''), 'sheetdata');
    return { name: attributeOf(sheet, 'name') ?? '', ...cells.rowsOf(data) };
  });
}

/** Rows are padded with empty cells, which must not outgrow the file's own limit. */
const MOST_CELLS = LIMITS.fileBytes / 4;
const BUILT_IN_DATE = /^(1[4-9]|2[0-2]|4[5-7])$/;

class Cells {
  private readonly strings: string[];
  /** The number format of each style. */
  private readonly formats: string[];
  private count = 0;

  constructor(parts: Parts) {
    this.strings = childrenOf(parts('sharedStrings.xml'), 'si').map(richText);
    const styles = parts('styles.xml');
    const custom = new Map(
      childrenOf(firstChildOf(styles, 'numfmts'), 'numfmt').map(({ attributes }) => [
        attributes.numFmtId,
        attributes.formatCode,
      ]),
    );
    this.formats = childrenOf(firstChildOf(styles, 'cellxfs'), 'xf').map(
      ({ attributes: { numFmtId: id } }) => custom.get(id) ?? (BUILT_IN_DATE.test(id) ? 'yy' : ''),
    );
  }

  rowsOf(data: XmlElement | undefined): Omit<Sheet, 'name'> {
    let flaw: ReadError | undefined;
    const rows = childrenOf(data, 'row').map((row, index) => {
      const line = Number(attributeOf(row, 'r') ?? index + 1);
      const cells: string[] = [];
      for (const cell of childrenOf(row, 'c')) {
        const address = attributeOf(cell, 'r') ?? '';
        const text = this.textOf(cell);
        if (text === undefined) {
          flaw ??= errorOnLine(line, `cell ${address} holds a date or an error; retype it as text`);
        }
        if (address && text === '') continue;
        this.padTo(cells, columnOf(address));
        cells.push(text ?? '/');
      }
      return { cells, line };
    });
    const filled = rows.filter(({ cells }) => cells.some(Boolean));
    const width = filled.slice(0, 2).reduce((most, { cells }) => Math.max(most, cells.length), 0);
    for (const { cells } of filled) this.padTo(cells, width);
    return { rows: filled, flaw };
  }

  private padTo(cells: string[], length: number): void {
    this.count += Math.max(0, length - cells.length);
    if (this.count > MOST_CELLS)
      throw new ReadError('the sheet is too wide; remove its far columns');
    while (cells.length < length) cells.push('');
  }

  /** As it is shown. Undefined if what was typed is lost, as when "1/2" has become a date. */
  private textOf(cell: XmlElement): string | undefined {
    const value = firstChildOf(cell, 'v')?.text.trim() ?? '';
    const type = attributeOf(cell, 't') ?? 'n';
    if (type === 'inlineStr') return richText(firstChildOf(cell, 'is'));
    if (value === '' || type === 'str') return value;
    if (type === 's') return this.strings.at(Number(value));
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    const format = this.formats.at(Number(attributeOf(cell, 's') ?? 0)) ?? '';
    if (type !== 'n' || /yy|dd|mm|[dm][/-][dm]/i.test(format)) return undefined;
    return /^0+$/.test(format) ? value.padStart(format.length, '0') : value;
  }
}

function richText(item: XmlElement | undefined): string {
  return [item, ...childrenOf(item, 'r')]
    .map((run) => firstChildOf(run, 't')?.text ?? '')
    .join('')
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .trim();
}

/** "C7" is in column 2. */
function columnOf(address: string): number {
  const letters = /^[A-Z]*/.exec(address)?.[0] ?? '';
  return [...letters].reduce((column, letter) => column * 26 + parseInt(letter, 36) - 9, 0) - 1;
}
