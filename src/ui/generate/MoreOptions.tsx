import { useMemo, type ReactNode } from 'react';
import { AUTO, countingMethodFor } from '../../core/generate/catalogue';
import { optionsInForce, valueOf, type MethodOptions } from '../../core/generate/options';
import { declarationOf } from '../../core/generate/plan';
import { METHOD_NARRATION } from '../../explain/construction/methods';
import { OPTION_WORDING } from '../../explain/construction/options';
import { OptionField } from '../shared/controls/OptionField';
import { OptionsPopover } from '../shared/controls/OptionsPopover';
import { useSettings } from '../stores/document';
import { useCompiledMachine } from '../stores/tested';
import { changeOption } from './method-actions';
import { Separators } from './Separators';

export function MoreOptions({ method: asked }: { method: string }): ReactNode {
  const machine = useCompiledMachine();
  const counting = useMemo(() => countingMethodFor(machine, asked), [machine, asked]);
  const method = counting?.id ?? asked;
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
      {counting && takesSeparators(optionsInForce(options, chosen)) && <Separators />}
    </OptionsPopover>
  );
}

function takesSeparators({ counting, apart }: MethodOptions): boolean {
  return counting === 'sets' || ['separable', 'd', 'vk'].includes(apart);
}
