export const SANS_FONT = '"Inter Variable", system-ui, sans-serif';
export const MONO_FONT = '"JetBrains Mono Variable", ui-monospace, monospace';
/** The width of a character of MONO_FONT, as a share of its size. */
export const MONO_ADVANCE = 0.6;

/** Stands for the empty output, which would otherwise look like a slip. */
const NOTHING = '∅';

/** A symbol on one line. */
export function shown(symbol: string): string {
  return symbol === '' ? NOTHING : symbol.replace(/\r?\n|\r/g, '↵');
}

/** Cuts the middle out of a long symbol: learned symbols often differ only at their ends. */
export function shortened(symbol: string, most: number): string {
  const characters = [...shown(symbol)];
  if (characters.length <= most) return characters.join('');
  const tail = Math.floor((most - 1) / 3);
  return `${characters.slice(0, most - 1 - tail).join('')}…${characters.slice(characters.length - tail).join('')}`;
}

export function longest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, text.length), 0);
}

const SHORT_NAME = 4;
const CUT_NAME = 9;

/** Names for small nodes: as they are if short, else initials if those differ, else cut. */
export function abbreviate(names: readonly string[]): string[] {
  if (longest(names) <= SHORT_NAME) return names.map(shown);
  const initials = names.map((name) => [...name][0]);
  return new Set(initials).size === names.length
    ? initials
    : names.map((name) => shortened(name, CUT_NAME));
}
