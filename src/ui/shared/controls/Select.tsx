import type { ComponentProps, ReactNode } from 'react';

interface SelectProps<Value> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, label: string, title?: string])[];
  readonly onChange: (value: Value) => void;
}

/** A list to pick from, which gives a value back in its own type. */
export function Select<Value extends string | number>({
  options,
  onChange,
  ...select
}: SelectProps<Value>): ReactNode {
  return (
    <select {...select} onChange={({ target }) => onChange(options[target.selectedIndex][0])}>
      {options.map(([value, label, title]) => (
        <option key={value} value={value} title={title}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** The options of a record of labels, in its order. */
export function optionsOf<Value extends string>(labels: Record<Value, string>): [Value, string][] {
  return Object.entries(labels) as [Value, string][];
}
