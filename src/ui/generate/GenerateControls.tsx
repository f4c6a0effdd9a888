import type { ReactNode } from 'react';
import { groupBy } from '../../core/collections';
import { LEVEL_OPTION, levelOf } from '../../core/generate/scripted/beta';
import {
  ALL_METHODS,
  AUTO,
  findMethod,
  STANDALONE_METHODS,
  usualGuarantee,
} from '../../core/generate/catalogue';
import { declarationOf } from '../../core/generate/plan';
import type { TreeSize } from '../../core/recorder';
import { AUTO_SUMMARY, METHOD_NARRATION } from '../../explain/construction/methods';
import { figure, noun } from '../../explain/text';
import type { Generated } from '../../workers/jobs/generate';
import { LabelledNumber } from '../shared/controls/NumberField';
import { Hint } from '../shared/prose/Definition';
import { useSettings } from '../stores/document';
import { BoundField, MOST_EXTRA_STATES } from './BoundField';
import { changeMethod, changeOption } from './method-actions';
import { MoreOptions } from './MoreOptions';

const GROUPS = groupBy(ALL_METHODS, (method) => {
  if (STANDALONE_METHODS.some(({ id }) => id === method.id))
    return 'For a changed machine, or for components';
  if (!findMethod(method.id)) return 'Complete, for partial or nondeterministic machines';
  return usualGuarantee(method) === 'complete' ? 'Complete' : 'Not guaranteed to be complete';
});

export function GenerateControls({ result }: { result?: Generated }): ReactNode {
  const { method } = useSettings();
  const picked = method === AUTO && result ? ` (${declarationOf(result.suite.method).name})` : '';
  return (
    <div className="work-controls row">
      <label className="field">
        <span className="muted">Method</span>
        <select
          className={STANDALONE_METHODS.some(({ id }) => id === method) ? 'wide' : ''}
          value={method}
          onChange={({ target }) => changeMethod({ method: target.value })}
        >
          <option value={AUTO} title={AUTO_SUMMARY}>
            Auto{picked}
          </option>
          {[...GROUPS].map(([label, methods]) => (
            <optgroup key={label} label={label}>
              {methods.map(({ id, name }) => (
                <option key={id} value={id} title={METHOD_NARRATION[id].summary}>
                  {name}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </label>
      {declarationOf(method).options.includes(LEVEL_OPTION) && <Level />}
      <BoundField method={method} />
      <MoreOptions method={result?.suite.method ?? method} />
      {result && <Totals size={result.suite.size} />}
    </div>
  );
}

export function Totals({ size: { tests, inputs } }: { size: TreeSize }): ReactNode {
  const hint = `Length ${figure(tests + inputs)}: the inputs, plus one reset for each test.`;
  return (
    <Hint hint={hint}>
      <span className="totals muted" tabIndex={0}>
        <strong>{figure(tests)}</strong> {noun(tests, 'test')} <strong>{figure(inputs)}</strong>{' '}
        {noun(inputs, 'input')}
      </span>
    </Hint>
  );
}

function Level(): ReactNode {
  const { options, extra } = useSettings();
  return (
    <LabelledNumber
      label="Level"
      value={levelOf(options, extra)}
      min={0}
      max={MOST_EXTRA_STATES}
      onChange={(level) => changeOption(LEVEL_OPTION.id, String(level))}
    />
  );
}
