import type { ReactNode } from 'react';
import { STANDALONE_METHODS } from '../../core/generate/catalogue';
import { LabelledNumber } from '../shared/controls/NumberField';
import { Definition } from '../shared/prose/Definition';
import { countsStates, mostStatesOf } from '../stores/bound';
import { changeSettings, useSettings } from '../stores/document';
import { useCompiledMachine } from '../stores/tested';

export const MOST_EXTRA_STATES = 999;
const LARGEST_BOUND = 9999;

/** The bound on an implementation's states, in the terms that suit the method. */
export function BoundField({ method }: { method?: string }): ReactNode {
  const { extra } = useSettings();
  const machine = useCompiledMachine();
  if (STANDALONE_METHODS.some(({ id }) => id === method)) return null;
  if (countsStates(machine, method)) return <MostStatesField />;
  return <ExtraStatesField value={extra} onChange={(value) => changeSettings({ extra: value })} />;
}

export function MostStatesField(): ReactNode {
  return (
    <LabelledNumber
      label="Most states"
      value={mostStatesOf(useCompiledMachine(), useSettings())}
      min={1}
      max={LARGEST_BOUND}
      onChange={(mostStates) => changeSettings({ mostStates })}
    >
      <Definition term="most states">Most states</Definition>
    </LabelledNumber>
  );
}

export function ExtraStatesField({
  value,
  onChange,
}: {
  value: number;
  onChange: (extra: number) => void;
}): ReactNode {
  return (
    <LabelledNumber
      label="Extra states"
      value={value}
      min={0}
      max={MOST_EXTRA_STATES}
      onChange={onChange}
    >
      <Definition term="extra states">Extra states</Definition>
    </LabelledNumber>
  );
}
