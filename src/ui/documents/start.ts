import { openUsualDocument } from './library';
import { openLink } from './links';
import { keeper, startSaving } from './saving';

/** Brings up the document that this visit should begin with. */
export async function startDocuments(): Promise<void> {
  startSaving();
  await keeper.recover();
  if (!(await openLink())) await openUsualDocument();
  window.addEventListener('hashchange', () => void openLink());
}
