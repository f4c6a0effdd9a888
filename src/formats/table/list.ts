/** A table with one transition in each row. */
import { machineFromNames, type NamedTransition } from '../../core/machine/model';
import type { Imported } from '../format';
import { checkCount } from '../limits';
import { choose, errorOnLine, excerpt, ReadError, type Answers } from '../read-error';
import { splitPlainLabel } from '../shared/labels';
import { listed, notesOf } from '../shared/notes';
import { DASH, headingKey, unguarded, type Row } from './csv';

const HEADINGS = {
  from: /^((from|source|src|current|present|start|old|origin)(state)?|state(from)?|ps)$/,
  input: /^((input|in|event|trigger|stimulus)(symbol)?s?|label|input\/output|in\/out|i\/o)$/,
  output: /^(expected)?(output|out|action|response|reaction)(symbol)?s?$/,
  to: /^((to|target|next|destination|dest|dst|end|new|successor)(state)?|stateto|ns)$/,
};

/** The place of each column; -1 if it is absent. */
export type Columns = Readonly<Record<keyof typeof HEADINGS, number>>;

export function listColumnsOf({ cells }: Row): Columns {
  const find = (role: keyof Columns): number =>
    cells.findIndex((cell) => HEADINGS[role].test(headingKey(cell)));
  return { from: find('from'), input: find('input'), output: find('output'), to: find('to') };
}

export function isListHeader(row: Row): boolean {
  const { from, input, to } = listColumnsOf(row);
  return Math.min(from, input, to) >= 0;
}

export function readHeadedList(header: Row, rows: readonly Row[]): Imported {
  const columns = listColumnsOf(header);
  const used = Object.values(columns);
  const ignored = header.cells.filter((cell, index) => cell && !used.includes(index));
  const repeats = ({ cells }: Row): boolean => used.every((i) => cells[i] === header.cells[i]);
  const body = rows.filter((row) => !repeats(row));
  const tooWide = body.find(({ cells }) => cells.slice(header.cells.length).some(Boolean));
  if (tooWide) {
    const advice = 'quote a cell that holds the separator';
    throw errorOnLine(tooWide.line, `this row has more cells than the header; ${advice}`);
  }
  const { machine, notes: repairs } = readList(body, columns);
  const notes = notesOf(
    ignored.length > 0 && `These columns were not read: ${listed(ignored)}.`,
    body.length < rows.length && 'Rows that repeat the header were skipped.',
    ...repairs,
  );
  return { machine, notes };
}

/** Four columns and no header that we know. The next state is the column that holds states. */
export function readBareList(rows: readonly Row[], answers: Answers): Imported {
  const uneven = rows.find(({ cells }) => cells.length < 4 || cells.slice(4).some(Boolean));
  if (uneven) throw errorOnLine(uneven.line, 'without a header, every row needs four cells');
  const body = startsWithHeader(rows, answers) ? rows.slice(1) : rows;
  const sources = new Set(body.map(({ cells }) => cells[0]));
  const [third, fourth] = [2, 3].map((i) => body.every(({ cells }) => sources.has(cells[i])));
  const orders = [
    { id: 'output-first', label: 'state, input, output, next state' },
    { id: 'state-first', label: 'state, input, next state, output' },
  ];
  const reason = 'no header says which column is the output and which the next state';
  const id = third === fourth ? choose(answers, reason, orders, rows[0].line) : orders[+third].id;
  const isStateFirst = id === 'state-first';
  const [output, to] = isStateFirst ? [3, 2] : [2, 3];
  const { machine, notes } = readList(body, { from: 0, input: 1, output, to });
  return { machine, notes: [`The columns were read as ${orders[+isStateFirst].label}.`, ...notes] };
}

/** A first row that has some headings, or shares no cell with the others, may be a header. */
function startsWithHeader([first, ...rest]: readonly Row[], answers: Answers): boolean {
  const isShared = rest.some(({ cells }) =>
    cells.some((cell) => cell && first.cells.includes(cell)),
  );
  const hasHeadings =
    Object.values(listColumnsOf(first)).filter((column) => column >= 0).length > 1;
  if (!hasHeadings && (rest.length === 0 || isShared)) return false;
  const choices = [
    { id: 'header', label: 'The first row is a header' },
    { id: 'no-header', label: 'The first row is a transition' },
  ];
  const reason = `the row ${listed(first.cells)} may be a header or a transition`;
  return choose(answers, reason, choices, first.line) === 'header';
}

/** A row with only a state declares that state. The first row's state is initial. */
function readList(rows: readonly Row[], columns: Columns): Imported {
  if (rows.length === 0) throw new ReadError('the table has no rows below its header');
  const states = new Set<string>();
  const transitions: NamedTransition[] = [];
  const sources = new Set(rows.map(({ cells }) => cells[columns.from]));
  const isDash = (cell = ''): boolean => DASH.test(cell) && !sources.has(cell);
  let from = '';
  for (const { cells, line } of rows) {
    const cell = (role: keyof Columns): string => cells[columns[role]] ?? '';
    // Merged cells leave the state in the first of its rows only.
    from = unguarded(cell('from')) || from;
    const to = unguarded(cell('to'));
    if (from === '') throw errorOnLine(line, 'this row has no state');
    states.add(from);
    if (cell('input') + cell('output') + to === '' || isDash(cell('to'))) continue;
    if (to === '') throw errorOnLine(line, 'this row has no next state');
    if (cell('input') === '') throw errorOnLine(line, 'this row has no input');
    const labels =
      columns.output < 0
        ? splitPlainLabel(cell('input'))
        : [{ input: unguarded(cell('input')), output: unguarded(cell('output')) }];
    for (const { input, output } of labels) {
      if (output === undefined) {
        throw errorOnLine(line, `${excerpt(input)} has no output; add a column headed "output"`);
      }
      checkCount('transitions', transitions.push({ from, input, output, to }));
    }
  }
  const [initial] = states;
  const notes = notesOf(
    rows.some(({ cells }) => !cells[columns.from]) &&
      'A row with no state takes that of the row above.',
    rows.some(({ cells }) => isDash(cells[columns.to])) &&
      'A dash as the next state means no transition.',
  );
  return { machine: machineFromNames({ initial, states: [...states], transitions }), notes };
}
