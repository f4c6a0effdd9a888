import { useState, type ReactNode } from 'react';
import { distinct } from '../../core/collections';
import { ALWAYS_COMPLETE } from '../../core/generate/catalogue';
import { Checkbox } from '../shared/controls/Checkbox';
import { LabelledNumber } from '../shared/controls/NumberField';
import { changeDesign, useExperiment } from './experiment-store';

const NUMBERS = [
  { key: 'inputs', label: 'Inputs', min: 2, max: 50 },
  { key: 'outputs', label: 'Outputs', min: 2, max: 50 },
  { key: 'machines', label: 'Machines of each size', min: 1, max: 999 },
  { key: 'seed', label: 'Seed', min: 0, max: 999_999 },
] as const;

export function DesignForm(): ReactNode {
  const design = useExperiment((experiment) => experiment.design);
  const toggle = (id: string): void =>
    changeDesign({
      methods: ALWAYS_COMPLETE.map((method) => method.id).filter(
        (one) => (one === id) !== design.methods.includes(one),
      ),
    });
  return (
    <details className="design small">
      <summary>Sizes and methods</summary>
      <div className="row">
        <NumberList
          label="States"
          values={design.states}
          min={1}
          max={1000}
          onChange={(states) => changeDesign({ states })}
        />
        <NumberList
          label="Extra states"
          values={design.extras}
          min={0}
          max={5}
          onChange={(extras) => changeDesign({ extras })}
        />
        {NUMBERS.map(({ key, ...field }) => (
          <LabelledNumber
            key={key}
            {...field}
            value={design[key]}
            onChange={(value) => changeDesign({ [key]: value })}
          />
        ))}
      </div>
      <div className="row" role="group" aria-label="Methods">
        {ALWAYS_COMPLETE.map(({ id, name }) => (
          <Checkbox key={id} checked={design.methods.includes(id)} onChange={() => toggle(id)}>
            {name}
          </Checkbox>
        ))}
      </div>
      <Checkbox
        checked={design.isPairwise}
        onChange={(checked) => changeDesign({ isPairwise: checked })}
      >
        Tell states apart as the papers do, with a shortest sequence for each pair
      </Checkbox>
    </details>
  );
}

interface NumberListProps {
  readonly label: string;
  readonly values: readonly number[];
  readonly min: number;
  readonly max: number;
  readonly onChange: (values: number[]) => void;
}

function NumberList({ label, values, min, max, onChange }: NumberListProps): ReactNode {
  const [text, setText] = useState(values.join(', '));
  const numbersIn = (typed: string): number[] =>
    typed
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number);
  const isGood = (typed: string): boolean =>
    numbersIn(typed).length > 0 &&
    numbersIn(typed).every((one) => Number.isInteger(one) && one >= min && one <= max);
  const change = (typed: string): void => {
    setText(typed);
    if (isGood(typed)) onChange(distinct(numbersIn(typed)).sort((one, other) => one - other));
  };
  return (
    <label className="field muted">
      {label}
      <input
        aria-invalid={!isGood(text)}
        value={text}
        onChange={({ target }) => change(target.value)}
      />
      {!isGood(text) && (
        <span className="complaint">
          whole numbers from {min} to {max}
        </span>
      )}
    </label>
  );
}
