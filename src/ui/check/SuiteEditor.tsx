import { useState, type ClipboardEvent, type ReactNode } from 'react';
import { writeSymbol } from '../../formats/symbols';
import type { LineProblem } from '../../workers/check-jobs';
import { Paged } from '../shared/Paged';
import { Prose } from '../shared/Prose';
import { useMachine } from '../stores/document';
import { addTest, changeSuite, useSuiteText } from '../stores/suites';
import { deleteSuite, importSuite } from './suite-actions';

/** A test that is switched off stays in the text, as a comment that begins like this. */
const OFF = '#off ';

/** The tests of a suite, one to a row, each with its error if it has one. */
export function SuiteEditor({
  suite,
  errors,
}: {
  suite: string;
  errors: readonly LineProblem[];
}): ReactNode {
  const text = useSuiteText(suite);
  const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
  const replace = (index: number, ...replacement: string[]): void =>
    changeSuite(suite, () =>
      lines
        .toSpliced(index, 1, ...replacement)
        .map((line) => `${line}\n`)
        .join(''),
    );
  return (
    <section className="suite-editor stack small" aria-label="Tests">
      {lines.length > 0 && (
        <Paged count={lines.length}>
          {(indices) =>
            indices.map((index) => (
              <TestRow
                key={index}
                number={index + 1}
                line={lines[index]}
                error={errors.find(({ line }) => line === index + 1)}
                onChange={(...replacement) => replace(index, ...replacement)}
              />
            ))
          }
        </Paged>
      )}
      <NewTest suite={suite} canDelete={lines.length > 0} />
    </section>
  );
}

interface TestRowProps {
  readonly number: number;
  readonly line: string;
  readonly error?: LineProblem;
  /** With no line, removes the test. */
  readonly onChange: (...lines: string[]) => void;
}

function TestRow({ number, line, error, onChange }: TestRowProps): ReactNode {
  const isOn = !line.startsWith(OFF);
  const test = isOn ? line : line.slice(OFF.length);
  return (
    <div className={`test-row ${isOn ? '' : 'off'}`}>
      <span className="test-number muted">{number}</span>
      <input
        type="checkbox"
        aria-label={`Use test ${number}`}
        checked={isOn}
        onChange={() => onChange(isOn ? OFF + test : test)}
      />
      <input
        aria-label={`Test ${number}`}
        aria-invalid={error !== undefined}
        spellCheck={false}
        value={test}
        onChange={({ target }) => onChange((isOn ? '' : OFF) + target.value)}
      />
      <button className="quiet" aria-label={`Remove test ${number}`} onClick={() => onChange()}>
        ×
      </button>
      {error && (
        <p className="complaint" role="alert">
          Line {number}: <Prose text={error.text} />
        </p>
      )}
    </div>
  );
}

function NewTest({ suite, canDelete }: { suite: string; canDelete: boolean }): ReactNode {
  const [draft, setDraft] = useState('');
  const example = useMachine().inputs.slice(0, 2).map(writeSymbol).join(' ');
  // Plain lines go in as they are, so that each error shows on its row. JSON and CSV are converted.
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain').trim().replace(/\r\n?/g, '\n');
    const isStructured = /^[[{]|^.*\binputs?\b.*[,;\t]|^.*[,;\t].*\binputs?\b/i.test(pasted);
    if (!isStructured && !pasted.includes('\n')) return;
    event.preventDefault();
    if (isStructured)
      void importSuite(new Blob([pasted]), 'the pasted tests', (text) =>
        addTest(suite, text.trimEnd()),
      );
    else addTest(suite, pasted);
  };
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        if (draft.trim() !== '') addTest(suite, draft.trim());
        setDraft('');
      }}
    >
      <input
        className="grow"
        aria-label="New test"
        spellCheck={false}
        placeholder={`Type a test, such as “${example}”, or paste several`}
        value={draft}
        onChange={({ target }) => setDraft(target.value)}
        onPaste={onPaste}
      />
      <button>Add</button>
      <button
        type="button"
        className="quiet"
        disabled={!canDelete}
        onClick={() => deleteSuite(suite)}
      >
        Delete suite
      </button>
    </form>
  );
}
