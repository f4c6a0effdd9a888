import type { NamedMachine, NamedTransition } from '../../core/machine/model';
import { excerpt, ReadError } from '../read-error';

export const DECLARATIONS = ['initial', 'states', 'inputs', 'components', 'external'] as const;
export type Declaration = (typeof DECLARATIONS)[number];

type Statement =
  | { readonly kind: 'blank' }
  | { readonly kind: 'transition'; readonly transition: NamedTransition }
  | { readonly kind: Declaration; readonly names: readonly string[] }
  | { readonly kind: 'error'; readonly reason: string; readonly span: Span };

/** Offsets into a line. */
interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Line {
  readonly text: string;
  /** The statement without its indentation and its comment. */
  readonly code: Span;
  readonly statement: Statement;
}

const QUOTED = /(?<=^|[\s/,:>=-])"(?:[^"\\]|\\.)*"/g;
/** A semicolon that ends the statement goes with the comment. */
const COMMENT = /(?<=^|\s)#|^\s*\/\/|(?<=->[^/]*\s)\/\/|;\s*(?=$|#|\/\/)/;
const DECLARATION = /^\s*(initial|states?|inputs?|components?|external)\s*:/i;
const SHAPE = 'write a transition as "from -- input / output -> to"';

/** Every line stands alone, so that an error in one spoils no other. */
export function parseLines(text: string): Line[] {
  return text.split('\n').map(parseLine);
}

/** The machine that the good lines describe. Unless one is declared, the first source is initial. */
export function machineOfLines(lines: readonly Line[]): NamedMachine {
  const statements = lines.map(({ statement }) => statement);
  const declared = (kind: Declaration): string[] =>
    statements.flatMap((statement) => (statement.kind === kind ? statement.names : []));
  const transitions = statements.flatMap((s) => (s.kind === 'transition' ? s.transition : []));
  const states = declared('states');
  const listed = declared('components');
  const components = listed.flatMap((name, index) =>
    index % 2 === 0 ? { name, initial: listed[index + 1] } : [],
  );
  const hasExternal = statements.some(({ kind }) => kind === 'external');
  const composition = components.length > 0 && {
    components,
    ...(hasExternal && { externalInputs: declared('external') }),
  };
  const initial =
    components.at(0)?.initial ??
    declared('initial').at(0) ??
    transitions.at(0)?.from ??
    states.at(0) ??
    null;
  return { initial, states, inputs: declared('inputs'), transitions, ...composition };
}

export interface LineError {
  readonly error: ReadError;
  readonly line: number;
  readonly span: Span;
}

export function errorsIn(lines: readonly Line[]): LineError[] {
  const first = lines.findIndex(({ statement }) => statement.kind === 'initial');
  return lines.flatMap(({ statement, code }, index) => {
    const isRepeat = statement.kind === 'initial' && index !== first;
    if (statement.kind !== 'error' && !isRepeat) return [];
    const { reason, span } =
      statement.kind === 'error'
        ? statement
        : { reason: `line ${first + 1} has already named the initial state`, span: code };
    const line = index + 1;
    return { error: new ReadError(reason, { line, column: span.start + 1 }), line, span };
  });
}

class Flaw extends Error {
  constructor(
    reason: string,
    readonly span: Span,
  ) {
    super(reason);
  }
}

function parseLine(text: string): Line {
  // Quoted text is blanked out, so that separators can be searched for plainly.
  const whole = text.replace(QUOTED, (quoted) => `"${'_'.repeat(quoted.length - 2)}"`);
  const masked = whole.slice(0, COMMENT.exec(whole)?.index).trimEnd();
  const code = { start: masked.length - masked.trimStart().length, end: masked.length };
  try {
    return { text, code, statement: new LineParser(text, masked, code).statement() };
  } catch (flaw) {
    if (!(flaw instanceof Flaw)) throw flaw;
    return { text, code, statement: { kind: 'error', reason: flaw.message, span: flaw.span } };
  }
}

class LineParser {
  constructor(
    private readonly text: string,
    private readonly masked: string,
    private readonly code: Span,
  ) {}

