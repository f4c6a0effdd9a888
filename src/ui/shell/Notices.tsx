import type { ReactNode } from 'react';
import { Banner } from '../shared/controls/Banner';
import { notify, useNotices, type Notice } from '../stores/notices';

export function Notices(): ReactNode {
  return (
    <div className="notices">
      {Object.entries(useNotices()).map(
        ([topic, notice]) => notice && <NoticeBanner key={topic} topic={topic} notice={notice} />,
      )}
    </div>
  );
}

function NoticeBanner({ topic, notice }: { topic: string; notice: Notice }): ReactNode {
  const { tone, title, details = [] } = notice;
  const actions = (
    <>
      {notice.actions?.map(({ label, run }) => (
        <button key={label} onClick={run}>
          {label}
        </button>
      ))}
      <button onClick={() => notify(topic, undefined)}>Dismiss</button>
    </>
  );
  return (
    <Banner tone={tone} actions={actions}>
      <strong>{title}</strong>
      {details.map((detail, index) => (
        <p key={index}>{detail}</p>
      ))}
    </Banner>
  );
}
