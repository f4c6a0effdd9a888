import { useMemo, type ReactNode } from 'react';
import type { Machine } from '../../core/machine/model';
import type { Counterpart } from '../graph/counterpart';
import { CounterpartGraph } from '../graph/CounterpartGraph';

export function ProductGraph({
  machine,
  taken,
}: {
  machine: Machine;
  taken?: readonly number[];
}): ReactNode {
  const counterpart = useMemo(
    (): Counterpart => ({
      machine,
      extraStates: new Set(),
      differing: new Set(),
      centre: machine.initial ?? 0,
      isRelated: false,
    }),
    [machine],
  );
  return <CounterpartGraph {...{ counterpart, taken }} />;
}
