import type { ReactNode } from 'react';

interface BannerProps {
  readonly tone: 'good' | 'info' | 'warning' | 'error';
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Banner({ tone, actions, children }: BannerProps): ReactNode {
  return (
    <div className={`banner ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <div className="grow">{children}</div>
      {actions}
    </div>
  );
}
