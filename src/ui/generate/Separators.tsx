import { useState, type FormEvent, type ReactNode } from 'react';
import { changeSeparators, useChoices } from '../identify/choices';
import { Sequence } from '../shared/prose/Prose';
import { splitInputs } from '../shared/prose/split-inputs';
import { useTested } from '../stores/tested';

/** The user's own sequences for telling states apart. */
export function Separators(): ReactNode {
  const { inputs } = useTested();
  const { separators = [] } = useChoices();
  const [typed, setTyped] = useState('');
  const [complaint, setComplaint] = useState('');
  const add = (event: FormEvent): void => {
    event.preventDefault();
    const { word, rest } = splitInputs(inputs, typed);
    setComplaint(rest && `“${rest.split(' ')[0]}” is not an input of this machine.`);
    if (rest) return;
    changeSeparators([...separators, word.map((input) => inputs[input])]);
    setTyped('');
  };
  return (
    <fieldset>
      <legend>Your own sequences for telling states apart</legend>
      {separators.map((word, index) => (
        <div key={index} className="row small">
          <Sequence symbols={word} />
          <button
            className="quiet"
            onClick={() => changeSeparators(separators.toSpliced(index, 1))}
          >
            Remove
          </button>
        </div>
      ))}
      <form className="row" onSubmit={add}>
        <input
          className="grow"
          aria-label="A sequence of your own"
          aria-invalid={complaint !== ''}
          placeholder="Inputs, with spaces between them"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button disabled={typed.trim() === ''}>Add</button>
        <p className="complaint" role="alert" hidden={!complaint}>
          {complaint}
        </p>
      </form>
    </fieldset>
  );
}
