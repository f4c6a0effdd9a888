import { linkKindOf } from '../../formats/document/link';
import { openUsualDocument } from '../documents/library';
import { openDocumentLink } from '../documents/links';
import { keeper, startSaving } from '../documents/saving';
import { interruptedActivity, practise, setActivity } from '../stores/activity';
import { useDocument } from '../stores/document';
import { openDialog, useView } from '../stores/view';

/** Brings up what this visit should begin with. */
export async function startVisit(): Promise<void> {
  window.addEventListener('hashchange', () => void followAddress());
  if (useView.getState().display === 'embed') return followAddress();
  startSaving();
  await keeper.recover();
  if (linkKindOf(location.hash) === 'doc') await followAddress();
  if (useDocument.getState().id !== '') return setActivity(undefined);
  await openUsualDocument();
  setActivity(interruptedActivity());
  await followAddress();
}

async function followAddress(): Promise<void> {
  const fragment = location.hash;
  const kind = linkKindOf(fragment);
  if (kind === 'doc') await openDocumentLink(fragment);
  else if (kind === 'homework')
    await (await import('../homework/opening')).openAssignment(fragment);
  else if (!followShortcut(fragment)) return;
  // Or each reload would open it once more.
  if (useView.getState().display !== 'embed')
    history.replaceState(null, '', location.pathname + location.search);
}

/** The links that a course page can hold. See docs/teaching.md. */
function followShortcut(fragment: string): boolean {
  const dialog = (['lessons', 'gallery', 'glossary'] as const).find(
    (name) => fragment === `#${name}`,
  );
  const lesson = /^#lesson=([\w-]+)$/.exec(fragment);
  const exercise = /^#exercise=([\w-]+)\.([123])\.(\d{1,15})$/.exec(fragment);
  if (dialog) openDialog(dialog);
  if (lesson) setActivity({ kind: 'lesson', id: lesson[1], page: 0 });
  if (exercise)
    practise({
      kind: exercise[1],
      level: Number(exercise[2]) as 1 | 2 | 3,
      seed: Number(exercise[3]),
    });
  return Boolean(dialog ?? lesson ?? exercise);
}
