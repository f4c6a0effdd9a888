/** Lessons, exercises and embedded views lend a document. It is never saved, so it replaces nobody's work. */
import type { Viewpoint, WorkbenchDocument } from '../../formats/document/document';
import { showDocument } from '../stores/document';
import { notify } from '../stores/notices';
import { newId } from './keeper';
import { goTo } from './viewpoint';

const PREFIX = 'scratch/';

export function isScratch(id: string): boolean {
  return id.startsWith(PREFIX);
}

/** Gives its id. */
export function showScratch(document: WorkbenchDocument, view: Viewpoint = {}): string {
  const id = PREFIX + newId();
  notify('example', undefined);
  showDocument(id, document);
  goTo(view);
  return id;
}
