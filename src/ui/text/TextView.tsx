import { useEffect, useRef, useState, type ReactNode } from 'react';
import { figure } from '../../explain/text';
import { errorsIn } from '../../formats/arrow/parse';
import type { Content } from '../../formats/document/document';
import { withText } from '../editing/content';
import { burstOf } from '../editing/history';
import { usePalette } from '../shared/canvas/palette';
import { Banner } from '../shared/controls/Banner';
import { currentContent, edit, redo, undo, useContent } from '../stores/document';
import { isEmpty, select, useSelection } from '../stores/selection';
import { useSpotlight } from '../stores/spotlight';
import { useTheme } from '../stores/theme';
import { ARROW_LANGUAGE } from './arrow-language';
import { linesOf, textOf, transitionsByLine } from './lines';
import { applyTheme, EDITOR_OPTIONS, monaco } from './monaco';
import './text.css';

type Editor = monaco.editor.IStandaloneCodeEditor;

/** Every keystroke reads the whole text again, which stays quick up to this size. */
const MOST_TRANSITIONS = 10_000;

export function TextView(): ReactNode {
  const content = useContent();
  if (content.text === undefined && content.machine.transitions.length > MOST_TRANSITIONS) {
    return (
      <p className="loading muted">
        The text view takes up to {figure(MOST_TRANSITIONS)} transitions. Edit this machine in the
        table, or export it as arrow text.
      </p>
    );
  }
  return <TextEditor content={content} />;
}

function TextEditor({ content }: { content: Content }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();
  const [theme, palette] = [useTheme(), usePalette()];
  useEffect(() => applyTheme(theme, palette), [theme, palette]);
  useEffect(() => {
    const created = createEditor(container.current as HTMLElement);
    setEditor(created);
    return () => created.dispose();
  }, []);
  useEffect(() => editor && showContent(editor, content), [editor, content]);
  useHighlights(editor, content);

  const [first] = errorsIn(linesOf(content));
  const goToError = (): void => {
    editor?.setPosition({ lineNumber: first.line, column: first.span.start + 1 });
    editor?.revealLineInCenter(first.line);
    editor?.focus();
  };
  return (
    <>
      <div className="text-editor grow" ref={container} />
      {first && (
        <div className="view-problem small">
          <Banner tone="warning" actions={<button onClick={goToError}>Go there</button>}>
            {first.error.message}. Until it is mended, the last good machine is used.
          </Banner>
        </div>
      )}
    </>
  );
}

function createEditor(container: HTMLElement): Editor {
  const editor = monaco.editor.create(container, {
    ...EDITOR_OPTIONS,
    language: ARROW_LANGUAGE,
    value: textOf(currentContent()),
    ariaLabel: 'The machine as text',
  });
  editor.onDidChangeModelContent(() => {
    const text = editor.getValue({ preserveBOM: false, lineEnding: '\n' });
    if (text === textOf(currentContent())) return;
    edit((content) => withText(content, text), burstOf('typing'));
  });
  editor.onDidChangeCursorPosition(({ position, source }) => {
    if (source !== 'mouse' && source !== 'keyboard') return;
    const content = currentContent();
    const index = transitionsByLine(content)[position.lineNumber - 1];
    select({
      transitions: index === undefined ? [] : [content.machine.transitions[index].id],
      madeIn: 'text',
    });
  });
  // There is one history for all views, so Monaco's own is bypassed.
  const { KeyMod, KeyCode } = monaco;
  editor.addCommand(KeyMod.CtrlCmd | KeyCode.KeyZ, undo, 'editorTextFocus');
  editor.addCommand(KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ, redo, 'editorTextFocus');
  editor.addCommand(KeyMod.CtrlCmd | KeyCode.KeyY, redo, 'editorTextFocus');
  return editor;
}

/** Replaces only what differs, so that the cursor and the scroll position stay. */
function showContent(editor: Editor, content: Content): void {
  const model = editor.getModel();
  if (!model || content !== currentContent()) return;
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  const [old, text] = [model.getValue(), textOf(content)];
  if (old !== text) {
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (tail < shorter - head && old[old.length - 1 - tail] === text[text.length - 1 - tail])
      tail++;
    // Whole lines, so that no character is cut in two.
    head = head === 0 ? 0 : old.lastIndexOf('\n', head - 1) + 1;
    const range = monaco.Range.fromPositions(
      model.getPositionAt(head),
      model.getPositionAt(old.length - tail),
    );
    model.applyEdits([{ range, text: text.slice(head, text.length - tail) }]);
  }
  const markers = errorsIn(linesOf(content)).map(({ error, line, span }) => ({
    severity: monaco.MarkerSeverity.Error,
    message: error.reason,
    startLineNumber: line,
    endLineNumber: line,
    startColumn: span.start + 1,
    endColumn: Math.max(span.end, span.start + 1) + 1,
  }));
  monaco.editor.setModelMarkers(model, ARROW_LANGUAGE, markers);
}

/** Marks the lines of what is selected, or else of what is in the spotlight. */
function useHighlights(editor: Editor | undefined, content: Content): void {
  const [selection, spotlight] = [useSelection(), useSpotlight()];
  useEffect(() => {
    const { transitions } = content.machine;
    const isLit = (index: number): boolean =>
      isEmpty(selection)
        ? (spotlight.stressed?.includes(index) ?? false)
        : selection.transitions.includes(transitions[index].id) ||
          selection.states.includes(transitions[index].from);
    const lines = transitionsByLine(content).flatMap((index, line) =>
      index !== undefined && isLit(index) ? line + 1 : [],
    );
    const options = { isWholeLine: true, className: 'lit-line' };
    const marks = editor?.createDecorationsCollection(
      lines.map((line) => ({ range: new monaco.Range(line, 1, line, 1), options })),
    );
    if (lines.length > 0 && !editor?.hasTextFocus())
      editor?.revealLineInCenterIfOutsideViewport(lines[0]);
    return () => marks?.clear();
  }, [editor, content, selection, spotlight]);
}
