import { useMemo, useState, type ReactNode } from 'react';
import type { Difference } from '../../core/machine/difference';
import { differingRuns, explainDifference, type Compared } from '../../explain/difference';
import { coreRunner } from '../../workers/runners';
import { MachinePicker } from '../documents/MachinePicker';
import { Banner } from '../shared/Banner';
import { shortened } from '../shared/labels';
import { Prose } from '../shared/Prose';
import { useCoreJob, type CoreJob } from '../shared/use-job';
import { RunsView } from '../stepper/ExhibitView';
import { useCompiledMachine } from '../stores/document';
import { spotlightOnTrace, useShine } from '../stores/spotlight';
import { JobView } from './JobView';
import { UnmetBanner } from './UnmetBanner';

const runner = coreRunner();

export function CompareMachines(): ReactNode {
  const machine = useCompiledMachine();
  const [other, setOther] = useState<Compared>();
  const job = useMemo(
    (): CoreJob<Difference> | undefined =>
      other && ((api) => api.difference(machine, other.machine)),
    [machine, other],
  );
  const outcome = useCoreJob(runner, job);
  return (
    <div className="analysis scroll grow">
      <MachinePicker onPick={setOther}>Compare this machine with</MachinePicker>
      {other ? (
        <JobView outcome={outcome}>
          {(difference) => <Verdict difference={difference} other={other} />}
        </JobView>
      ) : (
        <p className="muted">
          Two machines are equivalent if they answer alike to every sequence. If they are not, you
          get a shortest test that shows it.
        </p>
      )}
    </div>
  );
}

function Verdict({ difference, other }: { difference: Difference; other: Compared }): ReactNode {
  const machine = useCompiledMachine();
  useShine(
    useMemo(() => {
      if (difference.kind !== 'different') return undefined;
      const word = difference.inputs.map((input) => machine.names.inputs.indexOf(input));
      return spotlightOnTrace(machine, { word, stressFrom: word.length - 1 });
    }, [machine, difference]),
  );
  if (difference.kind === 'unmet' && difference.side === 0)
    return <UnmetBanner subject="Comparing" unmet={difference} />;
  const sides = [{ name: 'this machine', machine }, other];
  return (
    <>
      <h3>Compared with {other.name}</h3>
      <Banner tone={difference.kind === 'equivalent' ? 'good' : 'warning'}>
        <Prose text={explainDifference(difference, sides)} />
      </Banner>
      {difference.kind === 'different' && (
        <RunsView
          runs={differingRuns(
            difference.inputs,
            sides.map(({ name }, side) => ({
              label: [shortened(name, 24)],
              symbols: difference.outputs[side],
            })),
          )}
        />
      )}
    </>
  );
}
