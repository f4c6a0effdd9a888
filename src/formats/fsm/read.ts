import { range } from '../../core/collections';
import { machineFromNames, type NamedTransition } from '../../core/machine/model';
import { linesOf, openingLines, type NumberedLine } from '../decode';
import type { Imported, MachineReader } from '../format';
import { checkCount } from '../limits';
import { errorOnLine, excerpt, ReadError } from '../read-error';
import { mooreNote, notesOf } from '../shared/notes';

/** FSMlib's tables. The `.fsm` of fsmlib-cpp is four bare columns, which arrow text covers. */
export const fsmlibReader: MachineReader = { name: "FSMlib's .fsm", recognises, read };

const TYPE = { both: 1, mealy: 2, moore: 3, acceptor: 4 };
const ABSENT = -1;

/** The rows of one table, by state. */
type Block = Map<number, { cells: number[]; line: number }>;

function recognises(text: string): boolean {
  const [first, second] = linesOf(openingLines(text));
  return /^\d\s+[01]$/.test(first?.text ?? '') && /^\d+\s+\d+\s+\d+$/.test(second?.text ?? '');
}

function read(text: string): Imported {
  const rows = new NumberRows(linesOf(text));
  const [type] = rows.header(2);
  if (!Object.values(TYPE).includes(type)) throw errorOnLine(1, `FSMlib has no type ${type}`);
  const [stateCount, inputCount] = rows.header(3);
  checkCount('states', stateCount);
  checkCount('transitions', Math.max(stateCount, 1) * inputCount);
  rows.header(1);
  const ofStates = type === TYPE.mealy ? undefined : rows.block('state-output', stateCount, 1);
  const ofEdges = type > TYPE.mealy ? undefined : rows.block('output', stateCount, inputCount);
  const next = rows.block('next-state', stateCount, inputCount);
  const trailer = rows.trailerLine(inputCount + 1);
  if (!next.has(0)) throw new ReadError('there is no row for state 0, the initial state');

  const inputs = range(inputCount).map(String);
  const transitions: NamedTransition[] = [];
  for (const [state, { cells, line }] of next) {
    if ([ofStates, ofEdges].some((block) => block && !block.has(state))) {
      throw errorOnLine(line, `state ${state} has no row of outputs`);
    }
    const from = String(state);
    cells.forEach((to, input) => {
      if (to === ABSENT) return;
      if (!next.has(to)) throw errorOnLine(line, `the next state ${to} has no row`);
      const output = outputName(ofEdges?.get(state)?.cells[input], ofStates?.get(to)?.cells[0]);
      transitions.push({ from, input: inputs[input], output, to: String(to) });
    });
  }
  const states = [...next.keys()].map(String);
  const notes = notesOf(
    ofStates && mooreNote(outputName(ofStates.get(0)?.cells[0])),
    trailer !== undefined && `The text after the tables, from line ${trailer}, was not read.`,
    type === TYPE.both && "An output is the transition's own, a comma, and that of its target.",
  );
  return { machine: machineFromNames({ initial: '0', states, inputs, transitions }), notes };
}

function outputName(...parts: (number | undefined)[]): string {
  return parts
    .filter((part) => part !== undefined)
    .map((part) => (part === ABSENT ? '' : part))
    .join(',');
}

class NumberRows {
  constructor(private readonly lines: Iterator<NumberedLine, void>) {}

  header(width: number): number[] {
    const row = this.lines.next().value;
    if (!row) throw new ReadError('the file ends early, within its header');
    return numbersOn(row, width);
  }

  block(name: string, height: number, width: number): Block {
    const block: Block = new Map();
    while (block.size < height) {
      const row = this.lines.next().value;
      if (!row) throw new ReadError(`the file ends early: ${block.size} of ${height} ${name} rows`);
      const [state, ...cells] = numbersOn(row, width + 1);
      if (block.has(state)) throw errorOnLine(row.line, `state ${state} has a second ${name} row`);
      block.set(state, { cells, line: row.line });
    }
    return block;
  }

  /** Real files go on with remarks and lists of labels, which FSMlib does not read either. */
  trailerLine(rowWidth: number): number | undefined {
    const row = this.lines.next().value;
    if (!row) return undefined;
    const isTableRow = /^[\d\s-]+$/.test(row.text) && row.text.split(/\s+/).length === rowWidth;
    if (isTableRow) throw errorOnLine(row.line, 'there are more rows than the header declares');
    return row.line;
  }
}

function numbersOn({ text, line }: NumberedLine, count: number): number[] {
  const words = text.split(/\s+/);
  const flaw = words.find((word) => !/^(-1|\d{1,15})$/.test(word));
  if (flaw) throw errorOnLine(line, `${excerpt(flaw)} is not -1 or a whole number`);
  if (words.length === count) return words.map(Number);
  throw errorOnLine(line, `this row has ${words.length} numbers, but needs ${count}`);
}
