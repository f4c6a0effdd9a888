import type { ReactNode } from 'react';
import type { Text } from '../../explain/text';
import { changeSeparators, useChoices } from '../identify/choices';
import { SequenceForm } from '../shared/controls/SequenceForm';
import { Sequence } from '../shared/prose/Prose';
import { notAnInput, splitInputs } from '../shared/prose/split-inputs';
import { useTested } from '../stores/tested';

/** The user's own sequences for telling states apart. */
export function Separators(): ReactNode {
  const { inputs } = useTested();
  const { separators = [] } = useChoices();
  const add = (typed: string): Text | undefined => {
    const { word, rest } = splitInputs(inputs, typed);
    if (rest !== '') return [notAnInput(rest)];
    changeSeparators([...separators, word.map((input) => inputs[input])]);
    return undefined;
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
      <SequenceForm label="A sequence of your own" action="Add" onSubmit={add} />
    </fieldset>
  );
}
