import { NO_LAYOUT } from '../../formats/document/document';
import { packLink } from '../../formats/document/link';
import { serialiseDocument } from '../../formats/document/serialise';
import { currentDocument } from '../stores/document';
import { notify } from '../stores/notices';
import { useView } from '../stores/view';
import { createDocument } from './library';
import { readInTurn } from './restoring';
import { showScratch } from './scratch';
import { goTo, viewpoint } from './viewpoint';

/** A link to the open document, as it is being looked at. */
export async function shareLink(): Promise<string> {
  const document = currentDocument();
  // An automatic layout comes out the same again, and would make up most of the link.
  const layout = document.layout.isAutomatic ? NO_LAYOUT : document.layout;
  const text = serialiseDocument({ ...document, layout }, viewpoint());
  return linkTo(await packLink(text));
}

export function linkTo(fragment: string): string {
  return location.origin + location.pathname + fragment;
}

/** Says whether a document came of it. One that is embedded in another page is not kept. */
export async function openDocumentLink(fragment: string): Promise<boolean> {
  const result = await readInTurn((api) => api.readLink(fragment));
  if ('error' in result) {
    notify('open', { tone: 'error', title: 'Could not open the link', details: [result.error] });
    return false;
  }
  const { document, view = {} } = result;
  if (useView.getState().display === 'embed') showScratch(document, view);
  else await createDocument(document, () => goTo(view));
  return true;
}
