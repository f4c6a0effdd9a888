import type { ReactNode } from 'react';
import { EXAMPLES } from '../../learn/examples';
import type { SaveStatus } from '../documents/keeper';
import { openExample, openFile } from '../documents/open';
import { useSaveStatus } from '../documents/saving';
import { MACHINE_EXPORTS } from '../export/menus';
import { FileButton } from '../shared/FileButton';
import { Menu } from '../shared/Menu';
import { useDocument } from '../stores/document';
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
        <Menu quiet label="Export" items={MACHINE_EXPORTS} />
        <button className="quiet" onClick={() => chooseTheme(otherTheme)}>
          {otherTheme === 'dark' ? 'Dark' : 'Light'} theme
        </button>
        <button onClick={() => openDialog('share')}>Share</button>
      </div>
    </header>
  );
}
