import { useRef, type ReactNode } from 'react';
import { MACHINE_WRITERS } from '../../formats/writers';
import { EXAMPLES } from '../../learn/examples';
import { download } from '../shared/download';
import { Menu } from '../shared/Menu';
import { useDocument } from '../stores/document';
import { chooseTheme, useTheme } from '../stores/theme';
import { openExample, openFile } from './open';

const exampleItems = EXAMPLES.map((example) => ({
  label: example.name,
  detail: example.description,
  run: () => openExample(example),
}));

const exportItems = MACHINE_WRITERS.map((writer) => ({
  label: `Machine as ${writer.name}`,
  run: () => {
    const { name, machine, layout } = useDocument.getState();
    download(name, writer.extension, writer.write({ machine, positions: layout.positions }));
  },
}));

export function TopBar(): ReactNode {
  const name = useDocument((open) => open.name);
  const otherTheme = useTheme() === 'light' ? 'dark' : 'light';
  return (
    <header className="top-bar">
      <h1>FSM Workbench</h1>
      <span className="document-name grow">{name}</span>
      <div className="tools">
        <OpenButton />
        <Menu quiet label="Examples" items={exampleItems} />
        <Menu quiet label="Export" items={exportItems} />
        <button className="quiet" onClick={() => chooseTheme(otherTheme)}>
          {otherTheme === 'dark' ? 'Dark' : 'Light'} theme
        </button>
      </div>
    </header>
  );
}

function OpenButton(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        className="quiet"
        title="Open a machine file. You can also drop or paste one."
        onClick={() => picker.current?.click()}
      >
        Open
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openFile(file);
          // So that the same file can be picked again once it is mended.
          target.value = '';
        }}
      />
    </>
  );
}
