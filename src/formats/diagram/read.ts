import { machineFromNames, type NamedTransition } from '../../core/machine/model';
import { linesOf, type NumberedLine } from '../decode';
import type { Imported, MachineReader } from '../format';
import { checkCount } from '../limits';
import { errorOnLine, excerpt, ReadError } from '../read-error';
import { splitPlainLabel } from '../shared/labels';
import { guessedInitialNote, listed, notesOf } from '../shared/notes';
import { stateNames } from '../shared/state-names';
import { MERMAID, PLANTUML, type Dialect } from './dialects';

export const mermaidReader = readerOf(MERMAID);
export const plantUmlReader = readerOf(PLANTUML);

const TERMINAL = '[*]';
const ID = String.raw`(\[\*\]|"[^"]*"|[^\s:"<>{}-]+(?:-[^\s:"<>{}-]+)*?)(?::::[\w-]+)?`;
const SHAFT = String.raw`-+(?:\[[^\]]*\])?(?:(?:up?|do?|down|le?|left|ri?|right)(?:\[[^\]]*\])?-)?-*`;
const EDGE = new RegExp(String.raw`^${ID}\s*(<${SHAFT}|${SHAFT}>)\s*${ID}\s*(?::(.*)|;)?$`, 'is');
const STATE = new RegExp(
  String.raw`^(?:state\s+${ID}(?:\s+as\s+${ID})?(?:\s*<<\w+>>)?(?:\s+#\S+)?|${ID})\s*(?::(.*)|;)?$`,
  'is',
);
const NOT_FLAT: readonly (readonly [RegExp, string])[] = [
  [/^state\s[^:]*\{\s*\}?$/i, 'a nested state'],
  [/^state\s.*(<<|\[\[)choice/i, 'a choice'],
  [/^state\s.*(<<|\[\[)(fork|join)/i, 'a fork or join'],
  [/^[^:"]*(\[H\*?\]|<<history)/, 'a history state'],
  [/^(--+|\|\|)$/, 'a concurrent region'],
];

function readerOf(dialect: Dialect): MachineReader {
  return {
    name: dialect.name,
    recognises: (text) => dialect.opening.test(text),
    read: (text) => new Diagram(dialect).read(text),
  };
}

class Diagram {
  /** The visible name of each id, if it has one. */
  private readonly labels = new Map<string, string | undefined>();
  private readonly edges: NamedTransition[] = [];
  private start?: string;
  private hasFinalMark = false;
  private readonly unread: string[] = [];

  constructor(private readonly dialect: Dialect) {}

  read(text: string): Imported {
    for (const line of statementsOf(text, this.dialect)) this.add(line);
    const ids = [...this.labels.keys()];
    if (ids.length === 0) throw new ReadError('the diagram has no states');
    const names = stateNames(
      ids,
      (id) => this.labels.get(id),
      (id) => id || '""',
    );
    const nameOf = (id: string): string => names.get(id) ?? id;
    const initial = nameOf(this.start ?? ids[0]);
    const transitions = this.edges.map((edge) => ({
      ...edge,
      from: nameOf(edge.from),
      to: nameOf(edge.to),
    }));
    const notes = notesOf(
      this.start === undefined && guessedInitialNote(initial),
      this.unread.length > 0 &&
        `Text inside a state is no transition; draw an arrow for one. Not read: ${listed(this.unread)}.`,
      this.hasFinalMark && 'An arrow to [*] marks a final state and is not a transition.',
    );
    return { machine: machineFromNames({ initial, states: ids.map(nameOf), transitions }), notes };
  }

  private add({ text, line }: NumberedLine): void {
    const edge = EDGE.exec(text);
    if (edge) {
      const [, left, arrow, right, label = ''] = edge;
      const [from, to] = arrow.startsWith('<') ? [right, left] : [left, right];
      return this.addEdge(from, to, label.trim(), line);
    }
    if (this.dialect.decoration.test(text)) return;
    const construct = NOT_FLAT.find(([pattern]) => pattern.test(text))?.[1];
    if (construct) throw errorOnLine(line, `${construct} has no place in a flat Mealy machine`);
    const state = STATE.exec(text);
    if (!state) throw errorOnLine(line, `${excerpt(text)} is neither a state nor a transition`);
    this.addState(state.at(1) ?? state[3], state.at(2), state.at(4));
  }

  private addState(first: string, second?: string, description?: string): void {
    const [label, id] = second?.startsWith('"') ? [second, first] : [first, second ?? first];
    const state = this.mention(id);
    if (second) this.labels.set(state, this.plain(unquoted(label)));
    if (description && this.dialect.descriptionNames && !this.labels.get(state)) {
      this.labels.set(state, this.plain(description));
    } else if (description?.includes('/')) this.unread.push(`${state} : ${description.trim()}`);
  }

  private addEdge(source: string, target: string, label: string, line: number): void {
    if (target === TERMINAL) {
      if (label) throw errorOnLine(line, 'a labelled arrow to [*] needs a state as its target');
      this.mention(source);
      this.hasFinalMark = true;
    } else if (source === TERMINAL) {
      const start = this.mention(target);
      if ((this.start ??= start) !== start)
        throw errorOnLine(line, 'a second state is marked initial');
    } else {
      const [from, to] = [this.mention(source), this.mention(target)];
      for (const { input, output } of splitPlainLabel(
        label.replace(this.dialect.lineBreak, '\n'),
      )) {
        if (input === '' || output === undefined) {
          const flaw = `the label ${excerpt(label)} has no ${input ? 'output' : 'input'}`;
          throw errorOnLine(line, `${flaw}; write it as "input / output"`);
        }
        this.edges.push({ from, input: this.plain(input), output: this.plain(output), to });
      }
      checkCount('transitions', this.edges.length);
    }
  }

  private mention(word: string): string {
    const id = unquoted(word).trim();
    if (!this.labels.has(id)) checkCount('states', this.labels.set(id, undefined).size);
    return id;
  }

  private plain(text: string): string {
    return this.dialect.unescape(text.replace(this.dialect.lineBreak, '\n')).trim();
  }
}

function unquoted(word: string): string {
  return word.replace(/^"(.*)"$/s, '$1');
}

/** The lines of the one diagram, without comments and notes. It may stand in a Markdown fence. */
function* statementsOf(text: string, dialect: Dialect): Generator<NumberedLine> {
  const code = text.replace(dialect.comments, (comment) => comment.replace(/[^\n]+/g, ''));
  let part: 'before' | 'diagram' | 'after' = 'before';
  let block: { end: RegExp; line: number } | undefined;
  for (const statement of linesOf(code)) {
    const { text: content, line } = statement;
    if (dialect.opening.test(content)) {
      if (part !== 'before') throw errorOnLine(line, 'a second diagram begins; keep one in a file');
      part = 'diagram';
    } else if (part !== 'diagram') continue;
    else if (block) block = block.end.test(content) ? undefined : block;
    else if (/^(@enduml|```|~~~)/i.test(content)) part = 'after';
    else {
      const end = dialect.blocks.find(([first]) => first.test(content))?.[1];
      if (end && !EDGE.test(content)) block = { end, line };
      else yield statement;
    }
  }
  if (block) throw errorOnLine(block.line, 'this block is never closed');
}
