import type { ReactNode } from 'react';
import type { Outcome } from '../../../workers/runtime/job-runner';
import { crashMessage } from '../../stores/notices';
import { Banner } from '../controls/Banner';
import { Loading } from '../controls/ErrorBoundary';

interface JobViewProps<Value> {
  readonly outcome: Outcome<Value> | undefined;
  readonly children: (value: Value) => ReactNode;
}

/** The result of a quick job, or what has become of it. */
export function JobView<Value>({ outcome, children }: JobViewProps<Value>): ReactNode {
  if (outcome?.status === 'done') return children(outcome.value);
  if (outcome?.status === 'crashed')
    return <Banner tone="error">{crashMessage(outcome.message)}</Banner>;
  return <Loading>Working…</Loading>;
}
