import { useCallback, type ReactNode } from 'react';
import { AUTO } from '../../core/generate/catalogue';
import type { Suite } from '../../core/generate/generate';
import { localFaults } from '../../core/system/local-faults';
import { fullBound, type System } from '../../core/system/system';
import { explainAddedStates } from '../../explain/system';
import { counted, roughly } from '../../explain/text';
import type { estimateJob } from '../../workers/jobs/generate';
import { coreRunner } from '../../workers/runners';
import { MOST_EXTRA_STATES } from '../generate/BoundField';
import { Banner } from '../shared/controls/Banner';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { Prose } from '../shared/prose/Prose';
import { changeSettings } from '../stores/document';
import { useCompiledMachine } from '../stores/tested';

const runner = coreRunner();

/** The two suites that allow for the global states that a local fault adds. */
export function SystemSuites({ system, suite }: { system: System; suite: Suite }): ReactNode {
  const machine = useCompiledMachine();
  const [states, bound] = [machine.names.states.length, fullBound(system)];
  const extra = bound - states;
  const job = useCallback<CoreJob<ReturnType<typeof estimateJob>>>(
    async (api) =>
      extra > MOST_EXTRA_STATES ? undefined : api.estimate(machine, { method: AUTO, extra }),
    [machine, extra],
  );
  const outcome = useCoreJob(runner, job);
  const estimate = outcome?.status === 'done' ? outcome.value : undefined;
  if (suite.guarantee === 'complete' && suite.maxStates >= bound) return null;
  const size = estimate
    ? `Its length is ${roughly(estimate.length)}${estimate.isTooLarge ? ', which is too large to build' : ', by estimate'}.`
    : outcome && 'It is too large to build.';
  return (
    <Banner tone="info">
      <div className="small">
        {extra > 0 && <Prose text={explainAddedStates(system, states)} />}
        <div className="remedy">
          {!suite.local && (
            <button onClick={() => changeSettings({ method: localFaults.id })}>
              Cover single local faults
            </button>
          )}
          <button
            disabled={!estimate || estimate.isTooLarge}
            onClick={() => changeSettings({ method: AUTO, extra })}
          >
            Cover all {counted(bound, 'state')}
          </button>
          <span>{size}</span>
        </div>
      </div>
    </Banner>
  );
}
