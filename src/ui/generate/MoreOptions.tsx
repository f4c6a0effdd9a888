import type { ReactNode } from 'react';
import { AUTO } from '../../core/generate/catalogue';
import {
  isOverruled,
  numberOf,
  valueOf,
  type OptionDeclaration,
} from '../../core/generate/options';
import { declarationOf } from '../../core/generate/plan';
import { METHOD_NARRATION } from '../../explain/construction/methods';
import { OPTION_WORDING } from '../../explain/construction/options';
import { NumberField } from '../shared/NumberField';
import { OptionsPopover } from '../shared/OptionsPopover';
import { useSettings } from '../stores/document';
import { changeOption } from './method-actions';

const FIRST_NUMBER = 2;
const LARGEST_NUMBER = 999;

export function MoreOptions({ method }: { method: string }): ReactNode {
  const chosen = useSettings().options;
  const { name, citation, options } = declarationOf(method);
  const isChanged = options.some((option) => valueOf(option, chosen) !== option.values[0]);
  return (
    <OptionsPopover isChanged={isChanged}>
      {method !== AUTO && (
        <p>
          <strong>{name}</strong>: {METHOD_NARRATION[method].summary}.{' '}
          <span className="muted">{citation}.</span>
        </p>
      )}
      {options.map((option) => (
        <OptionField key={option.id} option={option} />
      ))}
    </OptionsPopover>
  );
}

function OptionField({ option }: { option: OptionDeclaration }): ReactNode {
  const chosen = useSettings().options;
  const { id, values, takesNumber } = option;
  const { label, values: wording } = OPTION_WORDING[id];
  const number = numberOf(option, chosen);
  const radio = (value: string, name?: string): ReactNode => (
    <input
      type="radio"
      name={id}
      aria-label={name}
      checked={valueOf(option, chosen) === value}
      onChange={() => changeOption(id, value)}
    />
  );
  return (
    <fieldset disabled={isOverruled(option, chosen)}>
      <legend>{label}</legend>
      {values.map((value) => (
        <label key={value} className="field">
          {radio(value)}
          {wording[value]}
        </label>
      ))}
      {takesNumber && (
        <span className="field">
          {radio(String(number ?? FIRST_NUMBER), 'A number')}
          <NumberField
            label={label}
            value={number ?? FIRST_NUMBER}
            min={0}
            max={LARGEST_NUMBER}
            onChange={(value) => changeOption(id, String(value))}
          />
        </span>
      )}
    </fieldset>
  );
}
