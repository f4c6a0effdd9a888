import { LIMITS } from '../../core/limits';
import { openingLines } from '../decode';
import type { Imported, MachineReader } from '../format';
import { checkCount } from '../limits';
import { ReadError, type Answers } from '../read-error';
import { notesOf } from '../shared/notes';
import { csvRows, DELIMITERS, firstRows, type Row } from './csv';
import { isGridRow, readGrid } from './grid';
import { isListHeader, readBareList, readHeadedList } from './list';
import { isMooreHeader, readMooreTable } from './moore';

export const csvReader: MachineReader = {
  name: 'CSV',
  recognises: (text) => delimiterOf(text) !== undefined,
  read(text, answers) {
    const rows: Row[] = [];
    let filled = 0;
    for (const row of csvRows(text, delimiterOf(text) ?? ',')) {
      filled += Math.max(1, row.cells.filter((cell) => cell.includes('/')).length / 4);
      checkCount('transitions', filled - LIMITS.states);
      rows.push(row);
    }
    return readTable(rows, answers);
  },
};

/** The surest kind first. */
const KINDS = ['list', 'moore', 'grid', 'bare'] as const;

interface Layout {
  readonly kind: (typeof KINDS)[number];
  /** The index of the first row after any title. */
  readonly start: number;
}

const TITLE_ROWS = 50;

export function readTable(allRows: readonly Row[], answers: Answers): Imported {
  const { rows, marked } = withoutStartArrow(tidied(allRows));
  const layout = layoutOf(rows.slice(0, TITLE_ROWS));
  if (!layout) {
    const shapes = 'columns headed from, input, output and to, or cells like "next / output"';
    throw new ReadError(`this is no table of a machine, which has ${shapes}`);
  }
  const [header, body] = [rows[layout.start], rows.slice(layout.start + 1)];
  const { machine, notes } = {
    list: () => readHeadedList(header, body),
    moore: () => readMooreTable(header, body),
    grid: () => readGrid(header, body, answers),
    bare: () => readBareList([header, ...body], answers),
  }[layout.kind]();
  const initial = machine.states.find(({ name }) => name === marked);
  return {
    machine: { ...machine, initial: initial?.id ?? machine.initial },
    notes: notesOf(
      layout.start > 0 && `What stands above line ${header.line} was taken for a title.`,
      ...notes,
      initial
        ? `The initial state is ${initial.name}, which an arrow marks.`
        : `A table marks no initial state, so it is ${machine.states[0].name}, the first.`,
    ),
  };
}

const START_ARROW = /^(->|→)\s*(?=[^\s/][^/]*$)/;

/** Textbooks put an arrow before the initial state, in the first column. */
function withoutStartArrow(rows: readonly Row[]): { rows: readonly Row[]; marked?: string } {
  const arrowed = new Set(
    rows.map(({ cells }) => cells[0]).filter((cell) => START_ARROW.test(cell)),
  );
  const [cell] = arrowed;
  if (arrowed.size !== 1 || rows.some(({ cells }) => cells.slice(1).includes(cell)))
    return { rows };
  const marked = cell.replace(START_ARROW, '');
  return {
    marked,
    rows: rows.map((row) =>
      row.cells[0] === cell ? { ...row, cells: row.cells.with(0, marked) } : row,
    ),
  };
}

export function isTable(rows: readonly Row[]): boolean {
  return layoutOf(tidied(rows.slice(0, TITLE_ROWS))) !== undefined;
}

function delimiterOf(text: string): string | undefined {
  const sample = openingLines(text);
  const layouts = DELIMITERS.map((delimiter) => {
    const rows = tidied(firstRows(sample, delimiter));
    const layout = layoutOf(rows);
    return { delimiter, kind: layout?.kind, header: layout && rows[layout.start] };
  });
  // Arrow text can hold any separator in its names and comments.
  const isArrowText = /--.*\/.*->|^\s*(initial|states?|inputs?)\s*:/im.test(sample);
  const fitting = layouts.filter(({ delimiter, kind, header }) => {
    if (isArrowText) return kind === 'list' && !header?.cells[0].startsWith('#');
    return kind !== 'bare' || delimiter !== '\t' || hasBlanksInCells(sample);
  });
  const found = KINDS.flatMap((kind) => fitting.filter((layout) => layout.kind === kind)).at(0);
  const [top] = firstRows(sample.slice(0, sample.indexOf('\n')), ' ');
  const isSpaced = top?.cells.length === 4 && isListHeader(top);
  return found?.delimiter ?? (isSpaced ? ' ' : undefined);
}

/** Otherwise columns between tabs are four bare words, whose order is fixed. */
function hasBlanksInCells(sample: string): boolean {
  return firstRows(sample, '\t').some(({ cells }) => cells.some((cell) => /^$|\s/.test(cell)));
}

function layoutOf(rows: readonly Row[]): Layout | undefined {
  const header = rows.findIndex(isListHeader);
  if (header >= 0) return { kind: 'list', start: header };
  const moore = rows.slice(0, -1).findIndex(isMooreHeader);
  if (moore >= 0 && !isGridRow(rows[moore + 1])) return { kind: 'moore', start: moore };
  const isWide = ({ cells }: Row): boolean => cells.slice(1).some(Boolean);
  const firstFilled = rows.findIndex((row, i) => isGridRow(row) && rows.slice(0, i).some(isWide));
  const namesInputs = ({ cells }: Row): boolean =>
    cells.slice(1).some((cell) => /[^-–—]/.test(cell));
  const top = rows.slice(0, Math.max(firstFilled, 0)).findLastIndex(namesInputs);
  if (top >= 0 && !isGridRow(rows[top])) return { kind: 'grid', start: top };
  const start = rows.findIndex(isWide);
  const hasFour = ({ cells }: Row): boolean => cells.length >= 4 && !cells.slice(4).some(Boolean);
  if (start >= 0 && rows.slice(start, start + 2).every(hasFour)) return { kind: 'bare', start };
  return top >= 0 ? { kind: 'grid', start: top } : undefined;
}

/** Without Markdown's rule under the header, and without empty columns on the left. */
function tidied(allRows: readonly Row[]): readonly Row[] {
  const rows = allRows.filter(({ cells }) => !cells.every((cell) => /^(:?-{3,}:?)?$/.test(cell)));
  const margin = rows.reduce((least, { cells }) => {
    const isTitle = cells.filter(Boolean).length === 1 && least === Infinity;
    return isTitle ? least : Math.min(least, cells.findIndex(Boolean));
  }, Infinity);
  const hasMargin = margin > 0 && rows.filter(({ cells }) => cells.length > margin).length > 1;
  const shifted = ({ cells, line }: Row): Row => ({
    cells: cells.slice(0, margin).some(Boolean) ? cells : cells.slice(margin),
    line,
  });
  return hasMargin ? rows.map(shifted) : rows;
}
