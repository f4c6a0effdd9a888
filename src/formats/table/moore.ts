/** A Moore machine's state table: next states in the cells, and a column of outputs. */
import { machineFromNames } from '../../core/machine/model';
import type { Imported } from '../format';
import { checkCount } from '../limits';
import { errorOnLine, excerpt } from '../read-error';
import { mooreNote } from '../shared/notes';
import type { Row } from './csv';
import { NO_TRANSITION } from './grid';
import { listColumnsOf } from './list';

export function isMooreHeader(row: Row): boolean {
  const { from, input, output, to } = listColumnsOf(row);
  const hasCorner = from === 0 || row.cells[0] === '';
  return hasCorner && output > 0 && input < 0 && to < 0 && row.cells.length > 2;
}

export function readMooreTable(header: Row, rows: readonly Row[]): Imported {
  const outputColumn = listColumnsOf(header).output;
  const isInput = (column: number): boolean => column > 0 && column !== outputColumn;
  const inputs = header.cells.filter((cell, column) => cell && isInput(column));
  checkCount('transitions', rows.length * inputs.length);
  const outputs = new Map<string, string>();
  for (const { cells, line } of rows) {
    if (!cells[0] || outputs.has(cells[0]))
      throw errorOnLine(line, 'this row needs a state of its own');
    outputs.set(cells[0], cells[outputColumn] ?? '');
  }
  const transitions = rows.flatMap(({ cells, line }) =>
    cells.flatMap((to, column) => {
      if (!isInput(column) || NO_TRANSITION.test(to)) return [];
      const [input, output] = [header.cells.at(column), outputs.get(to)];
      if (!input) throw errorOnLine(line, `no input is named above ${excerpt(to)}`);
      if (output === undefined) throw errorOnLine(line, `the next state ${excerpt(to)} has no row`);
      return { from: cells[0], input, output, to };
    }),
  );
  const states = [...outputs.keys()];
  const machine = machineFromNames({ initial: states[0], states, inputs, transitions });
  return { machine, notes: [mooreNote(outputs.get(states[0]) ?? '')] };
}