  statement(): Statement {
    if (this.masked === '') return { kind: 'blank' };
    const declaration = /\s--\s/.test(this.masked) ? null : DECLARATION.exec(this.masked);
    if (declaration) return this.declaration(declaration[1].toLowerCase(), declaration[0].length);
    const transition = /--|->/.test(this.masked) ? this.arrow() : this.columns();
    return { kind: 'transition', transition };
  }

  private declaration(keyword: string, start: number): Statement {
    const kind = DECLARATIONS.find((name) => name.startsWith(keyword)) ?? 'states';
    const { end } = this.code;
    if (kind === 'initial') return { kind, names: [this.state({ start, end }, 'initial')] };
    const spans = this.spansOf(/[^,]*[^,\s][^,]*/g, start);
    if (kind === 'components')
      return { kind, names: spans.flatMap((span) => this.component(span)) };
    const names = spans.map((span) =>
      kind === 'states' ? this.state(span, 'listed') : this.symbol(span),
    );
    return { kind, names };
  }

  /** Its name, and then its initial state. */
  private component(span: Span): string[] {
    const sign = this.masked.indexOf('=', span.start);
    const name = sign < 0 || sign >= span.end ? '' : this.symbol({ start: span.start, end: sign });
    if (name === '')
      throw new Flaw('write a component as "name = its initial state"', this.trimmed(span));
    return [name, this.state({ start: sign + 1, end: span.end }, 'initial')];
  }

  private arrow(): NamedTransition {
    const { start, end } = this.code;
    const dashes = this.spansOf(/\s--(?=\s|$)/g, 0).at(0) ?? this.spansOf(/--(?!-*>)/g, 0).at(0);
    if (!dashes) throw new Flaw(`"--" is missing; ${SHAPE}`, this.code);
    const arrow =
      this.spansOf(/(?<=\s)--?>(?=\s)/g, dashes.end).at(-1) ??
      this.spansOf(/--?>/g, dashes.end).at(-1);
    if (!arrow)
      throw new Flaw(`"->" and the next state are missing; ${SHAPE}`, { start: dashes.end, end });
    const label = { start: dashes.end, end: arrow.start };
    const slash = this.masked.indexOf('/', label.start);
    if (slash < 0 || slash > label.end) {
      throw new Flaw(
        `the label ${excerpt(this.raw(label))} has no output; ${SHAPE}`,
        this.trimmed(label),
      );
    }
    const input = { start: label.start, end: slash };
    if (this.raw(input) === '') throw new Flaw(`the input is missing; ${SHAPE}`, label);
    return {
      from: this.state({ start, end: dashes.start }, 'source'),
      input: this.symbol(input),
      output: this.symbol({ start: slash + 1, end: label.end }),
      to: this.state({ start: arrow.end, end }, 'next'),
    };
  }

  /** Four bare words: from, input, output, to. */
  private columns(): NamedTransition {
    const words = this.spansOf(/\S+/g, 0);
    if (words.length !== 4) throw new Flaw(`this is not a transition; ${SHAPE}`, this.code);
    const [input, output] = [this.symbol(words[1]), this.symbol(words[2])];
    return {
      from: this.state(words[0], 'source'),
      input,
      output,
      to: this.state(words[3], 'next'),
    };
  }

  private state(span: Span, role: string): string {
    const name = this.symbol(span);
    if (name === '') throw new Flaw(`the ${role} state has no name`, span);
    return name;
  }

  private symbol(span: Span): string {
    const raw = this.raw(span);
    if (!raw.startsWith('"')) return raw;
    try {
      return (JSON.parse(raw) as string).trim();
    } catch {
      const reason = 'a quoted name must be one JSON string: close the quote, and write \\ as \\\\';
      throw new Flaw(reason, this.trimmed(span));
    }
  }

  private raw({ start, end }: Span): string {
    return this.text.slice(start, Math.max(start, end)).trim();
  }

  private trimmed(span: Span): Span {
    const start = this.text.indexOf(this.raw(span), span.start);
    return { start, end: start + this.raw(span).length };
  }

  private spansOf(pattern: RegExp, from: number): Span[] {
    pattern.lastIndex = from;
    return [...this.masked.matchAll(pattern)].map(({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
    }));
  }
}
