import { useMemo, type ReactNode } from 'react';
import type { Machine } from '../../core/machine/model';
import { explainChanges } from '../../explain/execute/changes';
import { counted } from '../../explain/text';
import { counterpartByName } from '../graph/counterpart';
import { CounterpartGraph } from '../graph/CounterpartGraph';
import { Prose } from '../shared/prose/Prose';
import { useMachine } from '../stores/document';
import { useTested } from '../stores/tested';

const MOST_SENTENCES = 4;

/** Another machine, drawn over the open one, with its differences in words. */
export function FaultyCopy({ machine }: { machine: Machine }): ReactNode {
  const [drawn, tested] = [useMachine(), useTested()];
  const open = machine.components ? drawn : tested;
  const counterpart = useMemo(() => counterpartByName(machine, open), [machine, open]);
  const changed = counterpart.machine.transitions.filter(({ id }) => counterpart.differing.has(id));
  return (
    <>
      <CounterpartGraph counterpart={counterpart} />
      {changed.length > 0 && (
        <p className="witness-notes differences">
          <Prose
            text={explainChanges(open, counterpart.machine, changed.slice(0, MOST_SENTENCES))}
          />
          {changed.length > MOST_SENTENCES &&
            ` And ${counted(changed.length - MOST_SENTENCES, 'more difference')}.`}
        </p>
      )}
    </>
  );
}
