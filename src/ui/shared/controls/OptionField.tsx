import type { ReactNode } from 'react';
import {
  isOverruled,
  numberOf,
  valueOf,
  type MethodOptions,
  type OptionDeclaration,
} from '../../../core/generate/options';
import type { OptionWording } from '../../../explain/construction/options';
import { NumberField } from './NumberField';

const FIRST_NUMBER = 2;
const LARGEST_NUMBER = 999;

interface OptionFieldsProps {
  readonly options: readonly OptionDeclaration[];
  readonly wordings: Readonly<Record<string, OptionWording>>;
  readonly chosen: MethodOptions;
  readonly onChange: (id: string, value: string) => void;
}

export function OptionFields({
  options,
  wordings,
  chosen,
  onChange,
}: OptionFieldsProps): ReactNode {
  return options.map((option) => (
    <OptionField
      key={option.id}
      {...{ option, chosen }}
      wording={wordings[option.id]}
      onChange={(value) => onChange(option.id, value)}
    />
  ));
}

export function isAnyChanged(
  options: readonly OptionDeclaration[],
  chosen: MethodOptions,
): boolean {
  return options.some((option) => valueOf(option, chosen) !== option.values[0]);
}

interface OptionFieldProps {
  readonly option: OptionDeclaration;
  readonly wording: OptionWording;
  readonly chosen: MethodOptions;
  readonly onChange: (value: string) => void;
}

/** An option of a method or a strategy, as radio buttons. */
function OptionField({ option, wording, chosen, onChange }: OptionFieldProps): ReactNode {
  const { id, values, takesNumber } = option;
  const number = numberOf(option, chosen);
  const radio = (value: string, name?: string): ReactNode => (
    <input
      type="radio"
      name={id}
      aria-label={name}
      checked={valueOf(option, chosen) === value}
      onChange={() => onChange(value)}
    />
  );
  return (
    <fieldset disabled={isOverruled(option, chosen)}>
      <legend>{wording.label}</legend>
      {values.map((value) => (
        <label key={value} className="field">
          {radio(value)}
          {wording.values[value]}
        </label>
      ))}
      {takesNumber && (
        <span className="field">
          {radio(String(number ?? FIRST_NUMBER), 'A number')}
          <NumberField
            label={wording.label}
            value={number ?? FIRST_NUMBER}
            min={0}
            max={LARGEST_NUMBER}
            onChange={(value) => onChange(String(value))}
          />
        </span>
      )}
    </fieldset>
  );
}
