import type { Machine } from '../../core/machine/model';
import type { MachineFile, MachineWriter } from '../format';
import {
  alphabetLosses,
  initialFirst,
  inTableOrder,
  isolatedStateLoss,
  outputNamesOf,
  renamingNote,
  type Renaming,
} from '../shared/losses';
import { notesOf } from '../shared/notes';

export const fsmWriter: MachineWriter = {
  id: 'fsm',
  name: 'FSMlib',
  extension: 'fsm',
  write,
  losses,
};

const ABSENT = '-1';

function write({ machine }: MachineFile): string {
  const { states, inputs, outputs } = renamings(machine);
  const rows = inTableOrder(machine).map(({ from, input, output, to }) => [
    states.get(from),
    inputs.get(input),
    outputs.get(output),
    states.get(to),
  ]);
  if (!isDeterministic(machine)) return rows.map((row) => `${row.join(' ')}\n`).join('');

  const table = (field: number): string => {
    const cells = Array.from(states, () => Array.from(inputs, () => ABSENT));
    for (const row of rows) cells[Number(row[0])][Number(row[1])] = row[field] ?? ABSENT;
    return cells.map((row, state) => `${[state, ...row].join('\t')}\n`).join('');
  };
  const outputCount = [...outputs.values()].filter((code) => code !== ABSENT).length;
  return `2 0\n${states.size} ${inputs.size} ${outputCount}\n${states.size}\n${table(2)}${table(3)}`;
}

function isDeterministic({ transitions }: Machine): boolean {
  return (
    new Set(transitions.map(({ from, input }) => `${from} ${input}`)).size === transitions.length
  );
}

function renamings(machine: Machine): Record<'states' | 'inputs' | 'outputs', Renaming> {
  const states = initialFirst(machine);
  const silent = isDeterministic(machine) ? '' : undefined;
  const outputs = numbered(outputNamesOf(machine).filter((output) => output !== silent));
  if (silent !== undefined) outputs.set(silent, ABSENT);
  return { states: numbered(states, states[0] === '0'), inputs: numbered(machine.inputs), outputs };
}

/** Names that are the numerals from 0 already stay as they are, if they may. */
function numbered(names: readonly string[], mayStay = true): Map<string, string> {
  const all = new Set(names);
  const stay = mayStay && names.every((_, index) => all.has(String(index)));
  return new Map(names.map((name, index) => [name, stay ? name : String(index)]));
}

function losses(machine: Machine): string[] {
  const renamed = Object.entries(renamings(machine)).map(([what, renaming]) =>
    renamingNote(what, new Map([...renaming].filter(([, code]) => code !== ABSENT))),
  );
  if (isDeterministic(machine)) return notesOf(...renamed);
  return notesOf(
    "FSMlib's tables cannot hold a nondeterministic machine, so this is fsmlib-cpp's .fsm.",
    ...renamed,
    ...alphabetLosses(machine),
    isolatedStateLoss(machine),
    !machine.transitions.some(({ from }) => from === machine.initial) &&
      'The initial state is lost, since no transition leaves it.',
  );
}
