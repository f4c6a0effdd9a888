import { strToU8, zipSync } from 'fflate';
import { xmlText } from '../formats/shared/markup';

type Cell = string | number | { readonly date: number };

/** A small xlsx file, from the rows of each sheet. */
export function workbook(sheets: Record<string, Cell[][]>): Uint8Array {
  const names = Object.keys(sheets);
  const each = (element: (name: string, index: number) => string): string =>
    names.map(element).join('');
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Target="${i}.xml"/>`)}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    ...Object.fromEntries(names.map((name, i) => [`xl/${i}.xml`, sheetXml(sheets[name])])),
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)] as const);
  return zipSync(Object.fromEntries(files), { mtime: '2020-01-01' });
}

function sheetXml(rows: Cell[][]): string {
  const content = rows.map((cells, row) => {
    const address = (column: number): string => `${String.fromCharCode(65 + column)}${row + 1}`;
    return `<row>${cells.map((cell, column) => cellXml(cell, address(column))).join('')}</row>`;
  });
  return `<worksheet><sheetData>${content.join('')}</sheetData></worksheet>`;
}

function cellXml(cell: Cell, address: string): string {
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === 'object') return `<c r="${address}" s="1"><v>${cell.date}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${xmlText(cell)}</t></is></c>`;
}
