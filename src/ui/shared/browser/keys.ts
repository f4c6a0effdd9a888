const TYPING = 'input, textarea, select, [contenteditable], .monaco-editor';
const OVERLAYS = '[role=menu], [role=dialog]';

/** Whether a key or a paste belongs to a field or a pop-up, and not to the app's shortcuts. */
export function isClaimed({ target, defaultPrevented }: Event): boolean {
  return (
    defaultPrevented || (target instanceof Element && !!target.closest(`${TYPING}, ${OVERLAYS}`))
  );
}
