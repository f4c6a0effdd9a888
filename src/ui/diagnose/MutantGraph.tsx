import { useMemo, type ReactNode } from 'react';
import type { Diagnosis } from '../../core/diagnose/diagnose';
import type { Hypothesis } from '../../core/diagnose/fitting';
import { withChanges } from '../../core/machine/edit';
import { transitionAt } from '../../core/machine/mealy';
import { counterpartByName } from '../graph/counterpart';
import { CounterpartGraph } from '../graph/CounterpartGraph';
import { useMachine } from '../stores/document';
import { useTested } from '../stores/tested';

/** The open machine with a hypothesis's faults drawn in. */
export function MutantGraph({
  diagnosis: { mealy, names, components },
  hypothesis,
}: {
  diagnosis: Diagnosis;
  hypothesis: Hypothesis;
}): ReactNode {
  const [drawn, tested] = [useMachine(), useTested()];
  const open = components ? drawn : tested;
  const counterpart = useMemo(() => {
    const changes = hypothesis.map(({ cell, output, target }) => {
      const { state, input } = transitionAt(mealy, cell);
      const [from, to] = [open.states[state].id, open.states[target].id];
      const was = {
        output: names.outputs[mealy.output[cell]],
        to: open.states[mealy.next[cell]].id,
      };
      return { from, input: names.inputs[input], output: names.outputs[output], to, was };
    });
    return counterpartByName(withChanges(open, changes), open);
  }, [open, mealy, names, hypothesis]);
  return <CounterpartGraph counterpart={counterpart} />;
}
