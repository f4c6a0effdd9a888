import { decodeHTMLStrict } from 'entities/decode';
import type { Token } from './lexer';

/** The text that Graphviz would show for an attribute's value. */
export function visibleText({ kind, text }: Token, nodeId = ''): string {
  return kind === 'html' ? htmlLines(text).join('\n') : decodeEntities(unescape(text, nodeId));
}

/** Resolves DOT's backslash escapes. One that means nothing stays as it is. */
export function unescape(text: string, nodeId = ''): string {
  return text.replace(/\\(["\\nlrN\n])/g, (_, escaped: string) => {
    if (escaped === '\n') return '';
    if (escaped === 'N') return nodeId;
    return 'nlr'.includes(escaped) ? '\n' : escaped;
  });
}

/** The lines of an HTML label without their markup, each cut at `separator` if one is given. */
export function htmlParts(html: string, separator?: string): string[][] {
  return html.split(/<br\b[^>]*>/i).map((line) => {
    const text = line.replace(/<[^>]*>/g, '').replace(/\s*\n\s*/g, ' ');
    return (separator ? text.split(separator) : [text]).map((part) => decodeEntities(part).trim());
  });
}

function htmlLines(html: string): string[] {
  return htmlParts(html).flat();
}

function decodeEntities(text: string): string {
  return text.includes('&') ? decodeHTMLStrict(text) : text;
}
