import { errorOnLine, excerpt } from '../read-error';
import { listed } from '../shared/notes';
import { csvRows, DELIMITERS, firstRows, headingKey, unguarded, type Row } from '../table/csv';
import type { TestLines } from './read-text';
import { checked, type NamedTest } from './test';

const HEADINGS = {
  test: /^(test(case)?|run|trace|case)(id|no|number|name)?$|^id$/,
  step: /^(step|index|position)(no|number)?$/,
  input: /^(input|in|event|stimulus)$/,
  inputs: /^(inputs|(input)?sequence)$/,
  output: /^((expected|observed|actual)?outputs?|out|response|results?|expected|observed)$/,
};

export interface SuiteHeader {
  readonly delimiter: string;
  readonly line: number;
  readonly unread: readonly string[];
  /** -1 for a column that is absent. */
  readonly columns: Readonly<Record<keyof typeof HEADINGS, number>>;
}

export function suiteHeader(text: string, alphabet: ReadonlySet<string>): SuiteHeader | undefined {
  for (const delimiter of DELIMITERS) {
    for (const { cells, line } of firstRows(text, delimiter)) {
      if (cells[0].startsWith('# ') || cells.every((cell) => alphabet.has(cell))) continue;
      const find = (role: keyof typeof HEADINGS): number =>
        cells.findIndex((cell) => HEADINGS[role].test(headingKey(cell)));
      const columns = {
        test: find('test'),
        step: find('step'),
        input: find('input'),
        inputs: find('inputs'),
        output: find('output'),
      };
      const known = Object.values(columns).filter((column) => column >= 0).length;
      if (known >= 2 && Math.max(columns.input, columns.inputs) >= 0) {
        const unread = cells.filter(
          (cell, index) => cell && !Object.values(columns).includes(index),
        );
        return { delimiter, line, columns, unread };
      }
    }
  }
  return undefined;
}

/** A row for each step, or for each test if the column is headed "inputs". */
export function* readCsvTests(
  text: string,
  header: SuiteHeader,
  lines: TestLines,
): Generator<NamedTest> {
  const { input, inputs, output } = header.columns;
  for (const rows of rowsByTest(text, header)) {
    const { line } = rows[0];
    const column = (index: number): string[] => rows.map(({ cells }) => cells[index] ?? '');
    if (input >= 0) {
      const outputs = output >= 0 && { outputs: column(output).map(unguarded) };
      yield checked({ inputs: column(input).map(unguarded), ...outputs, line }, lines.alphabet);
    } else {
      const outputs = column(output)[0].match(/\S+/g);
      const test = lines.testOn(column(inputs)[0], line);
      yield checked({ ...test, ...(outputs && { outputs }) }, lines.alphabet);
    }
  }
  if (input >= 0 && header.columns.test < 0 && header.columns.step < 0) {
    lines.notes.add('There is no column "test" or "step", so only an empty row ends a test.');
  }
  if (header.unread.length > 0)
    lines.notes.add(`These columns were not read: ${listed(header.unread)}.`);
}

function* rowsByTest(text: string, { delimiter, line, columns }: SuiteHeader): Generator<Row[]> {
  const seen = new Set<string>();
  let rows: Row[] = [];
  let firstStep = NaN;
  /** Some files number their steps straight through, and not from the start in each test. */
  const restarts = restartsSteps(csvRows(text, delimiter), line, columns.step);
  for (const row of csvRows(text, delimiter)) {
    if (row.line <= line) continue;
    const name = row.cells[columns.test] ?? '';
    const stepOf = (any?: Row): number => Number(any?.cells[columns.step]);
    const stepsBack = stepOf(row) <= stepOf(rows.at(-1));
    const beginsUnnamed = columns.step < 0 ? followsEmptyRow(row, rows.at(-1)) : stepsBack;
    const isNew = columns.test < 0 ? beginsUnnamed : name && name !== rows[0]?.cells[columns.test];
    if (columns.input >= 0 && name && (isNew ? seen.has(name) : stepsBack)) {
      const reason = `the rows of test ${excerpt(name)} are out of order; sort by test and step`;
      throw errorOnLine(row.line, reason);
    }
    // A slip in the test's name would otherwise cut one test into several, each from a reset.
    if (columns.input >= 0 && isNew && rows.length > 0 && stepOf(row) > firstStep && restarts) {
      throw errorOnLine(
        row.line,
        `test ${excerpt(name)} begins at step ${stepOf(row)}; is its name mistyped?`,
      );
    }
    if (rows.length === 0) firstStep = stepOf(row);
    seen.add(name);
    if (rows.length > 0 && (isNew || columns.input < 0)) {
      yield rows;
      rows = [];
    }
    rows.push(row);
  }
  if (rows.length > 0) yield rows;
}

function restartsSteps(rows: Iterable<Row>, headerLine: number, column: number): boolean {
  let last = -Infinity;
  for (const { cells, line } of column < 0 ? [] : rows) {
    if (line <= headerLine) continue;
    if (Number(cells[column]) <= last) return true;
    last = Number(cells[column]);
  }
  return false;
}

function followsEmptyRow({ line }: Row, before?: Row): boolean {
  return before !== undefined && line > before.line + before.cells.join().split('\n').length;
}
