import { parseLines } from './parse';
import { arrowName } from './write';

/** Two names with a slash between: `input / output` on an edge, `next state / output` in a cell. */
export type Pair = readonly [string, string];

const QUOTED_OR_SEPARATOR = /"(?:[^"\\]|\\.)*"|[;,]/g;

export function writePair(pair: Pair): string {
  return pair.map(arrowName).join(' / ');
}

/** Pairs on lines of their own, or between commas or semicolons. Nothing if one is malformed. */
export function parsePairs(text: string): Pair[] | undefined {
  const pairs: Pair[] = [];
  for (const part of text
    .split('\n')
    .filter((line) => line.trim() !== '')
    .flatMap(splitList)) {
    const [{ statement }] = parseLines(`_ -- ${quoteHashes(part)} -> _`);
    if (statement.kind !== 'transition') return undefined;
    pairs.push([statement.transition.input, statement.transition.output]);
  }
  return pairs;
}

/** Symbols hold commas too, so a line is a list only if every part has a slash. */
function splitList(line: string): string[] {
  for (const separator of [';', ',']) {
    const parts = line
      .replace(QUOTED_OR_SEPARATOR, (found) => (found === separator ? '\n' : found))
      .split('\n');
    if (parts.length > 1 && parts.every((part) => part.includes('/'))) return parts;
  }
  return [line];
}

/** In arrow text "#" starts a comment. Here it is a name, as on a keypad. */
function quoteHashes(pair: string): string {
  if (pair.includes('"')) return pair;
  return pair.replace(/[^/]*#[^/]*/g, (name) => JSON.stringify(name.trim()));
}
