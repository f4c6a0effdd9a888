import type { ReactNode } from 'react';
import { ADAPTIVE_METHODS } from '../../core/execute/adaptive/catalogue';
import type { AdaptiveMethod } from '../../core/execute/adaptive/method';
import { OPTION_WORDING } from '../../explain/construction/options';
import { ADAPTIVE_SUMMARIES } from '../../explain/execute/adaptive';
import type { ImplementationSource } from '../../workers/experiment/connect';
import { MostStatesField } from '../generate/BoundField';
import { changeOption } from '../generate/method-actions';
import { Separators } from '../generate/Separators';
import { ImplementationChooser, SuiteChooser } from '../implementation/Choosers';
import { isAnyChanged, OptionFields } from '../shared/controls/OptionField';
import { OptionsPopover } from '../shared/controls/OptionsPopover';
import { useSettings } from '../stores/document';
import { GENERATED } from '../stores/suites';
import { adaptiveMethodOf, startRun, suiteNameOf } from './run-store';
import { useRunView } from './run-view';

export function RunControls({
  source,
  suite,
}: {
  source?: ImplementationSource;
  suite: string;
}): ReactNode {
  const method = adaptiveMethodOf(suite);
  return (
    <>
      <div className="work-controls row">
        <ImplementationChooser onChoose={() => useRunView.setState({ tab: 'implementation' })} />
        <SuiteChooser suite={suite} onChoose={(chosen) => useRunView.setState({ suite: chosen })}>
          <option value={GENERATED}>Generated</option>
          <optgroup label="Chosen by the answers">
            {ADAPTIVE_METHODS.map((one) => (
              <option key={one.id} value={suiteNameOf(one)} title={ADAPTIVE_SUMMARIES[one.id]}>
                {one.name}
              </option>
            ))}
          </optgroup>
        </SuiteChooser>
        <button
          className="primary start"
          disabled={!source}
          onClick={() => source && startRun(source, suite)}
        >
          Run the tests
        </button>
      </div>
      {method && <AdaptiveControls method={method} />}
    </>
  );
}

function AdaptiveControls({
  method: { id, citation, options, bound, takesChoices },
}: {
  method: AdaptiveMethod;
}): ReactNode {
  const chosen = useSettings().options;
  return (
    <div className="work-controls row">
      {bound === 'given' && <MostStatesField />}
      {options.length > 0 && (
        <OptionsPopover isChanged={isAnyChanged(options, chosen)}>
          <OptionFields
            {...{ options, chosen }}
            wordings={OPTION_WORDING}
            onChange={changeOption}
          />
          {takesChoices && <Separators />}
        </OptionsPopover>
      )}
      <span className="muted small" title={citation}>
        {ADAPTIVE_SUMMARIES[id].replace(/^./, (first) => first.toUpperCase())}.
      </span>
    </div>
  );
}
