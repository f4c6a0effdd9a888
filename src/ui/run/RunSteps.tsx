import { useMemo, type ReactNode } from 'react';
import { range } from '../../core/collections';
import { resultOf, type RunReport, type TestList } from '../../core/execute/run';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Machine } from '../../core/machine/model';
import { comparisonWalkthrough } from '../../explain/execute/comparison';
import { nameFailure } from '../../explain/execute/run';
import { figure } from '../../explain/text';
import { counterpartByName } from '../graph/counterpart';
import { CounterpartGraph } from '../graph/CounterpartGraph';
import { Stepper } from '../stepper/Stepper';
import { useSteps } from '../stepper/use-steps';
import { compiled } from '../stores/document';
import { useShine } from '../stores/spotlight';
import { spotlightOnRun, transitionsAnswering } from '../stores/spotlight-on';
import { useCompiledMachine, useTested } from '../stores/tested';
import { useRunView } from './run-view';

interface RunStepsProps {
  readonly tests: TestList;
  readonly report: RunReport;
  /** The implementation, if it can be seen. */
  readonly actual?: Machine;
}

export function RunSteps(props: RunStepsProps): ReactNode {
  const { failures, reached, unanswered } = props.report;
  const firstRun = (): number | undefined =>
    range(Math.min(reached, unanswered.length + 1)).find((one) => unanswered[one] !== one);
  const test = useRunView((view) => view.test) ?? failures.at(0)?.test ?? firstRun();
  if (test === undefined) return <p className="loading muted">No test has run yet.</p>;
  return <TestSteps key={test} {...props} test={test} />;
}

/** The transitions that a machine takes, and the states that it is in. It stays where it lacks one. */
function courseOf(
  machine: CompiledMachine,
  inputs: readonly string[],
  outputs: readonly string[],
): { taken: number[]; states: string[] } {
  const taken = transitionsAnswering(machine, inputs, outputs);
  const states = [machine.initial, ...taken.map((transition) => machine.target[transition])];
  return {
    taken,
    states: range(inputs.length + 1).map(
      (place) => machine.names.states[states[Math.min(place, taken.length)]],
    ),
  };
}

function TestSteps({ tests, report, actual, test }: RunStepsProps & { test: number }): ReactNode {
  const [open, machine] = [useTested(), useCompiledMachine()];
  const counterpart = useMemo(() => actual && counterpartByName(actual, open), [actual, open]);
  const { walkthrough, specified, followed } = useMemo(() => {
    const named = nameFailure(tests, report.outputs, resultOf(tests, report, test));
    const specified = courseOf(machine, named.inputs, named.expected);
    const followed = actual && courseOf(compiled(actual), named.inputs, named.observed);
    const states = {
      specified: specified.states,
      actual: counterpart?.isRelated ? followed?.states : undefined,
    };
    return {
      specified,
      followed,
      walkthrough: comparisonWalkthrough({
        ...named,
        ...states,
        title: `Test ${figure(test + 1)}`,
      }),
    };
  }, [tests, report, test, machine, actual, counterpart]);
  const steps = useSteps(walkthrough);
  const { index } = steps;
  useShine(
    useMemo(
      () => spotlightOnRun(machine, specified.taken.slice(0, index), Math.max(0, index - 1)),
      [machine, specified, index],
    ),
  );
  const taken = useMemo(() => followed?.taken.slice(0, index), [followed, index]);
  return (
    <>
      {counterpart ? (
        <CounterpartGraph counterpart={counterpart} taken={taken} />
      ) : (
        <div
          className="stage grow secret"
          role="img"
          aria-label="The implementation is a black box"
        >
          ?
        </div>
      )}
      <Stepper {...steps} />
    </>
  );
}
