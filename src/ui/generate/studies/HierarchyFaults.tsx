/** One faulty machine against all levels: a mutant that survived, or one of the user's. */
import { useMemo, useState, type ReactNode } from 'react';
import type { Detection, Survivor } from '../../../core/check/score/hierarchy';
import { type DrawnMutant } from '../../../core/check/score/hierarchy';
import type { Mutant } from '../../../core/check/score/mutants';
import { type FaultClass } from '../../../core/check/score/mutants';
import type { Suite } from '../../../core/generate/generate';
import { FAULT_CLASS_NAMES } from '../../../explain/check/measures';
import { explainDifference, type Compared } from '../../../explain/difference';
import { explainDetections } from '../../../explain/hierarchy';
import type { Trial } from '../../../workers/jobs/study';
import { coreRunner } from '../../../workers/runners';
import { WitnessGraph } from '../../check/WitnessGraph';
import { WitnessView, Differences } from '../../check/WitnessView';
import { MachinePicker } from '../../documents/MachinePicker';
import { LabelledNumber } from '../../shared/controls/NumberField';
import { JobView } from '../../shared/jobs/JobView';
import { useCoreJob, type CoreJob } from '../../shared/jobs/use-job';
import { Prose } from '../../shared/prose/Prose';
import { useSettings } from '../../stores/document';
import { useCompiledMachine } from '../../stores/tested';

const runner = coreRunner();

export interface Opened {
  readonly kind: string;
  readonly level: number;
  readonly mutants: readonly Mutant[];
}

export function SurvivorView(props: {
  suite: Suite;
  opened: Opened;
  onBack: () => void;
}): ReactNode {
  const { suite, opened, onBack } = props;
  const settings = useSettings();
  const [index, setIndex] = useState(0);
  const job = useMemo((): CoreJob<Survivor> => {
    const { kind, level, mutants } = opened;
    const request = { ...settings, options: { ...settings.options, identifiers: kind } };
    return (api) => api.openSurvivor(suite.specification, request, level, mutants[index]);
  }, [suite, settings, opened, index]);
  return (
    <JobView outcome={useCoreJob(runner, job)}>
      {({ problem, witness, detections }) => (
        <div className="stack scroll grow">
          <p className="detections">
            This machine passes level {opened.level}. <Detections detections={detections} />
          </p>
          <WitnessView {...{ problem, witness }}>
            <button onClick={onBack}>Back to the plot</button>
            <button
              disabled={opened.mutants.length === 1}
              onClick={() => setIndex((index + 1) % opened.mutants.length)}
            >
              Show another machine
            </button>
          </WitnessView>
        </div>
      )}
    </JobView>
  );
}

interface MutantViewProps {
  readonly suite: Suite;
  readonly faultClass: FaultClass;
  readonly onBack: () => void;
}

export function MutantView({ suite, faultClass, onBack }: MutantViewProps): ReactNode {
  const settings = useSettings();
  const [extra, setExtra] = useState(1);
  const [seed, setSeed] = useState(1);
  const job = useMemo(
    (): CoreJob<DrawnMutant | undefined> => (api) =>
      api.openMutant(suite, settings, { faultClass, extra, seed }),
    [suite, settings, faultClass, extra, seed],
  );
  return (
    <div className="stack scroll grow">
      <div className="view-actions row small">
        <button onClick={onBack}>Back to the plot</button>
        <LabelledNumber label="States to split" value={extra} min={0} max={9} onChange={setExtra} />
        <LabelledNumber label="Seed" value={seed} min={0} max={2 ** 31 - 1} onChange={setSeed} />
        <span className="muted">Faults: {FAULT_CLASS_NAMES[faultClass]}</span>
      </div>
      <JobView outcome={useCoreJob(runner, job)}>
        {(mutant) =>
          mutant ? (
            <>
              <WitnessGraph machine={mutant.machine} />
              <div className="witness-notes" role="status">
                <Differences problem={suite} machine={mutant.machine} />
                <p>
                  {mutant.detections.length === 0 && 'It happens to behave as the machine does.'}
                  <Detections detections={mutant.detections} />
                </p>
              </div>
            </>
          ) : (
            <p className="list-intro">The machine is too small for these faults.</p>
          )
        }
      </JobView>
    </div>
  );
}

export function OwnFaultyMachine({ suite }: { suite: Suite }): ReactNode {
  const [machine, settings] = [useCompiledMachine(), useSettings()];
  const [other, setOther] = useState<Compared>();
  const job = useMemo(
    (): CoreJob<Trial> | undefined =>
      other && ((api) => api.trial(machine, suite.specification, settings, other.machine)),
    [machine, suite, settings, other],
  );
  const outcome = useCoreJob(runner, job);
  return (
    <>
      <MachinePicker onPick={setOther}>Try a faulty machine of your own:</MachinePicker>
      {other && (
        <JobView outcome={outcome}>
          {({ difference, detections }) => (
            <p role="status">
              <Prose
                text={explainDifference(difference, [{ name: 'this machine', machine }, other])}
              />{' '}
              <Detections detections={detections} />
            </p>
          )}
        </JobView>
      )}
    </>
  );
}

function Detections({ detections }: { detections: readonly Detection[] }): ReactNode {
  return detections.length > 0 && <Prose text={explainDetections(detections)} />;
}
