import type { Term } from './glossary';

/** A piece of a sentence. Users' names travel as data, so that they are never read as markup. */
export type Fragment =
  | string
  | { readonly style: 'state'; readonly name: string }
  | { readonly style: 'sequence'; readonly symbols: readonly string[] }
  | { readonly style: 'strong'; readonly text: string }
  | { readonly style: 'term'; readonly text: string; readonly term: Term };

export type Text = readonly Fragment[];

/** A template tag that builds a sentence. Line breaks in the template become single spaces. */
export function say(literals: TemplateStringsArray, ...parts: (Fragment | Text | number)[]): Text {
  return literals.flatMap((literal, index) => {
    const part = parts[index] ?? [];
    return [
      literal.replace(/\s*\n\s*/g, ' '),
      typeof part === 'number' ? figure(part) : part,
    ].flat();
  });
}

export function strong(text: string): Fragment {
  return { style: 'strong', text };
}

export function term(name: Term, text: string = name): Fragment {
  return { style: 'term', term: name, text };
}

export function stateNamed(name: string): Fragment {
  return { style: 'state', name };
}

export function sequence(symbols: readonly string[]): Fragment {
  return { style: 'sequence', symbols };
}

const FIGURE = new Intl.NumberFormat('en');
const ROUGH_FIGURE = new Intl.NumberFormat('en', {
  notation: 'compact',
  compactDisplay: 'long',
  maximumSignificantDigits: 2,
});
const LARGEST_NAMED_FIGURE = 1e15;

export function figure(value: number): string {
  return FIGURE.format(value);
}

/** "+2", "−1" */
export function signed(value: number): string {
  return `${value < 0 ? '−' : '+'}${figure(Math.abs(value))}`;
}

/** "about 1.2 million" */
export function roughly(value: number): string {
  return value < LARGEST_NAMED_FIGURE
    ? `about ${ROUGH_FIGURE.format(value)}`
    : 'more than a thousand trillion';
}

export function noun(count: number, singular: string, plural = `${singular}s`): string {
  return count === 1 ? singular : plural;
}

/** "1 state", "18 states" */
export function counted(count: number, singular: string, plural?: string): string {
  return `${figure(count)} ${noun(count, singular, plural)}`;
}

const LISTED = 3;

/** "A", "A and B", "A, B, C and 4 more" */
export function listOf(items: readonly (Fragment | Text)[], total = items.length): Text {
  const shown = items.slice(0, total > LISTED + 1 ? LISTED : total);
  if (total > shown.length) shown.push(`${figure(total - shown.length)} more`);
  return shown.flatMap((item, index) => {
    if (index === 0) return item;
    return [index === shown.length - 1 ? ' and ' : ', ', item].flat();
  });
}

/** The same for a list that may be long: only the items that are shown get worded. */
export function listOfSome<Item>(
  items: readonly Item[],
  show: (item: Item) => Fragment | Text,
): Text {
  return listOf(
    items.slice(0, LISTED + 1).map((item) => show(item)),
    items.length,
  );
}

export function joined(parts: readonly Text[], separator: string): Text {
  return parts.flatMap((part, index) => (index > 0 ? [separator, ...part] : part));
}

/** "A · B · C and 4 more" */
export function joinedUpTo<Item>(
  most: number,
  items: readonly Item[],
  show: (item: Item) => Fragment,
  separator: string,
): Text {
  const shown = joined(
    items.slice(0, most).map((item) => [show(item)]),
    separator,
  );
  return items.length > most ? say`${shown} and ${items.length - most} more` : shown;
}

/** For a terminal. Names are quoted, so that they stand out and hold no control character. */
export function plainText(text: Text): string {
  return text.map(plainFragment).join('');
}

function plainFragment(fragment: Fragment): string {
  if (typeof fragment === 'string') return fragment;
  if (fragment.style === 'state') return JSON.stringify(fragment.name);
  if (fragment.style === 'sequence') return JSON.stringify(fragment.symbols.join(' '));
  return fragment.text;
}

const LONGEST_IN_FULL = 15;

/** "1,024", "more than 10^45" */
export function bigFigure(value: bigint): string {
  const digits = String(value).length;
  return digits <= LONGEST_IN_FULL ? FIGURE.format(value) : `more than 10^${digits - 1}`;
}
