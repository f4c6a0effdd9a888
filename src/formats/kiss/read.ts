import { LIMITS } from '../../core/limits';
import { machineFromNames, type NamedTransition } from '../../core/machine/model';
import { linesOf } from '../decode';
import type { Imported, MachineReader } from '../format';
import { checkCount } from '../limits';
import { errorOnLine, excerpt, ReadError } from '../read-error';
import { guessedInitialNote, notesOf } from '../shared/notes';

export const kissReader: MachineReader = {
  name: 'KISS2',
  recognises: (text) =>
    /^[ \t]*\.([io][ \t]+\d+[ \t]*(#|$)|start_kiss\b|model[ \t]+\S+$)/im.test(text),
  read,
};

const ANY = '*';

interface KissRow extends NamedTransition {
  readonly line: number;
}

interface KissTable {
  /** By lower-case keyword, without its dot. */
  readonly header: ReadonlyMap<string, { value: string; line: number }>;
  readonly rows: readonly KissRow[];
}

function read(text: string): Imported {
  const { header, rows } = parse(text);
  const named = new Set(rows.flatMap(({ from, to }) => [from, to]));
  named.delete(ANY);
  const states = [...named];
  checkCount('states', states.length);
  const reset = header.get('r');
  const initial = reset?.value || states.at(0);
  if (!initial) throw new ReadError('the file holds no KISS2 table with states');
  if (
    reset &&
    rows.length > 0 &&
    !named.has(initial) &&
    Number(header.get('s')?.value) === named.size
  ) {
    throw errorOnLine(reset.line, `the reset state ${excerpt(initial)} is in no row`);
  }
  const specified = rows.filter(({ to }) => to !== ANY);
  const transitions = expand(specified, states);
  const inputs = [...new Set(transitions.map(({ input }) => input))].sort();
  const declaredRows = Number(header.get('p')?.value ?? rows.length);
  const notes = notesOf(
    !reset && guessedInitialNote(initial),
    declaredRows !== rows.length &&
      `.p declares ${declaredRows} rows, but there are ${rows.length}.`,
    specified.some(({ input, from }) => input.includes('-') || from === ANY) &&
      `Don't-cares were expanded: ${specified.length} rows gave ${transitions.length} transitions.`,
    specified.length < rows.length &&
      `Rows whose next state is * give no transition: ${rows.length - specified.length} of them.`,
    specified.some(({ output }) => output.includes('-')) &&
      "Outputs with a don't-care bit were kept as written, each as a symbol of its own.",
    new Set(transitions.map(({ from, input }) => `${from} ${input}`)).size < transitions.length &&
      'Rows overlap and disagree. All were kept, so the machine is nondeterministic.',
  );
  return { machine: machineFromNames({ initial, states, inputs, transitions }), notes };
}

function parse(text: string): KissTable {
  const header = new Map<string, { value: string; line: number }>();
  const rows: KissRow[] = [];
  const isBlif = /^[ \t]*\.start_kiss\b/im.test(text);
  if (!isBlif && /^[ \t]*\.(names|latch)\b/im.test(text)) {
    throw new ReadError('this BLIF file is a circuit with no table after .start_kiss');
  }
  let part: 'before' | 'table' | 'after' = isBlif ? 'before' : 'table';
  for (const { text: content, line } of linesOf(text)) {
    const words = content
      .replace(/(^|\s)#.*/s, '')
      .split(/\s+/)
      .filter(Boolean);
    if (words.length === 0) continue;
    const keyword = words[0].startsWith('.') ? words[0].slice(1).toLowerCase() : undefined;
    if (keyword === 'start_kiss') {
      if (part === 'after') throw errorOnLine(line, 'a second table begins; keep one in a file');
      part = 'table';
    } else if (part !== 'table') {
      if (!isBlif && !keyword && /^[01-]+$/.test(words[0])) {
        throw errorOnLine(line, 'this row comes after the end mark');
      }
    } else if (keyword === undefined)
      checkCount('transitions', rows.push(rowOf(words, line, header)));
    else if (/^(e|end|end_kiss)$/.test(keyword)) part = 'after';
    else header.set(keyword, { value: words[1] ?? '', line });
  }
  return { header, rows };
}

function rowOf(words: string[], line: number, header: KissTable['header']): KissRow {
  const [input, from, to, output = ''] = words;
  if (words.length !== (header.get('o')?.value === '0' ? 3 : 4)) {
    throw errorOnLine(line, 'a row has four fields: input, state, next state and output');
  }
  for (const [role, bits] of Object.entries({ input, output })) {
    if (/[^01-]/.test(bits)) {
      throw errorOnLine(line, `the ${role} ${excerpt(bits)} may hold only 0, 1 and -`);
    }
    const width = header.get(role[0])?.value;
    if (width === undefined || Number(width) === bits.length) continue;
    const has = `${bits.length} ${bits.length === 1 ? 'bit' : 'bits'}`;
    throw errorOnLine(line, `the ${role} has ${has} but .${role[0]} declares ${width}`);
  }
  return { input, from, to, output, line };
}

/** Overlaps that agree give one transition. */
function expand(rows: readonly KissRow[], states: readonly string[]): NamedTransition[] {
  checkExpansion(rows, states.length);
  const transitions = new Map<string, NamedTransition>();
  for (const { input: pattern, from: source, to, output } of rows) {
    for (const input of vectorsOf(pattern)) {
      for (const from of source === ANY ? states : [source]) {
        transitions.set(`${from} ${input} ${to} ${output}`, { from, input, output, to });
      }
    }
  }
  return [...transitions.values()];
}

function checkExpansion(rows: readonly KissRow[], stateCount: number): void {
  let count = 0;
  for (const { input, from, line } of rows) {
    count += 2 ** (input.split('-').length - 1) * (from === ANY ? stateCount : 1);
    if (count <= LIMITS.transitions && count * input.length <= LIMITS.fileBytes) continue;
    const limit = `the limit of ${LIMITS.transitions.toLocaleString('en')} transitions or 64 MB`;
    const cause = `expanding the don't-cares of ${input.length} input bits passes ${limit}`;
    throw errorOnLine(line, `${cause}; remove the input bits that do not matter`);
  }
}

function vectorsOf(pattern: string): string[] {
  const [first, ...rest] = pattern.split('-');
  return rest.reduce(
    (vectors, fixed) => vectors.flatMap((vector) => [`${vector}0${fixed}`, `${vector}1${fixed}`]),
    [first],
  );
}
