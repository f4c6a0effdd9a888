import type { ReactNode } from 'react';
import type { AdaptiveMethod } from '../../core/execute/adaptive/method';
import { valueOf } from '../../core/generate/options';
import { OPTION_WORDING } from '../../explain/construction/options';
import { ADAPTIVE_SUMMARIES } from '../../explain/execute/adaptive';
import { MostStatesField } from '../generate/BoundField';
import { changeOption } from '../generate/method-actions';
import { Separators } from '../generate/Separators';
import { OptionField } from '../shared/controls/OptionField';
import { OptionsPopover } from '../shared/controls/OptionsPopover';
import { useSettings } from '../stores/document';

export function AdaptiveControls({
  method: { id, citation, options, bound, takesChoices },
}: {
  method: AdaptiveMethod;
}): ReactNode {
  const chosen = useSettings().options;
  return (
    <div className="work-controls row">
      {bound === 'given' && <MostStatesField />}
      {options.length > 0 && (
        <OptionsPopover
          isChanged={options.some((option) => valueOf(option, chosen) !== option.values[0])}
        >
          {options.map((option) => (
            <OptionField
              key={option.id}
              {...{ option, chosen }}
              wording={OPTION_WORDING[option.id]}
              onChange={(value) => changeOption(option.id, value)}
            />
          ))}
          {takesChoices && <Separators />}
        </OptionsPopover>
      )}
      <span className="muted small" title={citation}>
        {ADAPTIVE_SUMMARIES[id].replace(/^./, (first) => first.toUpperCase())}.
      </span>
    </div>
  );
}
