import { useMemo, type ReactNode } from 'react';
import { create } from 'zustand';
import type { CompiledMachine } from '../../core/machine/compile';
import type { RunsExhibit } from '../../explain/step';
import { counted } from '../../explain/text';
import { writeSymbol } from '../../formats/symbols';
import { editSuite } from '../check/check-store';
import { StateName } from '../shared/prose/Prose';
import { RunsView } from '../stepper/ExhibitView';
import { onOtherDocument } from '../stores/document';
import { useBuilt } from '../stores/product';
import { clearSelection } from '../stores/selection';
import { useShine } from '../stores/spotlight';
import { spotlightOnRun, stateAtEnd } from '../stores/spotlight-on';
import { addTest, OWN_SUITE, useSuiteText } from '../stores/suites';
import { useCompiledMachine } from '../stores/tested';
import { Hops } from '../system/Hops';
import { ProductGraph } from '../system/ProductGraph';
import { replay, type Move } from './run';
import { InputButtons, TypedInputs } from './SimulatorInputs';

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
      () => (isSystem ? undefined : spotlightOnRun(machine, taken)),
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
