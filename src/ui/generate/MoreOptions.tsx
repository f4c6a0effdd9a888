import type { ReactNode } from 'react';
import { AUTO } from '../../core/generate/catalogue';
import { valueOf } from '../../core/generate/options';
import { declarationOf } from '../../core/generate/plan';
import { METHOD_NARRATION } from '../../explain/construction/methods';
import { OPTION_WORDING } from '../../explain/construction/options';
import { OptionField } from '../shared/OptionField';
import { OptionsPopover } from '../shared/OptionsPopover';
import { useSettings } from '../stores/document';
import { changeOption } from './method-actions';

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
        <OptionField
          key={option.id}
          {...{ option, chosen }}
          wording={OPTION_WORDING[option.id]}
          onChange={(value) => changeOption(option.id, value)}
        />
      ))}
    </OptionsPopover>
  );
}
