/** A state table: states down, inputs across, and "next / output" in the cells. */
import { machineFromNames } from '../../core/machine/model';
import type { Imported } from '../format';
import { checkCount } from '../limits';
import { choose, errorOnLine, excerpt, type Answers } from '../read-error';
import { splitPlainLabel } from '../shared/labels';
import { listed, notesOf } from '../shared/notes';
import { unguarded, type Row } from './csv';

interface Entry {
  readonly row: string;
  readonly column: string;
  /** The two sides of the slash. */
  readonly sides: readonly [string, string];
  readonly line: number;
}

export const NO_TRANSITION = /^([-–—](\s*\/\s*[-–—])?)?$/;

export function isGridRow({ cells }: Row): boolean {
  const filled = cells.filter((cell) => !NO_TRANSITION.test(cell));
  const slashed = filled.filter((cell) => cell.includes('/')).length;
  return slashed > 0 && 2 * slashed >= filled.length - 1;
}

export function readGrid(top: Row, body: readonly Row[], answers: Answers): Imported {
  const { header, rows, remarks } = arranged(withoutQuotes(top), body.map(withoutQuotes));
  const entries = rows.flatMap((row) => entriesOf(header, row));
  const down = rows.map(({ cells }) => unguarded(cells[0]));
  const across = header.cells.slice(1).filter(Boolean).map(unguarded);
  const sideAmong = (names: string[]): number => {
    const known = new Set(names);
    return [0, 1].findIndex((side) => entries.every(({ sides }) => known.has(sides[side])));
  };
  const isTurned = sideAmong(down) < 0 && sideAmong(across) >= 0;
  const [states, inputs] = isTurned ? [across, down] : [down, across];
  const known = new Set(states);
  const side = nextStateSide(entries, known, header.cells[0] === '', answers);
  const transitions = entries.map(({ row, column, sides, line }) => {
    if (sides[side] === '')
      throw errorOnLine(line, `the cell under ${excerpt(column)} has no next state`);
    const [from, input] = isTurned ? [column, row] : [row, column];
    return { from, input, output: sides[1 - side], to: sides[side] };
  });
  const rowless = [...new Set(transitions.map(({ to }) => to))].filter((to) => !known.has(to));
  const notes = notesOf(
    `Cells were read as "${side === 0 ? 'next state / output' : 'output / next state'}".`,
    remarks.length > 0 && `These columns hold no transition and were not read: ${listed(remarks)}.`,
    isTurned && 'The table was read with its states across and its inputs down.',
    rowless.length > 0 &&
      `These next states have no row, so nothing leaves them: ${listed(rowless)}.`,
  );
  return { machine: machineFromNames({ initial: states[0], states, inputs, transitions }), notes };
}

/** A spreadsheet takes quotes that follow a blank for part of the cell, and saves them so. */
function withoutQuotes({ cells, line }: Row): Row {
  return { cells: cells.map((cell) => cell.replace(/^"([^"]*)"$/, '$1').trim()), line };
}

/** With the states' column first, and without columns that hold neither a slash nor a state. */
function arranged(
  header: Row,
  rows: readonly Row[],
): { header: Row; rows: Row[]; remarks: string[] } {
  checkCount('transitions', rows.length * (header.cells.length - 1));
  const filled = header.cells.map((_, column) =>
    rows.map(({ cells }) => cells[column] ?? '').filter((cell) => !NO_TRANSITION.test(cell)),
  );
  const isPlain = (cells: string[]): boolean =>
    cells.length > 0 && !cells.some((cell) => cell.includes('/'));
  const first = isPlain(filled[0])
    ? 0
    : Math.max(
        0,
        filled.findIndex((cells) => isPlain(cells) && cells.length === rows.length),
      );
  const states = new Set(filled[first]);
  const isRemark = filled.map(
    (cells) =>
      isPlain(cells) &&
      !cells.some((cell) => states.has(cell.split(/[\s,]/)[0]) || states.has(cell)),
  );
  const arrange = ({ cells, line }: Row): Row => ({
    cells: [
      cells[first] ?? '',
      ...cells.filter((_, column) => column !== first && !isRemark[column]),
    ],
    line,
  });
  const remarks = header.cells.filter((_, column) => isRemark[column]);
  return { header: arrange(header), rows: rows.map(arrange), remarks };
}

function entriesOf(header: Row, { cells, line }: Row): Entry[] {
  const row = unguarded(cells[0]);
  if (row === '') throw errorOnLine(line, 'this row has no state');
  return cells.flatMap((cell, index) => {
    if (index === 0 || NO_TRANSITION.test(cell)) return [];
    if (!header.cells[index]) throw errorOnLine(line, `no input is named above ${excerpt(cell)}`);
    const column = unguarded(header.cells[index]);
    return splitPlainLabel(cell).map(({ input: left, output: right }): Entry => {
      if (right !== undefined) return { row, column, sides: [left, right], line };
      const flaw = `the cell ${excerpt(cell)} under ${excerpt(column)} has no slash`;
      throw errorOnLine(line, `${flaw}; write it as "next state / output"`);
    });
  });
}

/**
 * The side that names states. Both may, as when all are numerals. An empty corner then settles it,
 * as the mark of fsmlib-cpp, which puts the state first.
 */
function nextStateSide(
  entries: readonly Entry[],
  states: Set<string>,
  hasEmptyCorner: boolean,
  answers: Answers,
): number {
  const [left, right] = [0, 1].map(
    (side) => entries.filter(({ sides }) => states.has(sides[side])).length,
  );
  const bothFit =
    left === entries.length &&
    right === entries.length &&
    entries.some(({ sides }) => sides[0] !== sides[1]);
  const isStated = answers.includes('state-first') || answers.includes('output-first');
  if (!isStated && (!bothFit || hasEmptyCorner)) {
    if (left === entries.length || (left > 0 && right === 0)) return 0;
    if (right === entries.length || (right > 0 && left === 0)) return 1;
  }
  const choices = [
    { id: 'state-first', label: 'next state / output' },
    { id: 'output-first', label: 'output / next state' },
  ];
  const reason = bothFit
    ? 'either side of the slash could be the next state'
    : 'neither side of the slash always names a state that has a row';
  return choose(answers, reason, choices, entries.at(0)?.line) === 'state-first' ? 0 : 1;
}
