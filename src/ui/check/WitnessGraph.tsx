import { useMemo, type ReactNode } from 'react';
import type { Aligned } from '../../core/check/witness';
import { counterpartOf } from '../graph/counterpart';
import { CounterpartGraph } from '../graph/CounterpartGraph';
import { useMachine } from '../stores/document';

export function WitnessGraph({ machine }: { machine: Aligned }): ReactNode {
  const open = useMachine();
  return (
    <CounterpartGraph counterpart={useMemo(() => counterpartOf(machine, open), [machine, open])} />
  );
}
