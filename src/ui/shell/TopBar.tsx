import { useEffect, type ReactNode } from 'react';
import { EXAMPLES } from '../../learn/examples';
import type { SaveStatus } from '../documents/keeper';
import { createDocument } from '../documents/library';
import { openExample, openFile } from '../documents/open';
import { useSaveStatus } from '../documents/saving';
import { isScratch } from '../documents/scratch';
import { MACHINE_EXPORTS } from '../export/menus';
import { storeText, storedText } from '../shared/browser/stored';
import { FileButton } from '../shared/controls/FileButton';
import { Menu, type MenuItem } from '../shared/controls/Menu';
import { practise, useActivity } from '../stores/activity';
import { currentDocument, useDocument } from '../stores/document';
import { chooseTheme, useTheme } from '../stores/theme';
import { openDialog } from '../stores/view';
import { present } from './presenting';

const SAVE_WORDING: Record<SaveStatus, string> = {
  saved: 'Saved in this browser',
  saving: 'Saving…',
  failed: 'Not saved',
};

const MET_LESSONS = 'fsm-workbench/met-lessons';

const GALLERY: MenuItem = {
  label: 'Gallery…',
  detail: 'All examples, with those of the 21 papers',
  run: () => openDialog('gallery'),
};

const EXAMPLE_ITEMS: readonly MenuItem[] = [
  GALLERY,
  ...EXAMPLES.map((example) => ({
    label: example.name,
    detail: example.description,
    run: () => void openExample(example),
  })),
];

const LEARN_ITEMS: readonly MenuItem[] = [
  { label: 'Lessons', detail: 'New to this? Begin here', run: () => openDialog('lessons') },
  { label: 'Exercises', detail: 'As many as you like, marked at once', run: () => practise() },
  { label: 'Homework', detail: 'Set it, print it and mark it', run: () => openDialog('homework') },
  GALLERY,
  { label: 'Glossary', run: () => openDialog('glossary') },
];

export function TopBar(): ReactNode {
  const name = useDocument((open) => open.name);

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
      <SaveState />
      <Invitation />
      <div className="tools">
        <button className="quiet" onClick={() => openDialog('new')}>
          New
        </button>
        <FileButton
          className="quiet"
          title="Open a file. You can also drop or paste one."
          onFiles={([file]) => void openFile(file)}
        >
          Open
        </FileButton>
        <Menu quiet label="Examples" items={EXAMPLE_ITEMS} />
        <Menu quiet label="Learn" items={LEARN_ITEMS} />
        <Menu quiet label="Export" items={MACHINE_EXPORTS} />
        <button className="quiet" onClick={() => chooseTheme(otherTheme)}>
          {otherTheme === 'dark' ? 'Dark' : 'Light'} theme
        </button>
        <button className="quiet" title="Large type, for a projector" onClick={present}>
          Present
        </button>
        <button onClick={() => openDialog('share')}>Share</button>
      </div>
    </header>
  );
}

function SaveState(): ReactNode {
  const status = useSaveStatus();
  if (!useDocument(({ id }) => isScratch(id)))
    return <span className={`save-status grow muted ${status}`}>{SAVE_WORDING[status]}</span>;
  return (
    <span className="save-status grow muted">
      Not among your documents ·{' '}
      <button className="link" onClick={() => void createDocument(currentDocument())}>
        Keep a copy
      </button>
    </span>
  );
}

/** For someone who has not yet met the lessons. */
function Invitation(): ReactNode {
  const isLearning = useActivity() !== undefined;
  useEffect(() => void (isLearning && storeText(MET_LESSONS, 'yes')), [isLearning]);
  if (isLearning || storedText(MET_LESSONS)) return null;
  return (
    <button className="link first-lesson" onClick={() => openDialog('lessons')}>
      New to testing? Take a lesson
    </button>
  );
}
