import { useState, type ClipboardEvent, type ReactNode } from 'react';
import { writeSymbol } from '../../formats/symbols';
import type { LineProblem } from '../../workers/jobs/suite-source';
import { Paged } from '../shared/controls/Paged';
import { Prose } from '../shared/prose/Prose';
import { notify } from '../stores/notices';
import { addTest, changeSuite, SWITCHED_OFF, useSuiteText } from '../stores/suites';
import { useTested } from '../stores/tested';
import { deleteSuite, importSuite } from './suite-actions';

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
  const remove = (index: number): void => {
    replace(index);
    const undo = (): void => {
      changeSuite(suite, (now) => now.split('\n').toSpliced(index, 0, lines[index]).join('\n'));
      notify('suite', undefined);
    };
    notify('suite', {
      tone: 'info',
      title: `Removed test ${index + 1}`,
      actions: [{ label: 'Undo', run: undo }],
    });
  };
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
                onRemove={() => remove(index)}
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
  readonly onChange: (...lines: string[]) => void;
  readonly onRemove: () => void;
}

function TestRow({ number, line, error, onChange, onRemove }: TestRowProps): ReactNode {
  const isOn = !line.startsWith(SWITCHED_OFF);
  const test = isOn ? line : line.slice(SWITCHED_OFF.length);
  return (
    <div className={`test-row ${isOn ? '' : 'off'}`}>
      <span className="test-number muted">{number}</span>
      <input
        type="checkbox"
        aria-label={`Use test ${number}`}
        checked={isOn}
        onChange={() => onChange(isOn ? SWITCHED_OFF + test : test)}
      />
      <input
        aria-label={`Test ${number}`}
        aria-invalid={error !== undefined}
        spellCheck={false}
        value={test}
        onPaste={pastingSeveral((text) => onChange(line, text))}
        onChange={({ target }) => onChange((isOn ? '' : SWITCHED_OFF) + target.value)}
      />
      <button className="quiet" aria-label={`Remove test ${number}`} onClick={onRemove}>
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

/** A paste of more than one plain line is read as a suite, in any format. */
function pastingSeveral(accept: (text: string) => void): (event: ClipboardEvent) => void {
  return (event) => {
    const pasted = event.clipboardData.getData('text/plain').trim();
    if (!/^[[{]|[\r\n]/.test(pasted)) return;
    event.preventDefault();
    void importSuite(new Blob([pasted]), 'the pasted tests', (text) => accept(text.trimEnd()));
  };
}

function NewTest({ suite, canDelete }: { suite: string; canDelete: boolean }): ReactNode {
  const [draft, setDraft] = useState('');
  const example = useTested().inputs.slice(0, 2).map(writeSymbol).join(' ');
  const onPaste = pastingSeveral((text) => addTest(suite, text));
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
