/** The machine as a grid of states by inputs. A cell reads "next state / output". */
import { groupBy, range } from '../../core/collections';
import {
  addInput,
  addState,
  contentOf,
  replaceTransitions,
  type TransitionDraft,
} from '../../core/machine/edit';
import type { Machine, MachineTransition, StateId } from '../../core/machine/model';
import { parsePairs, writePair } from '../../formats/arrow/pairs';
import { excerpt } from '../../formats/read-error';
import { memoised } from '../shared/memoised';

/** The headers are row and column HEADER. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

export const HEADER = -1;

const rowsOf = memoised(({ transitions }: Machine) => groupBy(transitions, ({ from }) => from));

export function transitionsIn(machine: Machine, { row, column }: Cell): MachineTransition[] {
  return (
    rowsOf(machine)
      .get(machine.states[row].id)
      ?.filter(({ input }) => input === machine.inputs[column]) ?? []
  );
}

export function isConflict(transitions: readonly MachineTransition[]): boolean {
  return new Set(transitions.map(contentOf)).size > 1;
}

export function cellText(
  transitions: readonly MachineTransition[],
  names: ReadonlyMap<StateId, string>,
): string {
  return transitions.map(({ to, output }) => writePair([names.get(to) ?? '', output])).join('\n');
}

/** The new machine, or why there is none. */
export type Filled = Machine | { readonly complaint: string };

interface Entry {
  readonly state: string;
  readonly input: string;
  readonly text: string;
}

/** Sets cells, all or none. A state or an input that is named for the first time is added. */
export function withCells(original: Machine, entries: readonly Entry[]): Filled {
  let machine = entries.reduce((result, { input }) => addInput(result, input), original);
  const ids = new Map(machine.states.map(({ id, name }) => [name, id]));
  const idOf = (name: string): StateId => {
    if (!ids.has(name)) machine = addState(machine, name);
    ids.set(name, ids.get(name) ?? machine.states[machine.states.length - 1].id);
    return ids.get(name) as StateId;
  };
  const sources = entries.map(({ state }) => idOf(state));

  const drafts: TransitionDraft[] = [];
  for (const [index, { state, input, text }] of entries.entries()) {
    const pairs = parsePairs(text);
    if (!pairs || pairs.some(([to]) => to === '')) {
      return {
        complaint: `${state} on ${input}: ${excerpt(text)} should be the next state, a slash and the output.`,
      };
    }
    for (const [to, output] of pairs)
      drafts.push({ from: sources[index], input, output, to: idOf(to) });
  }
  const filled = new Set(entries.map(({ input }, index) => `${sources[index]} ${input}`));
  const old = machine.transitions.filter(({ from, input }) => filled.has(`${from} ${input}`));
  const result = replaceTransitions(
    machine,
    old.map(({ id }) => id),
    drafts,
  );
  // A column stays when its last cell is cleared.
  return result === machine ? machine : { ...result, inputs: machine.inputs };
}

/** Cells from a spreadsheet: a whole table goes by its headers, a block by where it is pasted. */
export function withPastedCells(machine: Machine, grid: readonly string[][], at: Cell): Filled {
  const rows = grid.map((row) => row.map((cell) => cell.trim()));
  const hasHeaders =
    rows.length > 1 &&
    rows[0].length > 1 &&
    rows.slice(1).every(([first]) => first !== '' && !first.includes('/'));
  if (hasHeaders && rows[0].slice(1).every((input) => input !== '')) {
    const [[, ...inputs], ...body] = rows;
    if (body.some((row) => row.slice(inputs.length + 1).some(Boolean)))
      return { complaint: 'A pasted row has more cells than the header.' };
    return withCells(
      machine,
      body.flatMap(([state, ...cells]) =>
        inputs.map((input, i) => ({ state, input, text: cells[i] ?? '' })),
      ),
    );
  }

  const [top, left] = [Math.max(at.row, 0), Math.max(at.column, 0)];
  const width = Math.max(...rows.map(({ length }) => length));
  if (top + rows.length > machine.states.length || left + width > machine.inputs.length) {
    return {
      complaint: `${rows.length} × ${width} cells do not fit here. To add states or inputs, paste the table with its headers.`,
    };
  }
  const entries = rows.flatMap((row, down) =>
    range(width).map((across) => ({
      state: machine.states[top + down].name,
      input: machine.inputs[left + across],
      text: row[across] ?? '',
    })),
  );
  return withCells(machine, entries);
}
