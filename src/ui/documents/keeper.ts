import { journalEntries, noteInJournal, strikeFromJournal } from './journal';
import { Shelf, type Entry, type Listing, type Revision } from './shelf';

export type SaveStatus = 'saved' | 'saving' | 'failed';

export interface KeeperEvents {
  onStatus(status: SaveStatus): void;
  /** Another tab had changed the document, so this version went into a copy. */
  onConflict(id: string, copy: Listing): void;
  /** Another tab has saved the document, and this tab has nothing unsaved in it. */
  onSavedElsewhere(id: string): void;
  onRemovedElsewhere(id: string): void;
}

/** What tabs tell each other. */
interface News {
  readonly id: string;
  readonly isRemoved?: boolean;
}

export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');
}

/** Keeps documents, as text. What storage does not take stays in memory for this visit. */
export class Keeper {
  private readonly shelf = new Shelf();
  private readonly tab = newId();
  private readonly channel = new BroadcastChannel('fsm-workbench/documents');
  private readonly unsaved = new Map<string, Entry>();
  private readonly bases = new Map<string, Revision | undefined>();
  private count = 0;
  private isJournalWhole = true;
  private flushing = Promise.resolve();

  constructor(private readonly events: KeeperEvents) {
    this.channel.onmessage = ({ data: { id, isRemoved } }: MessageEvent<News>) => {
      if (this.unsaved.has(id)) return;
      if (isRemoved) events.onRemovedElsewhere(id);
      else events.onSavedElsewhere(id);
    };
  }

  /** Whether closing the page now would lose something. */
  get isAtRisk(): boolean {
    return this.unsaved.size > 0 && !this.isJournalWhole;
  }

  /** Finishes the writes that earlier visits left in the journal. */
  recover(): Promise<void> {
    const left = journalEntries().sort((a, b) => a.updated - b.updated);
    return (this.flushing = this.flushing.then(async () => {
      for (const entry of left)
        await this.write(entry).catch(() => this.unsaved.set(entry.id, entry));
    }));
  }

  async list(): Promise<Listing[]> {
    await this.flushing;
    const stored = await this.shelf.list().catch(() => []);
    const unsaved = [...this.unsaved.values()].map(({ id, name, updated }) => ({
      id,
      name,
      updated,
    }));
    return [...unsaved, ...stored.filter(({ id }) => !this.unsaved.has(id))];
  }

  /** Call `adopt` on starting to work from this text: later saves then build on its revision. */
  async read(id: string): Promise<{ text: string; adopt: () => void }> {
    await this.flushing;
    const unsaved = this.unsaved.get(id);
    const { text, revision } = unsaved
      ? { ...unsaved, revision: unsaved.base }
      : await this.shelf.read(id);
    return { text, adopt: () => this.bases.set(id, revision) };
  }

  save(id: string, name: string, text: string): void {
    const revision = { tab: this.tab, count: ++this.count };
    const entry = { id, name, text, revision, base: this.bases.get(id), updated: Date.now() };
    const superseded = this.unsaved.get(id);
    if (superseded && superseded.revision.tab !== this.tab) strikeFromJournal(superseded);
    this.unsaved.set(id, entry);
    this.isJournalWhole = noteInJournal(entry) && this.isJournalWhole;
    this.events.onStatus('saving');
    this.flushing = this.flushing.then(() => this.flush());
  }

  async remove(id: string): Promise<void> {
    await this.flushing;
    const unsaved = this.unsaved.get(id);
    if (unsaved) strikeFromJournal(unsaved);
    this.unsaved.delete(id);
    await this.shelf.remove(id).catch(() => undefined);
    this.channel.postMessage({ id, isRemoved: true } satisfies News);
  }

  private async flush(): Promise<void> {
    let hasFailed = false;
    for (const id of [...this.unsaved.keys()]) {
      const entry = this.unsaved.get(id);
      if (entry) await this.write(entry).catch(() => (hasFailed = true));
    }
    if (this.unsaved.size === 0) this.isJournalWhole = true;
    this.events.onStatus(hasFailed ? 'failed' : this.unsaved.size > 0 ? 'saving' : 'saved');
  }

  private async write(entry: Entry): Promise<void> {
    if ((await this.shelf.write(entry)) === 'conflict') return this.divert(entry);
    strikeFromJournal(entry);
    if (this.unsaved.get(entry.id) === entry) this.unsaved.delete(entry.id);
    this.channel.postMessage({ id: entry.id } satisfies News);
  }

  /** Both versions are kept: the other tab's under the old id, and this one as a copy. */
  private divert(refused: Entry): Promise<void> {
    const later = this.unsaved.get(refused.id);
    const entry = later?.revision.tab === refused.revision.tab ? later : refused;
    const copy = {
      ...entry,
      id: newId(),
      name: `${entry.name} (conflicting copy)`,
      base: undefined,
    };
    this.unsaved.set(copy.id, copy);
    noteInJournal(copy);
    strikeFromJournal(entry);
    if (later === entry) this.unsaved.delete(entry.id);
    this.events.onConflict(entry.id, copy);
    return this.write(this.unsaved.get(copy.id) ?? copy);
  }
}
