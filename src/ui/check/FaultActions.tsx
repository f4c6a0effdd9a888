import type { ReactNode } from 'react';
import { GENERATED } from '../stores/suites';
import './check.css';

interface FaultActionsProps {
  /** The suite that the exposing test can be added to. */
  readonly suite?: string;
  readonly onAdd: (suite: string) => void;
  readonly onRun: () => void;
  readonly children?: ReactNode;
}

/** What can be done with a faulty machine that passes. */
export function FaultActions({ suite, onAdd, onRun, children }: FaultActionsProps): ReactNode {
  return (
    <div className="witness-actions row">
      {suite !== undefined && (
        <button className="primary" disabled={suite === GENERATED} onClick={() => onAdd(suite)}>
          Add this test
        </button>
      )}
      {children}
      <button onClick={onRun}>Run tests on it</button>
    </div>
  );
}
