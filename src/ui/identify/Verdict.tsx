import { useMemo, type ReactNode } from 'react';
import type { Finding } from '../../explain/identify/findings';
import { Banner } from '../shared/controls/Banner';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import type { Running } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { SEARCHING } from './jobs';

const TONES = { found: 'good', none: 'info', unknown: 'warning' } as const;

interface VerdictProps<Value> {
  readonly job: Running<Value>;
  readonly findingOf: (value: Value) => Finding;
  /** Buttons for where to go from here. */
  readonly children?: ReactNode;
}

/** A search's result in plain words, or else what has become of its job. */
export function Verdict<Value>({ job, findingOf, children }: VerdictProps<Value>): ReactNode {
  const { outcome } = job;
  const finding = useMemo(
    () => (outcome?.status === 'done' ? findingOf(outcome.value) : undefined),
    [outcome, findingOf],
  );
  if (!finding) return <JobBanner job={job} doing={SEARCHING} />;
  const actions = (
    <span className="row small">
      {finding.isOutOfTime && <LongerButton job={job} />}
      {children}
    </span>
  );
  return (
    <Banner tone={TONES[finding.kind]} actions={actions}>
      <Prose text={finding.text} />
    </Banner>
  );
}
