/** Monaco with only the features that we use. It is large, so it is loaded when first needed. */
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/wordOperations/register';
import { MONO_FONT } from '../shared/prose/labels';
import type { Palette } from '../shared/canvas/palette';
import type { Theme } from '../stores/theme';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

export { monaco };

export const EDITOR_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: MONO_FONT,
  fontSize: 13.5,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  lineNumbersMinChars: 3,
  padding: { top: 10 },
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'off',
  // Nothing here is indented, so Tab can leave the editor as it leaves any field.
  tabFocusMode: true,
  fixedOverflowWidgets: true,
  unicodeHighlight: { ambiguousCharacters: false },
};

const TOKEN_COLOURS = {
  light: { input: '4338ca', output: '0f6b4f', comment: '596275', keyword: '9a3412' },
  dark: { input: 'aeabff', output: '93e2af', comment: 'a3acbe', keyword: 'f3cd80' },
};

export function applyTheme(theme: Theme, { surface, text, muted }: Palette): void {
  const rules = Object.entries(TOKEN_COLOURS[theme]).map(([token, foreground]) => ({
    token,
    foreground,
  }));
  monaco.editor.defineTheme('workbench', {
    base: theme === 'light' ? 'vs' : 'vs-dark',
    inherit: true,
    rules: [...rules, { token: 'delimiter', foreground: fullHex(muted) }],
    colors: {
      'editor.background': fullHex(surface),
      'editor.foreground': fullHex(text),
      'editorLineNumber.foreground': fullHex(muted),
    },
  });
  monaco.editor.setTheme('workbench');
}

/** The build shortens #ffffff to #fff, which Monaco refuses. */
function fullHex(colour: string): string {
  return colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
}
