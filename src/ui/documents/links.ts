import { NO_LAYOUT } from '../../formats/document/document';
import { isLink, packLink } from '../../formats/document/link';
import { serialiseDocument } from '../../formats/document/serialise';
import { currentDocument } from '../stores/document';
import { notify } from '../stores/notices';
import { createDocument } from './library';
import { readInTurn } from './restoring';
import { goTo, viewpoint } from './viewpoint';

/** A link to the open document, as it is being looked at. */
export async function shareLink(): Promise<string> {
  const document = currentDocument();
  // An automatic layout comes out the same again, and would make up most of the link.
  const layout = document.layout.isAutomatic ? NO_LAYOUT : document.layout;
  const text = serialiseDocument({ ...document, layout }, viewpoint());
  return location.href.replace(/#.*/s, '') + (await packLink(text));
}

/** Opens the link in the address bar, if there is one. Says whether a document came of it. */
export async function openLink(): Promise<boolean> {
  const fragment = location.hash;
  if (!isLink(fragment)) return false;
  const result = await readInTurn((api) => api.readLink(fragment));
  if ('error' in result) {
    notify('open', { tone: 'error', title: 'Could not open the link', details: [result.error] });
  } else {
    await createDocument(result.document, () => goTo(result.view ?? {}));
  }
  // Or each reload would make one more document.
  history.replaceState(null, '', location.pathname + location.search);
  return !('error' in result);
}
