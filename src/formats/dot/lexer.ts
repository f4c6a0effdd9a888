import { errorAt, excerpt, type ReadError } from '../read-error';

export interface Token {
  readonly kind: 'word' | 'quoted' | 'html' | 'mark' | 'end';
  /** For a quoted string, the text between the quotes with its escapes still in place. */
  readonly text: string;
  readonly offset: number;
}

const BLANK = /\s+|\/\/.*|#.*/y;
// Graphviz would read `1a` as two ids. Whoever types that means one.
const WORD = /-?(?:[\w.]|[^\0-\x7f\s])+/y;
const MARK = /->|--|[{}[\]=;,:+]/y;

/** The offset of the first character that is neither blank nor in a comment. */
export function skipBlanks(text: string, offset: number): number {
  for (;;) {
    BLANK.lastIndex = offset;
    if (BLANK.test(text)) offset = BLANK.lastIndex;
    else if (!text.startsWith('/*', offset)) return offset;
    else {
      const end = text.indexOf('*/', offset + 2);
      if (end < 0) return offset;
      offset = end + 2;
    }
  }
}

/** Hands out the tokens of the DOT language one at a time. */
export class Lexer {
  private offset = 0;
  current: Token;

  constructor(private readonly text: string) {
    this.current = this.scan();
  }

  take(): Token {
    const token = this.current;
    this.current = this.scan();
    return token;
  }

  error(offset: number, reason: string): ReadError {
    return errorAt(this.text, offset, reason);
  }

  private scan(): Token {
    const { text } = this;
    const offset = skipBlanks(text, this.offset);
    if (offset === text.length) return { kind: 'end', text: '', offset };
    if (text[offset] === '"') return this.enclosed('quoted', offset, this.closingQuote(offset));
    if (text[offset] === '<') return this.enclosed('html', offset, this.closingAngle(offset));
    const token = this.match('mark', MARK, offset) ?? this.match('word', WORD, offset);
    if (token) return token;
    if (text.startsWith('/*', offset)) throw this.error(offset, 'this comment is never closed');
    throw this.error(offset, `unexpected ${excerpt(text[offset])}; put names like this in quotes`);
  }

  private match(kind: Token['kind'], pattern: RegExp, offset: number): Token | undefined {
    pattern.lastIndex = offset;
    if (!pattern.test(this.text)) return undefined;
    this.offset = pattern.lastIndex;
    return { kind, text: this.text.slice(offset, this.offset), offset };
  }

  private enclosed(kind: Token['kind'], offset: number, close: number): Token {
    this.offset = close + 1;
    return { kind, text: this.text.slice(offset + 1, close), offset };
  }

  private closingQuote(open: number): number {
    for (let at = open + 1; at < this.text.length; at++) {
      if (this.text[at] === '"') return at;
      if (this.text[at] === '\\') at++;
    }
    throw this.error(open, 'this quote is never closed');
  }

  private closingAngle(open: number): number {
    let depth = 0;
    for (let at = open; at < this.text.length; at++) {
      if (this.text[at] === '<') depth++;
      else if (this.text[at] === '>' && --depth === 0) return at;
    }
    throw this.error(open, 'this "<" is never closed');
  }
}
