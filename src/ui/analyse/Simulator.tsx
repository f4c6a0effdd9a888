import { useMemo, type ReactNode } from 'react';
import { create } from 'zustand';
import { groupBy } from '../../core/collections';
import { transitionsFrom, type CompiledMachine } from '../../core/machine/compile';
import type { State } from '../../core/machine/mealy';
import type { RunsExhibit } from '../../explain/step';
import { counted, type Text } from '../../explain/text';
import { writeSymbol } from '../../formats/symbols';
import { editSuite } from '../check/check-store';
import { SequenceForm } from '../shared/controls/SequenceForm';
import { shown } from '../shared/prose/labels';
import { StateName } from '../shared/prose/Prose';
import { notAnInput, splitInputs } from '../shared/prose/split-inputs';
import { RunsView } from '../stepper/ExhibitView';
import { onOtherDocument } from '../stores/document';
import { useBuilt } from '../stores/product';
import { clearSelection } from '../stores/selection';
import { spotlightOnRun, useShine } from '../stores/spotlight';
import { addTest, OWN_SUITE, useSuiteText } from '../stores/suites';
import { useCompiledMachine } from '../stores/tested';
import { Hops } from '../system/Hops';
import { ProductGraph } from '../system/ProductGraph';
import { replay, stateAtEnd, type Move } from './run';

/** The run lasts while other tabs are looked at, and ends with its document. */
const useRun = create<{ moves: readonly Move[] }>(() => ({ moves: [] }));
onOtherDocument(() => useRun.setState({ moves: [] }));

export function Simulator(): ReactNode {
  const machine = useCompiledMachine();
  const wanted = useRun((run) => run.moves);
  const built = useBuilt();
  const taken = useLitRun(machine, wanted, built !== undefined);
  const moves = wanted.slice(0, taken.length);
  const setMoves = (next: readonly Move[]): void => {
    clearSelection();
    useRun.setState({ moves: next });
  };
  const state = stateAtEnd(machine, taken);
  const kept = useSuiteText(OWN_SUITE)
    .split('\n')
    .filter((line) => /^\s*[^\s#]/.test(line));
  const line = moves.map(({ input }) => writeSymbol(input)).join(' ');
  return (
    <div className="stack scroll grow simulator">
      <div className="analysis">
        <p className="narration" role="status">
          The machine is in <StateName name={machine.names.states[state]} />. Apply an input:
        </p>
        <InputButtons
          machine={machine}
          state={state}
          onMove={(move) => setMoves([...moves, move])}
        />
        <TypedInputs machine={machine} moves={moves} onMoves={setMoves} />
        {taken.length > 0 && <RunsView runs={runOf(machine, taken)} />}
        {built && <Hops key={line} built={built} taken={taken} />}
        <div className="row">
          <button disabled={!line} onClick={() => setMoves(moves.slice(0, -1))}>
            Back
          </button>
          <button disabled={!line} onClick={() => setMoves([])}>
            Reset
          </button>
          <button disabled={!line || kept.includes(line)} onClick={() => addTest(OWN_SUITE, line)}>
            Keep as a test
          </button>
          {kept.length > 0 && (
            <span className="muted" role="status">
              “{OWN_SUITE}” has {counted(kept.length, 'test')}
              {kept.includes(line) && ', this one among them'}.
            </span>
          )}
          {kept.length > 0 && (
            <button onClick={() => editSuite(OWN_SUITE)}>See and check them</button>
          )}
        </div>
      </div>
      {built && <ProductGraph machine={built.machine} taken={taken} />}
    </div>
  );
}

/** In a system, the hops light the way. */
function useLitRun(
  machine: CompiledMachine,
  moves: readonly Move[],
  isSystem: boolean,
): readonly number[] {
  const taken = useMemo(() => replay(machine, moves), [machine, moves]);
  useShine(
    useMemo(
      () => (isSystem ? undefined : spotlightOnRun(machine, taken, Math.max(0, taken.length - 1))),
      [machine, taken, isSystem],
    ),
  );
  return taken;
}

function runOf(
  { names, input, output, target }: CompiledMachine,
  taken: readonly number[],
): RunsExhibit {
  const row = (
    label: string,
    list: readonly string[],
    column: Int32Array,
  ): { label: string[]; symbols: string[] } => ({
    label: [label],
    symbols: taken.map((transition) => list[column[transition]]),
  });
  const rows = [
    row('input', names.inputs, input),
    row('output', names.outputs, output),
    row('state', names.states, target),
  ];
  return { kind: 'runs', rows, caret: taken.length };
}

function InputButtons(props: {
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

function TypedInputs(props: {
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
