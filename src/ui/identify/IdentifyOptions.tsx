import type { ReactNode } from 'react';
import { READINGS } from '../../core/identify/reading';
import { READING_WORDING } from '../../explain/identify/overview';
import { MOST_UIOS } from '../../formats/document/document';
import { Checkbox } from '../shared/controls/Checkbox';
import { NumberField } from '../shared/controls/NumberField';
import { OptionsPopover } from '../shared/controls/OptionsPopover';
import { FIRST_VIEW, useIdentify } from './identify-store';

const OPTIONS = ['reading', 'most', 'longest', 'circuits', 'innerNodes', 'extraTest'] as const;
const DEAREST_TEST = 999;
const LONGEST_UIO = 999;

export function IdentifyOptions(): ReactNode {
  const view = useIdentify();
  const isChanged = OPTIONS.some((option) => view[option] !== FIRST_VIEW[option]);
  const tick = (option: 'circuits' | 'innerNodes', label: string): ReactNode => (
    <Checkbox
      checked={view[option]}
      onChange={(checked) => useIdentify.setState({ [option]: checked })}
    >
      {label}
    </Checkbox>
  );
  const count = (
    option: 'most' | 'longest' | 'extraTest',
    label: string,
    min: number,
    max: number,
  ): ReactNode => (
    <span className="field">
      {label}
      <NumberField
        {...{ label, min, max }}
        value={view[option]}
        onChange={(value) => useIdentify.setState({ [option]: value })}
      />
    </span>
  );
  return (
    <OptionsPopover isChanged={isChanged}>
      <div className="identify-options stack">
        <fieldset>
          <legend>Where a transition is missing</legend>
          {READINGS.map((reading) => (
            <label key={reading} className="field">
              <input
                type="radio"
                name="reading"
                checked={view.reading === reading}
                onChange={() => useIdentify.setState({ reading })}
              />
              {READING_WORDING[reading].label}
            </label>
          ))}
        </fieldset>
        <fieldset>
          <legend>UIO search</legend>
          {count('most', 'UIOs to find', 1, MOST_UIOS)}
          {count('longest', 'Most inputs in each, or 0 for any', 0, LONGEST_UIO)}
          {tick('circuits', 'Only circuits, which return to the state')}
        </fieldset>
        <fieldset>
          <legend>Partial UIOs</legend>
          {tick('innerNodes', 'Offer inner nodes too, which can give a cheaper cover')}
          {count('extraTest', 'Cost of each test, beside its inputs', 0, DEAREST_TEST)}
        </fieldset>
      </div>
    </OptionsPopover>
  );
}
