import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LIMITS } from '../../core/limits';
import { TOO_DEEP } from '../limits';
import { errorAt, ReadError } from '../read-error';

export type { XmlElement };

/** The root element. Its `start` and its descendants' are offsets into the text. */
export function parseRoot(text: string): XmlElement {
  checkDepth(text);
  // Blanks before the declaration are an error in XML, but mean nothing.
  const lenient = text.replace(/^\s+<\?xml[^>]*>/, (found) => found.replace(/./g, ' '));
  try {
    const { root } = parseXml(lenient, { includeOffsets: true });
    if (!root) throw new ReadError('the XML has no element');
    return root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+.*/s, '');
    throw new ReadError(`the XML is broken: ${cause}`, { line: error.line, column: error.column });
  }
}

/** The parser recurses, so depth is measured first. */
function checkDepth(text: string): void {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/<\/|\/>|<[^!?]/g)) {
    depth += mark.includes('/') ? -1 : 1;
    if (depth > LIMITS.nesting) throw errorAt(text, index, TOO_DEEP);
  }
}

/** Without its namespace prefix, and in lower case. */
export function tagOf({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}

export function childrenOf(parent: XmlElement | undefined, tag: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && tagOf(child) === tag,
  );
}

export function firstChildOf(parent: XmlElement | undefined, tag: string): XmlElement | undefined {
  return childrenOf(parent, tag).at(0);
}

export function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  return attributes[name];
}
