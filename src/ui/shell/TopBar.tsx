import type { ReactNode } from 'react';
import { MACHINE_WRITERS } from '../../formats/machines';
import { EXAMPLES } from '../../learn/examples';
import type { SaveStatus } from '../documents/keeper';
import { openExample, openFile } from '../documents/open';
import { downloadCurrent, useSaveStatus } from '../documents/saving';
import { download } from '../shared/download';
import { FileButton } from '../shared/FileButton';
import { Menu } from '../shared/Menu';
import { currentDocument, useDocument } from '../stores/document';
import { chooseTheme, useTheme } from '../stores/theme';
import { openDialog } from '../stores/view';

const SAVE_WORDING: Record<SaveStatus, string> = {
  saved: 'Saved in this browser',
  saving: 'Saving…',
  failed: 'Not saved',
};

const exampleItems = EXAMPLES.map((example) => ({
  label: example.name,
  detail: example.description,
  run: () => void openExample(example),
}));

const exportItems = [
  {
    label: 'Document',
    detail: 'With its layout, comments, suites and settings',
    run: downloadCurrent,
  },
  ...MACHINE_WRITERS.map((writer) => ({
    label: `Machine as ${writer.name}`,
    run: () => {
      const { name, machine, layout } = currentDocument();
      download(name, writer.extension, writer.write({ machine, positions: layout.positions }));
    },
  })),
];

export function TopBar(): ReactNode {
  const name = useDocument((open) => open.name);
  const status = useSaveStatus();
  const otherTheme = useTheme() === 'light' ? 'dark' : 'light';
  return (
    <header className="top-bar">
      <h1>FSM Workbench</h1>
      <button
        className="document-name with-caret"
        aria-label={`Documents: ${name}`}
        onClick={() => openDialog('documents')}
      >
        <span>{name}</span>
      </button>
      <span className={`save-status grow muted ${status}`}>{SAVE_WORDING[status]}</span>
      <div className="tools">
        <button className="quiet" onClick={() => openDialog('new')}>
          New
        </button>
        <FileButton
          className="quiet"
          title="Open a file. You can also drop or paste one."
          onFile={(file) => void openFile(file)}
        >
          Open
        </FileButton>
        <Menu quiet label="Examples" items={exampleItems} />
        <Menu quiet label="Export" items={exportItems} />
        <button className="quiet" onClick={() => chooseTheme(otherTheme)}>
          {otherTheme === 'dark' ? 'Dark' : 'Light'} theme
        </button>
        <button onClick={() => openDialog('share')}>Share</button>
      </div>
    </header>
  );
}
