import { useMemo, type ReactNode } from 'react';
import { AUTO, countingMethodFor } from '../../core/generate/catalogue';
import {
  optionsInForce,
  type MethodOptions,
  usesOwnIdentifiers,
} from '../../core/generate/options';
import { declarationOf } from '../../core/generate/plan';
import { METHOD_NARRATION } from '../../explain/construction/methods';
import { OPTION_WORDING } from '../../explain/construction/options';
import { isAnyChanged, OptionFields } from '../shared/controls/OptionField';
import { OptionsPopover } from '../shared/controls/OptionsPopover';
import { useSettings } from '../stores/document';
import { useCompiledMachine } from '../stores/tested';
import { changeOption, goToIdentifying } from './method-actions';
import { Separators } from './Separators';

export function MoreOptions({ method: asked }: { method: string }): ReactNode {
  const machine = useCompiledMachine();
  const counting = useMemo(() => countingMethodFor(machine, asked), [machine, asked]);
  const method = counting?.id ?? asked;
  const chosen = useSettings().options;
  const { name, citation, options } = declarationOf(method);
  const isChanged = isAnyChanged(options, chosen);
  return (
    <OptionsPopover isChanged={isChanged}>
      {method !== AUTO && (
        <p>
          <strong>{name}</strong>: {METHOD_NARRATION[method].summary}.{' '}
          <span className="muted">{citation}.</span>
        </p>
      )}
      <OptionFields {...{ options, chosen }} wordings={OPTION_WORDING} onChange={changeOption} />
      {usesOwnIdentifiers(optionsInForce(options, chosen)) && (
        <button onClick={() => goToIdentifying('choose')}>Enter your identifiers</button>
      )}
      {counting && takesSeparators(optionsInForce(options, chosen)) && <Separators />}
    </OptionsPopover>
  );
}

function takesSeparators({ counting, apart }: MethodOptions): boolean {
  return counting === 'sets' || ['separable', 'd', 'vk'].includes(apart);
}
