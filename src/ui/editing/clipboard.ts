import { DEFAULT_SETTINGS, type Content } from '../../formats/document/document';
import { serialiseDocument } from '../../formats/document/serialise';
import { restore } from '../documents/restoring';
import { currentContent, edit } from '../stores/document';
import { useSelection } from '../stores/selection';
import { deleteSelected, pick, revealStates } from './actions';
import { clip, withPasted } from './clipping';
import { useEditor } from './editor-store';

/** Copied states travel as a document of this name, so that they can be pasted in another tab. */
const CLIPPING_NAME = 'Copied states';

/** The menu's Paste uses this, since a page may not read the system's clipboard unasked. */
let lastCopied: Content | undefined;

export function canPaste(): boolean {
  return lastCopied !== undefined;
}

export function isClipping(text: string): boolean {
  return text.startsWith('{') && text.includes(`"document":{"name":"${CLIPPING_NAME}"`);
}

export function copySelected(): void {
  lastCopied = clip(currentContent(), useSelection.getState().states);
  const text = serialiseDocument({
    ...lastCopied,
    name: CLIPPING_NAME,
    suites: [],
    settings: DEFAULT_SETTINGS,
  });
  // If the browser refuses, pasting within this tab still works.
  navigator.clipboard?.writeText(text).catch(() => undefined);
}

export function cutSelected(): void {
  copySelected();
  deleteSelected();
}

export function paste(clipping = lastCopied): void {
  if (!clipping) return;
  edit((content) => withPasted(content, clipping, useEditor.getState().pointedAt));
  useEditor.setState({ pointedAt: undefined });
  const states = currentContent()
    .machine.states.slice(-clipping.machine.states.length)
    .map(({ id }) => id);
  pick({ states });
  requestAnimationFrame(() => revealStates(states));
}

export async function pasteText(text: string): Promise<void> {
  const restored = await restore(text);
  paste('document' in restored ? restored.document : undefined);
}
