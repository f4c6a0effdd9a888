import type { ReactNode } from 'react';
import { groupBy } from '../../core/collections';
import { transitionsFrom, type CompiledMachine } from '../../core/machine/compile';
import type { State } from '../../core/machine/mealy';
import type { Text } from '../../explain/text';
import { SequenceForm } from '../shared/controls/SequenceForm';
import { shown } from '../shared/prose/labels';
import { notAnInput, splitInputs } from '../shared/prose/split-inputs';
import { stateAtEnd } from '../stores/spotlight-on';
import { replay, type Move } from './run';

export function InputButtons(props: {
  machine: CompiledMachine;
  state: State;
  onMove: (move: Move) => void;
}): ReactNode {
  const { machine, state, onMove } = props;
  const { names } = machine;
  const offered = groupBy(
    transitionsFrom(machine, state),
    (transition) => machine.input[transition],
  );
  return (
    <div className="row input-buttons" role="group" aria-label="Inputs">
      {names.inputs.flatMap((input, index) => {
        const choices = (offered.get(index) ?? []).map((t) => ({
          output: names.outputs[machine.output[t]],
          to: names.states[machine.target[t]],
        }));
        return (choices.length > 0 ? choices : [undefined]).map((choice, number) => (
          <button
            key={`${index} ${number}`}
            disabled={!choice}
            title={choice ? undefined : 'This state has no transition for it'}
            onClick={() => onMove({ input, choice })}
          >
            <code>
              {shown(input)}
              {choice && choices.length > 1 && ` / ${shown(choice.output)} → ${choice.to}`}
            </code>
          </button>
        ));
      })}
    </div>
  );
}

export function TypedInputs(props: {
  machine: CompiledMachine;
  moves: Move[];
  onMoves: (moves: Move[]) => void;
}): ReactNode {
  const { machine, moves, onMoves } = props;
  const apply = (typed: string): Text | undefined => {
    const { inputs, states } = machine.names;
    const { word, rest } = splitInputs(inputs, typed);
    if (rest !== '') return [notAnInput(rest)];
    const wanted = [...moves, ...word.map((input) => ({ input: inputs[input] }))];
    const taken = replay(machine, wanted);
    if (taken.length < wanted.length)
      return [
        `${states[stateAtEnd(machine, taken)]} has no transition on ${wanted[taken.length].input}.`,
      ];
    onMoves(wanted);
    return undefined;
  };
  return (
    <SequenceForm
      label="Inputs to apply"
      action="Apply"
      takesEmpty
      placeholder="Or type inputs, separated by spaces"
      onSubmit={apply}
    />
  );
}
