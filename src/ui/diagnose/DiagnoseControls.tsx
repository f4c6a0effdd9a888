import type { ReactNode } from 'react';
import { findStrategy, STRATEGIES, strategyFor } from '../../core/diagnose/catalogue';
import { REPETITIONS_OPTION } from '../../core/diagnose/nondeterministic/sampling';
import { numberOf } from '../../core/generate/options';
import { STRATEGY_OPTION_WORDING, STRATEGY_SUMMARIES } from '../../explain/diagnose/options';
import { MOST_FAULTS } from '../../formats/document/setup';
import type { ImplementationSource } from '../../workers/experiment/connect';
import { ExtraStatesField } from '../generate/BoundField';
import { ImplementationChooser, SuiteChooser } from '../implementation/Choosers';
import { LabelledNumber, NumberField } from '../shared/controls/NumberField';
import { isAnyChanged, OptionFields } from '../shared/controls/OptionField';
import { OptionsPopover } from '../shared/controls/OptionsPopover';
import { Select } from '../shared/controls/Select';
import { useBuilt } from '../stores/product';
import { changeDiagnosis, useSetup } from '../stores/setup';
import { GENERATED } from '../stores/suites';
import { useCompiledMachine } from '../stores/tested';
import { startDiagnosis } from './diagnose-store';
import { OWN_TESTS, useDiagnoseView } from './diagnose-view';
import { Weights } from './Weights';

export function DiagnoseControls({
  source,
  suite,
}: {
  source?: ImplementationSource;
  suite: string;
}): ReactNode {
  const { strategy, maxFaults } = useSetup().diagnosis;
  const [machine, built] = [useCompiledMachine(), useBuilt()];
  const { mostFaults = MOST_FAULTS } = built
    ? strategyFor(machine, strategy, true)
    : findStrategy(strategy);
  return (
    <>
      <div className="work-controls row">
        <ImplementationChooser
          onChoose={() => useDiagnoseView.setState({ tab: 'implementation' })}
        />
        <SuiteChooser
          suite={suite}
          onChoose={(chosen) => useDiagnoseView.setState({ suite: chosen })}
        >
          <option value={OWN_TESTS}>Its own tests</option>
          <option value={GENERATED}>Generated</option>
        </SuiteChooser>
        <button
          className="primary start"
          disabled={!source}
          onClick={() => source && startDiagnosis(source, suite)}
        >
          Find the fault
        </button>
      </div>
      <div className="work-controls row">
        <label className="field">
          <span className="muted">Strategy</span>
          <Select
            className="wide"
            value={strategy}
            options={STRATEGIES.map(({ id, name }) => [id, name, STRATEGY_SUMMARIES[id]])}
            onChange={(id) => changeDiagnosis({ strategy: id })}
          />
        </label>
        <LabelledNumber
          label="Most faulty transitions"
          value={Math.min(maxFaults, mostFaults)}
          min={1}
          max={mostFaults}
          onChange={(value) => changeDiagnosis({ maxFaults: value })}
        />
        {findStrategy(strategy).options.includes(REPETITIONS_OPTION) && <Repetitions />}
        <StrategyOptions />
      </div>
    </>
  );
}

const MOST_REPETITIONS = 999;

function Repetitions(): ReactNode {
  const { options } = useSetup().diagnosis;
  const count = numberOf(REPETITIONS_OPTION, options);
  const change = (value: number | string): void =>
    changeDiagnosis({ options: { ...options, [REPETITIONS_OPTION.id]: String(value) } });
  return (
    <span className="field muted">
      Repetitions
      {count === undefined ? (
        <button
          title="Enough to make a missed answer unlikely. Click to set a number."
          onClick={() => change(10)}
        >
          Enough
        </button>
      ) : (
        <NumberField
          label="Repetitions"
          value={count}
          min={1}
          max={MOST_REPETITIONS}
          onChange={change}
        />
      )}
    </span>
  );
}

function StrategyOptions(): ReactNode {
  const { strategy, options: chosen, extra, weights } = useSetup().diagnosis;
  const { name, citation, options, takesAlternatives } = findStrategy(strategy);
  const hasWeights = strategy === 'probe';
  const isChanged =
    extra > 0 || (hasWeights && weights.length > 0) || isAnyChanged(options, chosen);
  return (
    <OptionsPopover isChanged={isChanged}>
      <p>
        <strong>{name}</strong> {STRATEGY_SUMMARIES[strategy]}.{' '}
        {citation && <span className="muted">{citation}.</span>}
      </p>
      {!takesAlternatives && (
        <ExtraStatesField value={extra} onChange={(value) => changeDiagnosis({ extra: value })} />
      )}
      <OptionFields
        {...{ options, chosen }}
        wordings={STRATEGY_OPTION_WORDING}
        onChange={(id, value) => changeDiagnosis({ options: { ...chosen, [id]: value } })}
      />
      {hasWeights && <Weights />}
    </OptionsPopover>
  );
}
