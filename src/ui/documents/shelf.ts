import { openDB, type IDBPDatabase } from 'idb';

/** Who wrote a version of a document: a tab, and that tab's count of its writes. */
export interface Revision {
  readonly tab: string;
  readonly count: number;
}

export interface Listing {
  readonly id: string;
  readonly name: string;
  readonly updated: number;
}

/** A version of a document on its way to storage. */
export interface Entry extends Listing {
  readonly text: string;
  readonly revision: Revision;
  /** The stored version that the tab started from; absent for a new document. */
  readonly base?: Revision;
}

export interface Stored {
  readonly text: string;
  readonly revision?: Revision;
}

const DATABASE = 'fsm-workbench';
// Apart, so that listing documents does not load them.
const LISTINGS = 'listings';
const TEXTS = 'texts';

type StoredListing = Partial<Listing> & { readonly revision?: Revision };

/** The documents in IndexedDB. Every call rejects if storage is unavailable or full. */
export class Shelf {
  private connection?: Promise<IDBPDatabase>;

  /** Newest first. A listing that is damaged still shows, so that its text can be rescued. */
  async list(): Promise<Listing[]> {
    const store = (await this.database()).transaction(LISTINGS).store;
    const [ids, values] = await Promise.all([
      store.getAllKeys(),
      store.getAll() as Promise<(StoredListing | null)[]>,
    ]);
    return values
      .map((value, index) => ({
        id: ids[index] as string,
        name: typeof value?.name === 'string' ? value.name : 'Damaged document',
        updated: Number(value?.updated) || 0,
      }))
      .sort((a, b) => b.updated - a.updated);
  }

  async read(id: string): Promise<Stored> {
    const transaction = (await this.database()).transaction([LISTINGS, TEXTS]);
    const [listing, text] = (await Promise.all(
      [LISTINGS, TEXTS].map((store) => transaction.objectStore(store).get(id)),
    )) as [StoredListing | undefined, unknown];
    return {
      text: typeof text === 'string' ? text : JSON.stringify(text ?? null),
      revision: listing?.revision,
    };
  }

  /** Writes unless another tab has written since the entry's base. Writing an entry twice is harmless. */
  async write({ text, base, ...listing }: Entry): Promise<'written' | 'conflict'> {
    const transaction = (await this.database()).transaction([LISTINGS, TEXTS], 'readwrite');
    const listings = transaction.objectStore(LISTINGS);
    const writing = async (): Promise<'written' | 'conflict'> => {
      const stored = ((await listings.get(listing.id)) as StoredListing | undefined)?.revision;
      const isOwn = stored?.tab === listing.revision.tab;
      if (stored && isOwn && stored.count >= listing.revision.count) return 'written';
      if (stored && !isOwn && !(stored.tab === base?.tab && stored.count === base.count))
        return 'conflict';
      await transaction.objectStore(TEXTS).put(text, listing.id);
      await listings.put(listing, listing.id);
      return 'written';
    };
    const [outcome] = await Promise.all([writing(), transaction.done]);
    return outcome;
  }

  async remove(id: string): Promise<void> {
    const transaction = (await this.database()).transaction([LISTINGS, TEXTS], 'readwrite');
    await Promise.all([
      ...[LISTINGS, TEXTS].map((store) => transaction.objectStore(store).delete(id)),
      transaction.done,
    ]);
  }

  private async database(): Promise<IDBPDatabase> {
    this.connection ??= openDB(DATABASE, 1, {
      upgrade: (database) =>
        [LISTINGS, TEXTS].forEach((store) => database.createObjectStore(store)),
      // A later release, open in another tab, must be able to upgrade the database.
      blocking: () => void this.connection?.then((database) => database.close()),
      terminated: () => (this.connection = undefined),
    });
    return this.connection;
  }
}
