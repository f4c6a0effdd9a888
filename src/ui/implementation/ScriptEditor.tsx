import 'monaco-editor/languages/definitions/javascript/register';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { starterScript } from '../../formats/script';
import { usePalette } from '../shared/canvas/palette';
import { changeImplementation, currentSetup, useSetup } from '../stores/setup';
import { currentTested, useTested } from '../stores/tested';
import { useTheme } from '../stores/theme';
import { applyTheme, EDITOR_OPTIONS, monaco } from '../text/monaco';
import '../text/text.css';

function currentScript(): string {
  return currentSetup().implementation.script ?? starterScript(currentTested());
}

/** Until the user types, the script follows the machine. */
export function ScriptEditor(): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<monaco.editor.IStandaloneCodeEditor>();
  const [theme, palette, machine] = [useTheme(), usePalette(), useTested()];
  const { script } = useSetup().implementation;
  useEffect(() => applyTheme(theme, palette), [theme, palette]);
  useEffect(() => {
    const created = monaco.editor.create(container.current as HTMLElement, {
      ...EDITOR_OPTIONS,
      language: 'javascript',
      tabSize: 2,
      value: currentScript(),
      ariaLabel: 'The script',
    });
    created.onDidChangeModelContent(() => {
      const text = created.getValue({ preserveBOM: false, lineEnding: '\n' });
      if (text !== currentScript()) changeImplementation({ script: text });
    });
    setEditor(created);
    return () => created.dispose();
  }, []);
  useEffect(() => {
    const model = editor?.getModel();
    const text = currentScript();
    if (!model || model.getValue(monaco.editor.EndOfLinePreference.LF) === text) return;
    // As an edit, so that undo brings the user's script back.
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
  }, [editor, script, machine]);
  return (
    <>
      <div className="text-editor script-editor grow" ref={container} />
      <div className="view-tools tools small">
        <button
          className="quiet"
          disabled={script === undefined}
          onClick={() => changeImplementation({ script: undefined })}
        >
          Start again from the machine
        </button>
      </div>
    </>
  );
}
