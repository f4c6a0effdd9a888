import { useState, type FormEvent, type ReactNode } from 'react';
import type { Text } from '../../../explain/text';
import { Prose } from '../prose/Prose';

interface SequenceFormProps {
  readonly label: string;
  readonly action: string;
  readonly placeholder?: string;
  readonly takesEmpty?: boolean;
  /** Gives a complaint to keep the text in the field. */
  readonly onSubmit: (typed: string) => Text | undefined;
}

/** A field for typing a sequence of inputs. */
export function SequenceForm({
  label,
  action,
  placeholder = 'Inputs, with spaces between them',
  takesEmpty,
  onSubmit,
}: SequenceFormProps): ReactNode {
  const [typed, setTyped] = useState('');
  const [complaint, setComplaint] = useState<Text>();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const refusal = onSubmit(typed);
    setComplaint(refusal);
    if (!refusal) setTyped('');
  };
  return (
    <form className="row" onSubmit={submit}>
      <input
        className="grow"
        aria-label={label}
        aria-invalid={complaint !== undefined}
        placeholder={placeholder}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <button disabled={!takesEmpty && typed.trim() === ''}>{action}</button>
      {complaint && (
        <p className="complaint" role="alert">
          <Prose text={complaint} />
        </p>
      )}
    </form>
  );
}
