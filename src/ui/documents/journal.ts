/**
 * A write to IndexedDB can be lost if the page closes at once. A write to localStorage is done
 * when the call returns, so each edit is noted there until IndexedDB has it.
 */
import type { Entry } from './shelf';

const PREFIX = 'fsm-workbench/journal/';
/** localStorage holds a few million characters in all. */
const LONGEST_TEXT = 1_500_000;

function keyOf({ id, revision }: Entry): string {
  return `${PREFIX}${id}/${revision.tab}`;
}

/** Whether the entry is now safe. */
export function noteInJournal(entry: Entry): boolean {
  try {
    if (entry.text.length > LONGEST_TEXT) return false;
    localStorage.setItem(keyOf(entry), JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}

/** Leaves a later entry of the same tab in place. */
export function strikeFromJournal(entry: Entry): void {
  const noted = entryAt(keyOf(entry));
  if (noted && noted.revision.count <= entry.revision.count) localStorage.removeItem(keyOf(entry));
}

export function journalEntries(): Entry[] {
  try {
    return Object.keys(localStorage).flatMap(
      (key) => (key.startsWith(PREFIX) && entryAt(key)) || [],
    );
  } catch {
    return [];
  }
}

function entryAt(key: string): Entry | undefined {
  try {
    const entry = JSON.parse(localStorage.getItem(key) ?? '') as Entry;
    return typeof entry.text === 'string' && keyOf(entry) === key ? entry : undefined;
  } catch {
    return undefined;
  }
}
