/** What a user can do with their documents. */
import { freeName } from '../../core/machine/edit';
import { newDocument, type WorkbenchDocument } from '../../formats/document/document';
import { serialiseBackup } from '../../formats/document/serialise';
import { TURNSTILE } from '../../learn/examples';
import type { Unreadable } from '../../workers/jobs/read';
import { download } from '../shared/browser/download';
import { useDocument } from '../stores/document';
import { notify } from '../stores/notices';
import { newId } from './keeper';
import { restore, type Arrived } from './restoring';
import { keeper, lastOpen, load, save } from './saving';
import type { Listing } from './shelf';

const TOPIC = 'library';

async function store(
  document: WorkbenchDocument,
): Promise<{ id: string; named: WorkbenchDocument }> {
  const taken = new Set((await keeper.list()).map(({ name }) => name));
  const [id, named] = [newId(), { ...document, name: freeName(taken, document.name) }];
  save(id, named);
  return { id, named };
}

/** Whatever is opened becomes a new document; none is ever replaced. */
export async function createDocument(
  document: WorkbenchDocument,
  beforeShown?: () => void,
): Promise<void> {
  const { id, named } = await store(document);
  load(id, named);
  beforeShown?.();
}

/** A document that cannot be read is reported, and left in storage exactly as it is. */
export async function readDocument(
  listing: Listing,
): Promise<(Arrived & { adopt: () => void }) | undefined> {
  const stored = await keeper
    .read(listing.id)
    .catch((error): Unreadable => ({ error: String(error) }));
  const restored = 'error' in stored ? stored : await restore(stored.text);
  if ('adopt' in stored && 'document' in restored) {
    return {
      ...restored,
      document: { ...restored.document, name: listing.name },
      adopt: stored.adopt,
    };
  }
  notify(TOPIC, {
    tone: 'error',
    title: `"${listing.name}" cannot be opened, and is left as it is`,
    details: 'error' in restored ? [restored.error] : [],
    actions: [{ label: 'Download it', run: () => void downloadDocument(listing) }],
  });
  return undefined;
}

export async function openDocument(listing: Listing): Promise<boolean> {
  const read = await readDocument(listing);
  if (!read) return false;
  read.adopt();
  load(listing.id, read.document);
  return true;
}

/** The document last open, else the newest that can be read, else the turnstile. */
export async function openUsualDocument(): Promise<void> {
  const [listings, last] = [await keeper.list(), lastOpen()];
  for (const listing of listings.toSorted(
    (a, b) => Number(b.id === last) - Number(a.id === last),
  )) {
    if (await openDocument(listing)) return;
  }
  await createDocument(newDocument(TURNSTILE.name, TURNSTILE));
}

export async function renameDocument(listing: Listing, name: string): Promise<void> {
  if (listing.id === useDocument.getState().id) return useDocument.setState({ name });
  const read = await readDocument(listing);
  read?.adopt();
  if (read) save(listing.id, { ...read.document, name });
}

export async function duplicateDocument(listing: Listing): Promise<void> {
  const read = await readDocument(listing);
  if (read) await store({ ...read.document, name: `${listing.name} copy` });
}

/** Gives the function that brings the document back. */
export async function deleteDocument({ id, name }: Listing): Promise<() => void> {
  const { text } = await keeper.read(id);
  await keeper.remove(id);
  if (id === useDocument.getState().id) await openUsualDocument();
  return () => keeper.save(id, name, text);
}

export async function downloadDocument({ id, name }: Listing): Promise<void> {
  download(name, 'fsm.json', (await keeper.read(id)).text);
}

export async function downloadBackup(): Promise<void> {
  const stored = await Promise.all((await keeper.list()).map(({ id }) => keeper.read(id)));
  const date = new Date().toISOString().slice(0, 10);
  download(`fsm-workbench-backup-${date}`, 'json', serialiseBackup(stored.map(({ text }) => text)));
}

/** Adds the documents of a backup to those that are here. Gives the reasons for any that failed. */
export async function restoreBackup(texts: readonly string[]): Promise<string[]> {
  const failures = [];
  for (const [index, text] of texts.entries()) {
    const restored = await restore(text);
    if ('error' in restored)
      failures.push(`Document ${index + 1} cannot be read: ${restored.error}`);
    else await store(restored.document);
  }
  return failures;
}
