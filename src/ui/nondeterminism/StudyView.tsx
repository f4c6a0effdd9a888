import type { ReactNode } from 'react';
import { figure } from '../../explain/text';
import type { Studied } from '../../workers/jobs/nfsm';
import { UnmetBanner } from '../remedies/UnmetBanner';
import { Banner } from '../shared/controls/Banner';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import { valueOf, type Running } from '../shared/jobs/use-long-job';

interface StudyViewProps<Value> {
  readonly job: Running<Studied<Value>>;
  readonly subject: string;
  readonly children: (value: Value) => ReactNode;
}

/** The result of a study, or why there is none. */
export function StudyView<Value>({ job, subject, children }: StudyViewProps<Value>): ReactNode {
  const result = valueOf(job);
  if (result && 'value' in result) return children(result.value);
  return (
    <div className="analysis">
      {!result ? (
        <JobBanner job={job} doing="Searching…" />
      ) : 'unmet' in result ? (
        <UnmetBanner subject={subject} unmet={result.unmet} />
      ) : 'limit' in result ? (
        <Banner tone="warning">
          {subject} takes at most {figure(result.limit)} states. Generate takes more.
        </Banner>
      ) : (
        <Banner tone="warning" actions={<LongerButton job={job} />}>
          The budget ended before there was an answer.
        </Banner>
      )}
    </div>
  );
}
