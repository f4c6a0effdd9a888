import { useState, type ReactNode } from 'react';
import { clamp } from '../clamp';

interface NumberFieldProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly onChange: (value: number) => void;
}

/** A whole number, typed or counted up and down. */
export function NumberField({ label, value, min, max, onChange }: NumberFieldProps): ReactNode {
  // What is being typed need not be a number yet.
  const [draft, setDraft] = useState<string>();
  const change = (wanted: number): void => onChange(clamp(wanted, min, max));
  return (
    <span className="number-field">
      <button
        aria-label={`Decrease ${label.toLowerCase()}`}
        disabled={value <= min}
        onClick={() => change(value - 1)}
      >
        −
      </button>
      <input
        type="number"
        aria-label={label}
        {...{ min, max }}
        style={{ width: `${String(value).length + 1.5}ch` }}
        value={draft ?? value}
        onBlur={() => setDraft(undefined)}
        onChange={({ target }) => {
          setDraft(target.value);
          if (/^\d+$/.test(target.value)) change(Number(target.value));
        }}
      />
      <button
        aria-label={`Increase ${label.toLowerCase()}`}
        disabled={value >= max}
        onClick={() => change(value + 1)}
      >
        +
      </button>
    </span>
  );
}

/** The same with its label in front. `children` show in place of the plain label. */
export function LabelledNumber({
  children,
  ...field
}: NumberFieldProps & { children?: ReactNode }): ReactNode {
  return (
    <span className="field muted">
      {children ?? field.label}
      <NumberField {...field} />
    </span>
  );
}
