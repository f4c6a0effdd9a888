import { useMemo, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import type { Aligned, Witness } from '../../core/check/witness';
import { explainDifferences, exposingRuns } from '../../explain/check/verdict';
import { Prose } from '../shared/Prose';
import { RunsView } from '../stepper/ExhibitView';
import { useCompiledMachine } from '../stores/document';
import { spotlightOnTrace, useShine } from '../stores/spotlight';
import { GENERATED } from './check-store';
import { addTests } from './suite-actions';
import { WitnessGraph } from './WitnessGraph';

const MOST_SENTENCES = 4;

interface WitnessViewProps {
  readonly problem: Problem;
  readonly witness: Witness;
  readonly suite: string;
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
      </div>
      <div className="witness-actions row">
        <button
          className="primary"
          disabled={suite === GENERATED}
          onClick={() => addTests(suite, problem, [exposingTest])}
        >
          Add this test
        </button>
        {children}
      </div>
    </>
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
      <Prose text={sentences.slice(0, MOST_SENTENCES).flatMap((sentence) => [...sentence, ' '])} />
      {sentences.length > MOST_SENTENCES && `And ${sentences.length - MOST_SENTENCES} more.`}
    </p>
  );
}
