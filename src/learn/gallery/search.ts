import type { GalleryEntry } from './exhibit';

/** Every word of the query must occur. Accents and capitals do not count. */
export function matches(
  { name, description, citation, status, extras }: GalleryEntry,
  query: string,
): boolean {
  const plain = (text: string): string =>
    text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const text = plain([name, description, citation, status, extras?.settings?.method].join(' '));
  return plain(query)
    .split(/\s+/)
    .every((word) => text.includes(word));
}
