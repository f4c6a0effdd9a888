import { useMemo, type ReactNode } from 'react';
import type { Aligned } from '../../core/check/refute/witness';
import { counterpartOf } from '../graph/counterpart';
import { CounterpartGraph } from '../graph/CounterpartGraph';
import { useTested } from '../stores/tested';

export function WitnessGraph({ machine }: { machine: Aligned }): ReactNode {
  const open = useTested();
  return (
    <CounterpartGraph counterpart={useMemo(() => counterpartOf(machine, open), [machine, open])} />
  );
}
