import { hasOneSlash, splitPlainLabel, type Label } from '../shared/labels';
import type { Token } from './lexer';
import { htmlParts, visibleText } from './strings';

export type LabelSplitter = (token: Token) => readonly Label[];

/** Gives the transitions that a label stands for. Large models repeat few labels very often. */
export function labelSplitter(): LabelSplitter {
  const known = new Map<string, readonly Label[]>();
  return (token) => {
    if (token.kind === 'html') return splitLabel(token);
    const labels = known.get(token.text) ?? splitLabel(token);
    known.set(token.text, labels);
    return labels;
  };
}

function splitLabel(token: Token): Label[] {
  const merged = token.kind === 'html' ? splitHtmlLabel(token.text) : undefined;
  return merged ?? splitPlainLabel(visibleText(token));
}

/** `<A | B<br/>out>` is the inputs A and B with one output, which may itself hold a slash. */
function splitHtmlLabel(html: string): Label[] | undefined {
  const lines = htmlParts(html).flat();
  if (lines.length !== 2 || lines.every(hasOneSlash)) return undefined;
  return htmlParts(html, '|')[0].map((input) => ({ input, output: lines[1] }));
}

/** A Moore state: `name|out`, `{ name | out }` or `name / out`. */
export function splitMooreLabel(text: string): { name: string; output: string } | undefined {
  const fields = text.trim().replace(/^\{(.*)\}$/s, '$1');
  const cut = fields.includes('|') ? fields.indexOf('|') : fields.indexOf('/');
  if (cut < 0) return undefined;
  return { name: fields.slice(0, cut).trim(), output: fields.slice(cut + 1).trim() };
}
