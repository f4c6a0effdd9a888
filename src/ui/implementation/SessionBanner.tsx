import type { ReactNode } from 'react';
import { DeclinedBanner } from '../remedies/DeclinedBanner';
import { Banner } from '../shared/controls/Banner';
import { ProgressBanner } from '../shared/jobs/JobBanner';
import { crashMessage } from '../stores/notices';
import { PersonPrompt } from './PersonPrompt';
import { useIsStale, type Session } from './session';

interface SessionBannerProps<Results> {
  readonly session: Session<Results>;
  /** Before the first start. */
  readonly invitation: ReactNode;
  readonly progress: ReactNode;
  readonly fraction?: number;
  /** The result, also of a session that was cancelled. */
  readonly children: ReactNode;
}

export function SessionBanner<Results>(props: SessionBannerProps<Results>): ReactNode {
  const { session, invitation, progress, fraction, children } = props;
  const state = session.useState();
  const { status, declined, crash, basis } = state;
  const isStale = useIsStale(state);
  if (status === 'running' && basis?.implementation.kind === 'person') {
    return <PersonPrompt session={session}>{progress}</PersonPrompt>;
  }
  if (status === 'running') {
    return (
      <ProgressBanner fraction={fraction} onCancel={() => session.cancel()}>
        {progress}
      </ProgressBanner>
    );
  }
  if (status === 'idle' || (isStale && declined)) return <Banner tone="info">{invitation}</Banner>;
  if (isStale) {
    return (
      <Banner tone="info">
        The machine or the implementation has changed since the last result. {invitation}
      </Banner>
    );
  }
  if (crash !== undefined) return <Banner tone="error">{crashMessage(crash)}</Banner>;
  if (declined) return <DeclinedBanner {...declined} />;
  return (
    <>
      {children}
      {state.answers.length > 0 && (
        <div className="row small">
          <button onClick={() => session.takeBack()}>Take back the last answer</button>
          {state.turn === 'stopped' && (
            <button onClick={() => session.resume()}>Go on answering</button>
          )}
        </div>
      )}
    </>
  );
}
