import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { AUTO, METHODS } from '../../core/generate/catalogue';
import { declarationOf } from '../../core/generate/plan';
import type { TreeSize } from '../../core/recorder';
import { AUTO_SUMMARY, METHOD_NARRATION, OPTION_WORDING } from '../../explain/construction/methods';
import { figure, noun } from '../../explain/text';
import type { Generated } from '../../workers/generate-job';
import { Definition, Hint } from '../shared/Definition';
import { NumberField } from '../shared/NumberField';
import { changeSettings, useSettings } from '../stores/document';

const MOST_EXTRA_STATES = 999;

export function GenerateControls({ result }: { result?: Generated }): ReactNode {
  const { method } = useSettings();
  const picked = method === AUTO && result ? ` (${declarationOf(result.suite.method).name})` : '';
  return (
    <div className="work-controls row">
      <label className="field">
        <span className="muted">Method</span>
        <select value={method} onChange={({ target }) => changeSettings({ method: target.value })}>
          <option value={AUTO} title={AUTO_SUMMARY}>
            Auto{picked}
          </option>
          {METHODS.map(({ id, name }) => (
            <option key={id} value={id} title={METHOD_NARRATION[id].summary}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <ExtraStates />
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

function MoreOptions({ method }: { method: string }): ReactNode {
  const chosen = useSettings().options;
  const { name, citation, options } = declarationOf(method);
  const isChanged = options.some(({ id, values }) => (chosen[id] ?? values[0]) !== values[0]);
  return (
    <Popover.Root>
      <Popover.Trigger className="quiet with-caret">
        More options{isChanged && ' (changed)'}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popup more-options stack" sideOffset={4} collisionPadding={8}>
          {method !== AUTO && (
            <p>
              <strong>{name}</strong>: {METHOD_NARRATION[method].summary}.{' '}
              <span className="muted">{citation}.</span>
            </p>
          )}
          {options.map(({ id, values }) => (
            <fieldset key={id}>
              <legend>{OPTION_WORDING[id].label}</legend>
              {values.map((value) => (
                <label key={value} className="field">
                  <input
                    type="radio"
                    name={id}
                    checked={(chosen[id] ?? values[0]) === value}
                    onChange={() => changeSettings({ options: { ...chosen, [id]: value } })}
                  />
                  {OPTION_WORDING[id].values[value]}
                </label>
              ))}
            </fieldset>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export function ExtraStates(): ReactNode {
  const { extra } = useSettings();
  return (
    <span className="field muted">
      <Definition term="extra states">Extra states</Definition>
      <NumberField
        label="Extra states"
        value={extra}
        min={0}
        max={MOST_EXTRA_STATES}
        onChange={(value) => changeSettings({ extra: value })}
      />
    </span>
  );
}
