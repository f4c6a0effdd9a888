import { useCallback, useMemo, type ReactNode } from 'react';
import { minimised } from '../../core/machine/remedies';
import { minimisationWalkthrough, type Minimisation } from '../../explain/minimisation';
import { counted, figure } from '../../explain/text';
import type { MinimisationResult } from '../../workers/jobs/analyse';
import { coreRunner } from '../../workers/runners';
import { openNondeterminism } from '../nondeterminism/nondeterminism-store';
import { Remedy } from '../remedies/Remedies';
import { UnmetBanner } from '../remedies/UnmetBanner';
import { Banner } from '../shared/controls/Banner';
import { JobView } from '../shared/jobs/JobView';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { StateName } from '../shared/prose/Prose';
import { Stepper } from '../stepper/Stepper';
import { useSteps } from '../stepper/use-steps';
import { editMachine } from '../stores/document';
import { useShine } from '../stores/spotlight';
import { useCompiledMachine } from '../stores/tested';

const runner = coreRunner();
const MOST_GROUPS = 150;
const MOST_STATES_IN_A_GROUP = 80;

export function Minimising(): ReactNode {
  const machine = useCompiledMachine();
  const job = useCallback<CoreJob<MinimisationResult>>(
    (api) => api.minimisation(machine),
    [machine],
  );
  return (
    <JobView outcome={useCoreJob(runner, job)}>
      {(result) =>
        'unmet' in result ? (
          <div className="analysis">
            <UnmetBanner subject="Minimising" unmet={result.unmet}>
              <Remedy label="Minimise by traces…" onClick={() => openNondeterminism('observable')}>
                Takes the machine as it is.
              </Remedy>
            </UnmetBanner>
          </div>
        ) : (
          <Steps subject={result} />
        )
      }
    </JobView>
  );
}

function Steps({ subject }: { subject: Minimisation }): ReactNode {
  const walkthrough = useMemo(() => minimisationWalkthrough(subject), [subject]);
  const steps = useSteps(walkthrough);
  const { step } = steps;
  useShine(useMemo(() => ({ states: step.states }), [step]));
  const [before, after] = [
    subject.mealy.stateCount,
    new Set(subject.reachable.map((s) => subject.refinement.blockOf[s])).size,
  ];
  const concerned = new Set(step.states);
  const groups =
    step.groups.length > MOST_GROUPS
      ? step.groups.filter(([state]) => concerned.has(state))
      : step.groups;
  return (
    <>
      <div className="analysis scroll grow" tabIndex={0}>
        {after === before ? (
          <Banner tone="good">
            The machine is minimal. Step through to see what tells its states apart.
          </Banner>
        ) : (
          <Banner
            tone="warning"
            actions={<button onClick={() => editMachine(minimised)}>Minimise</button>}
          >
            The same behaviour needs only {counted(after, 'state')} instead of {figure(before)}.
          </Banner>
        )}
        <h3>{counted(step.groups.length, 'group')} at this step</h3>
        <ul className="groups">
          {groups.slice(0, MOST_GROUPS).map((group) => (
            <li key={group[0]} aria-current={concerned.has(group[0])}>
              {group.slice(0, MOST_STATES_IN_A_GROUP).map((state) => (
                <StateName key={state} name={subject.names.states[state]} />
              ))}
              {group.length > MOST_STATES_IN_A_GROUP &&
                `and ${figure(group.length - MOST_STATES_IN_A_GROUP)} more`}
            </li>
          ))}
        </ul>
      </div>
      <Stepper {...steps} />
    </>
  );
}
