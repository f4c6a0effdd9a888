import { useState, type ReactNode } from 'react';
import { distinct } from '../../core/collections';
import { partsOf } from '../../core/machine/components';
import { isChangeOf } from '../../core/machine/edit';
import type { Machine, MachineTransition } from '../../core/machine/model';
import type { PlantedFault } from '../../formats/document/setup';
import { Select } from '../shared/controls/Select';
import { shortened } from '../shared/prose/labels';
import { useMachine } from '../stores/document';
import { select, useSelection } from '../stores/selection';
import { changeImplementation, useSetup } from '../stores/setup';
import { ChoosingField } from './Choosers';
import { FaultyCopy } from './FaultyCopy';
import type { Subject } from './use-implementation';

const LONGEST_OPTION = 40;

/** A transition is picked on the graph, or from the lists, and is then given a wrong output or target. */
export function Planting({ subject }: { subject: Subject }): ReactNode {
  const machine = useMachine();
  const { planted } = useSetup().implementation;
  const transition = usePickedTransition();
  return (
    <>
      <div className="setup stack">
        <div className="row">
          <p className="grow muted">
            Click a transition of the machine, and change what it does in the copy.
          </p>
          <button
            disabled={planted.length === 0}
            onClick={() => changeImplementation({ planted: [] })}
          >
            Remove all faults
          </button>
        </div>
        {transition && <FaultForm key={transition.id} transition={transition} />}
        <ChoosingField subject={subject} />
      </div>
      {subject.visible && machine.states.length > 0 && <FaultyCopy machine={subject.visible} />}
    </>
  );
}

/** The last one that was selected, or that leaves the selected state. */
function usePickedTransition(): MachineTransition | undefined {
  const { transitions } = useMachine();
  const selection = useSelection();
  const picked =
    transitions.find(({ id }) => selection.transitions.includes(id)) ??
    transitions.find(({ from }) => selection.states.includes(from));
  const [last, setLast] = useState(picked?.id);
  if (picked && picked.id !== last) setLast(picked.id);
  return transitions.find(({ id }) => id === (picked?.id ?? last)) ?? transitions.at(0);
}

function FaultForm({ transition }: { transition: MachineTransition }): ReactNode {
  const machine = useMachine();
  const { states, transitions } = machine;
  const { planted } = useSetup().implementation;
  const { from, input } = transition;
  const isHere = (one: PlantedFault): boolean => isChangeOf(one, transition);
  const hasAlternatives = (one: MachineTransition): boolean =>
    transitions.some(
      (other) => other !== one && other.from === one.from && other.input === one.input,
    );
  const was = hasAlternatives(transition)
    ? { output: transition.output, to: transition.to }
    : undefined;
  const { output, to } = planted.find(isHere) ?? transition;
  const plant = (change: Partial<PlantedFault>): void => {
    const fault = { from, input, output, to, was, ...change };
    const isFault = fault.output !== transition.output || fault.to !== transition.to;
    changeImplementation({
      planted: [...planted.filter((one) => !isHere(one)), ...(isFault ? [fault] : [])],
    });
  };
  const pickFrom = (state: number): void =>
    select({
      transitions: transitions
        .filter((one) => one.from === state)
        .slice(0, 1)
        .map(({ id }) => id),
    });
  const stateOptions = (some: Machine['states']): [number, string][] =>
    some.map(({ id, name }) => [id, shortened(name, LONGEST_OPTION)]);
  const labelOf = (one: MachineTransition): string =>
    shortened(hasAlternatives(one) ? `${one.input} / ${one.output}` : one.input, LONGEST_OPTION);
  const parts = machine.components && partsOf(machine);
  const targets = states.filter(({ id }) => parts?.get(id) === parts?.get(from));

  return (
    <div className="row fault-form">
      In
      <Select aria-label="State" value={from} options={stateOptions(states)} onChange={pickFrom} />
      on
      <Select
        aria-label="Input"
        value={transition.id}
        options={transitions
          .filter((one) => one.from === from)
          .map((one) => [one.id, labelOf(one)])}
        onChange={(id) => select({ transitions: [id] })}
      />
      <span className="field">
        it answers
        <input
          aria-label="Output of the copy"
          list="planted-outputs"
          className={output === transition.output ? '' : 'error'}
          value={output}
          onChange={({ target }) => plant({ output: target.value })}
        />
      </span>
      <datalist id="planted-outputs">
        {distinct(transitions.map((one) => one.output)).map((one) => (
          <option key={one} value={one} />
        ))}
      </datalist>
      <span className="field">
        and goes to
        <Select
          aria-label="Target in the copy"
          className={to === transition.to ? '' : 'error'}
          value={to}
          options={stateOptions(targets)}
          onChange={(state) => plant({ to: state })}
        />
      </span>
      {planted.some(isHere) && (
        <button
          className="quiet"
          onClick={() => plant({ output: transition.output, to: transition.to })}
        >
          Mend
        </button>
      )}
    </div>
  );
}
