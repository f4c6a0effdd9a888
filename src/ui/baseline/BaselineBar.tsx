import type { ReactNode } from 'react';
import { retest } from '../../core/retest/retest';
import { summariseChanges } from '../../explain/retest';
import { CHANGE_SIGNS } from '../graph/change-marks';
import { Prose } from '../shared/prose/Prose';
import { useChanges } from '../stores/baseline';
import { changeSettings } from '../stores/document';
import { useView } from '../stores/view';

function testChanges(): void {
  changeSettings({ method: retest.id });
  useView.setState({ workTab: 'generate' });
}

export function BaselineBar(): ReactNode {
  const changes = useChanges();
  if (!changes) return null;
  const legend = Object.entries(CHANGE_SIGNS).map(([kind, sign]) => `${sign} ${kind}`);
  return (
    <div className="baseline-bar row small" role="status">
      <span className="grow">
        Since the baseline: <Prose text={summariseChanges(changes)} />.{' '}
        <span className="muted signs">{legend.join(' · ')}</span>
      </span>
      <button onClick={testChanges}>{retest.name}</button>
    </div>
  );
}
