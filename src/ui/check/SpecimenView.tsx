import { useMemo, type ReactNode } from 'react';
import type { Specimen } from '../../core/check/reduction/specimen';
import { specimenRuns } from '../../explain/check/reduction';
import { writeWord } from '../../formats/symbols';
import { FaultyCopy } from '../implementation/FaultyCopy';
import { RunsView } from '../stepper/ExhibitView';
import { runTestsOn } from '../stores/setup';
import { useShine } from '../stores/spotlight';
import { spotlightOnRun, transitionsAnswering } from '../stores/spotlight-on';
import { addTest } from '../stores/suites';
import { useCompiledMachine } from '../stores/tested';
import { FaultActions } from './FaultActions';

interface SpecimenViewProps {
  readonly specimen: Specimen;
  /** The suite that the test can be added to. */
  readonly suite?: string;
  /** Further actions. */
  readonly children?: ReactNode;
}

export function SpecimenView({ specimen, suite, children }: SpecimenViewProps): ReactNode {
  const machine = useCompiledMachine();
  const { inputs, observed } = specimen;
  useShine(
    useMemo(
      () =>
        spotlightOnRun(machine, transitionsAnswering(machine, inputs, observed), inputs.length - 1),
      [machine, inputs, observed],
    ),
  );
  return (
    <>
      <FaultyCopy machine={specimen.machine} />
      <div className="witness-notes stack">
        <h3>The shortest test that shows it</h3>
        <RunsView runs={specimenRuns(specimen)} />
      </div>
      <FaultActions
        suite={suite}
        onAdd={(name) => addTest(name, writeWord(inputs))}
        onRun={() => runTestsOn('the machine from Check', specimen.machine)}
      >
        {children}
      </FaultActions>
    </>
  );
}
