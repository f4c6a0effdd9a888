import type { ReactNode } from 'react';
import { explainIncident } from '../../explain/execute/incident';
import { costInWords, explainPass, explainRun } from '../../explain/execute/run';
import { diagnoseAfterRun } from '../diagnose/diagnose-store';
import type { Subject } from '../implementation/use-implementation';
import { Banner } from '../shared/controls/Banner';
import { Prose } from '../shared/prose/Prose';
import { runSession, stepThrough, type RunResults } from './run-store';

export function RunOutcome({
  results,
  subject,
  suite,
}: {
  results: RunResults;
  subject: Subject;
  suite: string;
}): ReactNode {
  const { tests, report, promise } = results;
  const isCancelled = runSession.useState(({ status }) => status === 'cancelled');
  if (!tests || !report) return <Banner tone="info">Cancelled.</Banner>;
  const { failures, incident, passed, cost } = report;
  const total = tests.ends.length;
  const { source } = subject;
  const actions = failures.length > 0 && (
    <>
      <button onClick={() => stepThrough(failures[0].test)}>See why</button>
      <button disabled={!source} onClick={() => source && diagnoseAfterRun(source, suite)}>
        Find the fault
      </button>
    </>
  );
  const tone = failures.length > 0 || incident ? 'error' : passed === total ? 'good' : 'warning';
  return (
    <Banner tone={tone} actions={actions}>
      {isCancelled && 'Cancelled. '}
      {incident && (
        <p>
          <Prose text={explainIncident(tests.specification.names.inputs, incident)} />
        </p>
      )}
      <Prose text={explainRun(report, total)} />{' '}
      {passed === total && <Prose text={explainPass(tests, report, promise)} />}
      <p className="small">It took {costInWords(cost)}.</p>
    </Banner>
  );
}
