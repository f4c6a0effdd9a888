import { useState, type ReactNode } from 'react';
import { trialsOf } from '../../core/compare/experiment';
import { PRESETS } from '../../explain/compare';
import { figure } from '../../explain/text';
import { Banner } from '../shared/controls/Banner';
import { DesignForm } from './DesignForm';
import { choosePreset, runExperiment, stopExperiment, useExperiment } from './experiment-store';
import { ExperimentResults } from './ExperimentResults';

export function Experiments(): ReactNode {
  const { design, preset, results, ended, isRunning } = useExperiment();
  // The form's own text gives way to a preset's, but not while it is being typed.
  const [form, setForm] = useState(0);
  const total = trialsOf(design).length;
  const isEmpty = total === 0 || design.methods.length === 0;
  return (
    <div className="analysis scroll grow">
      <div className="row">
        <label className="field">
          <span className="muted">Experiment</span>
          <select
            value={preset?.name ?? ''}
            onChange={({ target }) => (
              choosePreset(PRESETS[target.selectedIndex]),
              setForm(form + 1)
            )}
          >
            {PRESETS.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
            {!preset && <option value="">Your own</option>}
          </select>
        </label>
        {isRunning ? (
          <button onClick={stopExperiment}>Cancel</button>
        ) : (
          <button className="primary" disabled={isEmpty} onClick={() => void runExperiment()}>
            Run it
          </button>
        )}
        {isRunning && <progress aria-label="Progress" value={ended / total} />}
        <span className="muted" role="status">
          {ended > 0 && `${figure(results.length)} of ${figure(total)} trials`}
        </span>
      </div>
      <DesignForm key={form} />
      {preset && (
        <Banner tone="info">
          <p>
            <strong>The paper.</strong> {preset.claim}
          </p>
          {results.length > 0 && (
            <p className="our-finding">
              <strong>Here{ended < total && ', so far'}.</strong> {preset.finding(results)}
            </p>
          )}
        </Banner>
      )}
      {results.length > 0 && <ExperimentResults />}
    </div>
  );
}
