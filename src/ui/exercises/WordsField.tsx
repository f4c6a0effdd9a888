import type { ReactNode } from 'react';
import { writeWord } from '../../formats/symbols';
import { shown } from '../shared/prose/labels';

interface WordsFieldProps {
  readonly label: string;
  readonly inputs: readonly string[];
  /** Several sequences, one to a line. */
  readonly isList?: boolean;
  readonly text: string;
  readonly onChange: (text: string) => void;
}

/** Sequences of inputs, typed or put together with buttons. */
export function WordsField({ label, inputs, isList, text, onChange }: WordsFieldProps): ReactNode {
  const Field = isList ? 'textarea' : 'input';
  const append = (input: string): void =>
    onChange(`${text}${/\S$/.test(text) ? ' ' : ''}${writeWord([input])}`);
  return (
    <div className="words-field stack">
      <label className="stack">
        <span className="muted">
          {label}: inputs with spaces between them{isList && ', one sequence to a line'}
        </span>
        <Field
          value={text}
          rows={isList ? Math.max(4, text.split('\n').length) : undefined}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          onChange={({ target }) => onChange(target.value)}
        />
      </label>
      <div className="row small" role="group" aria-label="Add an input">
        {inputs.map((input) => (
          <button type="button" key={input} onClick={() => append(input)}>
            <code>{shown(input)}</code>
          </button>
        ))}
      </div>
    </div>
  );
}
