import { create } from 'zustand';
import type { WorkbenchDocument } from '../../formats/document/document';
import { serialiseDocument } from '../../formats/document/serialise';
import { download } from '../shared/browser/download';
import { storedText, storeText } from '../shared/browser/stored';
import {
  adoptDocument,
  currentDocument,
  partsBesideContent,
  showDocument,
  useDocument,
} from '../stores/document';
import { notify } from '../stores/notices';
import { Keeper, type SaveStatus } from './keeper';
import { restore } from './restoring';
import { isScratch } from './scratch';

export const useSaveStatus = create<SaveStatus>(() => 'saved');

export const keeper = new Keeper({
  onStatus(status) {
    if (status === 'failed' && useSaveStatus.getState() !== 'failed') warnOfFailure();
    if (status === 'saved') notify('storage', undefined);
    // A retry is not news while the last try stands as failed.
    if (status !== 'saving' || useSaveStatus.getState() !== 'failed')
      useSaveStatus.setState(status, true);
  },
  onConflict(id, copy) {
    if (useDocument.getState().id === id) {
      useDocument.setState({ id: copy.id, name: copy.name });
      rememberOpen(copy.id);
    }
    const details = [`Both versions are kept: the one made here is now "${copy.name}".`];
    notify('tabs', { tone: 'info', title: 'Another tab changed the same document', details });
  },
  onRemovedElsewhere: warnOfDeletion,
  onSavedElsewhere: (id) => void followOtherTab(id),
});

function warnOfFailure(): void {
  notify('storage', {
    tone: 'error',
    title: 'Your work is not being saved',
    details: [
      "The browser's storage is full or unavailable. You can go on, but download the document to keep it.",
    ],
    actions: [{ label: 'Download', run: downloadCurrent }],
  });
}

export function downloadCurrent(): void {
  const document = currentDocument();
  download(document.name, 'fsm.json', serialiseDocument(document));
}

export function save(id: string, document: WorkbenchDocument): void {
  keeper.save(id, document.name, serialiseDocument(document));
}

let isLoading = false;

/** Changes the open document without that counting as something to save. */
function loading(change: () => void): void {
  isLoading = true;
  change();
  isLoading = false;
}

export function load(id: string, document: WorkbenchDocument): void {
  loading(() => showDocument(id, document));
  rememberOpen(id);
  for (const topic of ['tabs', 'suite', 'export', 'example']) notify(topic, undefined);
}

async function followOtherTab(id: string): Promise<void> {
  const before = useDocument.getState();
  if (before.id !== id) return;
  const { text, adopt } = await keeper.read(id);
  const mine = currentDocument(before);
  const restored = text === serialiseDocument(mine) ? 'same' : await restore(text);
  // An edit made meanwhile meets the other tab's version when it is saved, and becomes a copy.
  if (useDocument.getState() !== before) return;
  if (restored === 'same') return adopt();
  if ('error' in restored) return;
  const theirs = restored.document;
  const hasSameContent = text === serialiseDocument({ ...mine, ...partsBesideContent(theirs) });
  adopt();
  loading(() => adoptDocument(theirs, hasSameContent ? undefined : theirs));
  notify('tabs', { tone: 'info', title: 'This document was updated from another tab' });
}

function warnOfDeletion(id: string): void {
  if (useDocument.getState().id !== id) return;
  const keep = (): void => {
    save(id, currentDocument());
    notify('tabs', undefined);
  };
  useSaveStatus.setState('failed', true);
  notify('tabs', {
    tone: 'error',
    title: 'This document was deleted in another tab',
    actions: [{ label: 'Keep it', run: keep }],
  });
}

/** Saves every change at once. */
export function startSaving(): void {
  useDocument.subscribe((now, before) => {
    const parts = (state: typeof now): unknown[] => [
      ...Object.values(partsBesideContent(state)),
      state.history.present,
    ];
    const hasChanged = parts(now).some((part, index) => part !== parts(before)[index]);
    if (hasChanged && !isLoading && !isScratch(now.id)) save(now.id, currentDocument(now));
  });
  window.addEventListener('beforeunload', (event) => {
    if (keeper.isAtRisk) event.preventDefault();
  });
}

const OPEN_KEY = 'fsm-workbench/open';

/** If that fails, the newest document opens next time. */
function rememberOpen(id: string): void {
  storeText(OPEN_KEY, id, 'sessionStorage');
  storeText(OPEN_KEY, id);
}

/** A reloaded tab returns to its own document, and a new tab to the one last opened in any. */
export function lastOpen(): string | undefined {
  return storedText(OPEN_KEY, 'sessionStorage') ?? storedText(OPEN_KEY);
}
