import { EXAMPLES } from '../examples';
import { ERRATA, ERRATA_CAVEAT } from './errata';
import { entryOf, type GalleryEntry } from './exhibit';
import { WORKED } from './worked';

export interface GallerySection {
  readonly title: string;
  readonly note?: string;
  readonly entries: readonly GalleryEntry[];
}

export const GALLERY: readonly GallerySection[] = [
  { title: 'Everyday machines and protocols', entries: EXAMPLES },
  { title: 'The papers’ examples', entries: WORKED.map(entryOf) },
  { title: 'Where the paper is wrong', note: ERRATA_CAVEAT, entries: ERRATA.map(entryOf) },
];
