import { Component, Suspense, type ReactNode } from 'react';
import { Banner } from './Banner';

/** Keeps an error in one panel from taking the page with it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    const retry = <button onClick={() => this.setState({ error: undefined })}>Try again</button>;
    return (
      <Banner tone="error" actions={retry}>
        This panel failed ({this.state.error.message}). Your machine is unharmed.
      </Banner>
    );
  }
}

/** For a panel whose code may still be on its way. */
export function Guarded({ children }: { children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary>
      <Suspense fallback={<Loading />}>{children}</Suspense>
    </ErrorBoundary>
  );
}

export function Loading({ children = 'Loading…' }: { children?: ReactNode }): ReactNode {
  return (
    <p className="loading muted" aria-busy>
      {children}
    </p>
  );
}
