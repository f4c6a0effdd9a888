import type { Token } from './lexer';
import { htmlParts, visibleText } from './strings';

export interface Label {
  readonly input: string;
  /** Absent if the label has none, as on the edges of a Moore machine. */
  readonly output?: string;
}

/** The transitions that an edge's label stands for. */
export function splitLabel(token: Token): Label[] {
  const merged = token.kind === 'html' ? splitHtmlLabel(token.text) : undefined;
  return merged ?? splitPlainLabel(visibleText(token));
}

/** `<A | B<br/>out>` is the inputs A and B with one output, which may itself hold a slash. */
function splitHtmlLabel(html: string): Label[] | undefined {
  const lines = htmlParts(html).flat();
  if (lines.length !== 2 || lines.every(hasOneSlash)) return undefined;
  return htmlParts(html, '|')[0].map((input) => ({ input, output: lines[1] }));
}

/** Learned symbols hold commas, so a label is a list only if every part looks like a transition. */
export function splitPlainLabel(text: string): Label[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const isList = lines.length > 1 && lines.every((line) => line.includes('/'));
  return (isList ? lines.map((line) => line.replace(/,\s*$/, '')) : [text]).flatMap((line) => {
    const parts = line.split(',');
    return (parts.every(hasOneSlash) ? parts : [line]).map(splitAtSlash);
  });
}

function splitAtSlash(text: string): Label {
  const slash = text.indexOf('/');
  if (slash < 0) return { input: text.trim() };
  return { input: text.slice(0, slash).trim(), output: text.slice(slash + 1).trim() };
}

function hasOneSlash(text: string): boolean {
  return text.includes('/') && text.indexOf('/') === text.lastIndexOf('/');
}

/** A Moore state: `name|out`, `{ name | out }` or `name / out`. */
export function splitMooreLabel(text: string): { name: string; output: string } | undefined {
  const fields = text.trim().replace(/^\{(.*)\}$/s, '$1');
  const cut = fields.includes('|') ? fields.indexOf('|') : fields.indexOf('/');
  if (cut < 0) return undefined;
  return { name: fields.slice(0, cut).trim(), output: fields.slice(cut + 1).trim() };
}
