import { useMemo, useState, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import { documentOf, type Aligned, type Witness } from '../../core/check/refute/witness';
import { explainMasking } from '../../explain/check/masking';
import { explainDifferences, exposingRuns } from '../../explain/check/verdict';
import { Prose, Sentences } from '../shared/prose/Prose';
import { ExhibitView, RunsView } from '../stepper/ExhibitView';
import { runTestsOn } from '../stores/setup';
import { useShine } from '../stores/spotlight';
import { spotlightOnTrace } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';
import { FaultActions } from './FaultActions';
import { addTests } from './suite-actions';
import { WitnessGraph } from './WitnessGraph';

const MOST_SENTENCES = 4;

interface WitnessViewProps {
  readonly problem: Problem;
  readonly witness: Witness;
  /** The suite that the exposing test can be added to. */
  readonly suite?: string;
  /** Further actions. */
  readonly children?: ReactNode;
}

export function WitnessView({ problem, witness, suite, children }: WitnessViewProps): ReactNode {
  const machine = useCompiledMachine();
  const { exposingTest } = witness;
  useShine(
    useMemo(
      () => spotlightOnTrace(machine, { word: exposingTest, stressFrom: exposingTest.length - 1 }),
      [machine, exposingTest],
    ),
  );
  return (
    <>
      <WitnessGraph machine={witness} />
      <div className="witness-notes stack">
        <Differences problem={problem} machine={witness} />
        <h3>The shortest test that exposes it</h3>
        <RunsView runs={exposingRuns(problem, witness)} />
        <Masking problem={problem} witness={witness} />
      </div>
      <FaultActions
        suite={suite}
        onAdd={(name) => addTests(name, problem, [exposingTest])}
        onRun={() => runTestsOn('the faulty machine from Check', documentOf(witness))}
      >
        {children}
      </FaultActions>
    </>
  );
}

function Masking({ problem, witness }: { problem: Problem; witness: Witness }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const masking = useMemo(
    () => isOpen && explainMasking(problem, witness),
    [isOpen, problem, witness],
  );
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Why the tests miss it</summary>
      {masking && <Prose text={masking.text} />}
      {masking && masking.exhibit && <ExhibitView exhibit={masking.exhibit} />}
    </details>
  );
}

export function Differences({
  problem,
  machine,
}: {
  problem: Problem;
  machine: Aligned;
}): ReactNode {
  const sentences = explainDifferences(problem, machine);
  return (
    <p className="differences">
      <Sentences texts={sentences.slice(0, MOST_SENTENCES)} />
      {sentences.length > MOST_SENTENCES && `And ${sentences.length - MOST_SENTENCES} more.`}
    </p>
  );
}
