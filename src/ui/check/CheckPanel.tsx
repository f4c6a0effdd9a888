import { useMemo, type ReactNode } from 'react';
import type { CheckResult } from '../../workers/jobs/check';
import { coreRunner } from '../../workers/runners';
import { JobBanner } from '../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { memoised } from '../shared/memoised';
import { currentRevision } from '../stores/baseline';
import { boundOf, requestOf } from '../stores/bound';
import { useSettings } from '../stores/document';
import { SpotlightPaused } from '../stores/spotlight';
import { GENERATED, useSuiteText } from '../stores/suites';
import { useCompiledMachine } from '../stores/tested';
import { useCheckView, useChosenSuite, useTrustsRest } from './check-store';
import './check.css';
import { CheckControls } from './CheckControls';
import { Evidence } from './Evidence';
import { SuiteEditor } from './SuiteEditor';
import { VerdictBanner } from './VerdictBanner';

const runner = coreRunner();

export function CheckPanel(): ReactNode {
  const [machine, settings, suite] = [useCompiledMachine(), useSettings(), useChosenSuite()];
  const text = useSuiteText(suite);
  const isEditing = useCheckView((view) => view.isEditing);
  const trustsRest = useTrustsRest();
  const task = useMemo((): LongJob<CheckResult> => {
    const bound = trustsRest ? { extra: 0 } : boundOf(machine, settings);
    const source = suite === GENERATED ? requestOf(machine, settings) : { text, ...bound };
    const revision = trustsRest ? currentRevision() : undefined;
    return (api, seconds, report) => api.check(machine, source, seconds, report, revision);
  }, [machine, settings, suite, text, trustsRest]);
  const job = useLongJob(runner, task);
  const result = valueOf(job);
  const shown = job.outcome && !result ? undefined : job.latest;
  const checked = shown && 'problem' in shown ? shown : undefined;
  return (
    <div className="check-panel stack scroll grow">
      <div className="work-head stack">
        <CheckControls suite={suite} checked={result && checked} isEditing={isEditing} />
        {isEditing && suite !== GENERATED && (
          <SuiteEditor key={suite} suite={suite} errors={(result && checked?.errors) ?? []} />
        )}
        <div className="verdict">
          {result ? (
            <VerdictBanner result={result} job={job} />
          ) : (
            <JobBanner job={job} doing="Checking…" />
          )}
        </div>
      </div>
      {shown && !('reason' in shown) && (
        <div className={`suite-views stack grow ${result ? '' : 'stale'}`} inert={!result}>
          <SpotlightPaused value={!result}>
            <Evidence key={keyOf(shown)} result={shown} suite={suite} />
          </SpotlightPaused>
        </div>
      )}
    </div>
  );
}

let results = 0;

/** A key that starts the views afresh for each result. */
const keyOf = memoised<object, number>(() => ++results);
