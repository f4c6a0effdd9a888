import type { ReactNode } from 'react';
import { removeInput, replaceTransitions } from '../../core/machine/edit';
import type { Machine } from '../../core/machine/model';
import type { Unmet } from '../../core/machine/properties';
import {
  completeWithChaos,
  completeWithLoops,
  completeWithSink,
  ERROR_OUTPUT,
  minimised,
  withoutUnreachable,
} from '../../core/machine/remedies';
import { openNondeterminism } from '../nondeterminism/nondeterminism-store';
import { shortened } from '../shared/prose/labels';
import { editMachine, stateNames, useMachine } from '../stores/document';

interface Edit {
  readonly label: string;
  readonly meaning: string;
  readonly apply: (machine: Machine) => Machine;
}

const COMPLETIONS: readonly Edit[] = [
  {
    label: 'Complete with loops',
    meaning:
      'A missing transition then means that the input is ignored: no output, and the state stays.',
    apply: completeWithLoops,
  },
  {
    label: 'Complete with a sink',
    meaning: `It then means a fatal error: the output "${ERROR_OUTPUT}", and a new state that is never left.`,
    apply: completeWithSink,
  },
  {
    label: 'Complete with “anything”',
    meaning: 'It then allows any output, and anything after it. Suites grow fast with that.',
    apply: completeWithChaos,
  },
];

function remediesFor(machine: Machine, { property, witness }: Unmet): readonly Edit[] {
  switch (witness.kind) {
    case 'missing': {
      const input = machine.inputs[witness.input];
      if (machine.transitions.some((transition) => transition.input === input)) return COMPLETIONS;
      const label = `Remove the input ${shortened(input ?? '', 16)}`;
      return [
        {
          label,
          meaning: 'No transition uses it.',
          apply: (current) => removeInput(current, input),
        },
        ...COMPLETIONS,
      ];
    }
    case 'unharmonised':
      return COMPLETIONS;
    case 'equivalent':
      return [
        { label: 'Minimise', meaning: 'Merges the states that behave alike.', apply: minimised },
      ];
    case 'unreachable':
      if (property === 'stronglyConnected') return [];
      return [
        {
          label: 'Remove unreachable states',
          meaning: 'No test can get to them.',
          apply: withoutUnreachable,
        },
      ];
    case 'conflict':
      return witness.transitions
        .flatMap((index) => machine.transitions[index] ?? [])
        .map(({ id, output, to }) => ({
          label: `Delete the one to ${shortened(stateNames(machine).get(to) ?? '', 16)} with ${shortened(output, 16)}`,
          meaning: '',
          apply: (current) => replaceTransitions(current, [id], []),
        }));
  }
}

/** Edits that would give the machine a property that it lacks. Like any edit, they can be undone. */
export function Remedies(unmet: Unmet): ReactNode {
  const machine = useMachine();
  if (unmet.property === 'observable') {
    return (
      <Remedy label="Make observable…" onClick={() => openNondeterminism('observable')}>
        Sets of states become states, and the traces stay the same.
      </Remedy>
    );
  }
  return remediesFor(machine, unmet).map(({ label, meaning, apply }, index) => (
    <Remedy key={index} label={label} onClick={() => editMachine(apply)}>
      {meaning}
    </Remedy>
  ));
}

interface RemedyProps {
  readonly label: string;
  readonly onClick: () => void;
  /** What it would mean. */
  readonly children: ReactNode;
}

export function Remedy({ label, onClick, children }: RemedyProps): ReactNode {
  return (
    <div className="remedy small">
      <button onClick={onClick}>{label}</button>
      <span>{children}</span>
    </div>
  );
}
