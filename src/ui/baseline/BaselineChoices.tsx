import type { ReactNode } from 'react';
import type { Machine } from '../../core/machine/model';
import { matchedByName } from '../../core/retest/changes';
import { MachinePicker } from '../documents/MachinePicker';
import { Dialog } from '../shared/controls/Dialog';
import { setBaseline, useBaseline } from '../stores/baseline';
import { useMachine } from '../stores/document';
import { openDialog } from '../stores/view';

function choose(baseline: Machine | undefined): void {
  setBaseline(baseline);
  openDialog(undefined);
}

export function BaselineChoices(): ReactNode {
  const machine = useMachine();
  return (
    <MachinePicker onPick={({ source }) => choose(matchedByName(source, machine))}>
      <button onClick={() => choose(machine)}>Mark the present machine</button> or take
    </MachinePicker>
  );
}

export function BaselineDialog(): ReactNode {
  const hasBaseline = useBaseline() !== undefined;
  return (
    <Dialog
      title="Baseline"
      description="The version that the implementation last passed. The graph shows what has changed since, and Generate can test only that. The states of an older file are matched by name."
    >
      <BaselineChoices />
      {hasBaseline && (
        <div className="row">
          <button onClick={() => choose(undefined)}>Remove the baseline</button>
        </div>
      )}
    </Dialog>
  );
}
