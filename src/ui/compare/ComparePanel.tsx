import type { ReactNode } from 'react';
import { PruningTrials } from '../identify/PruningTrials';
import { TabbedView } from '../shared/controls/TabbedView';
import { useView } from '../stores/view';
import './compare.css';
import { Experiments } from './Experiments';
import { MethodComparison } from './MethodComparison';

export function ComparePanel(): ReactNode {
  return (
    <TabbedView
      label="Comparisons"
      current={useView(({ compareTab }) => compareTab)}
      onChange={(compareTab) => useView.setState({ compareTab })}
      tabs={[
        { id: 'methods', label: 'On this machine', content: <MethodComparison /> },
        { id: 'experiments', label: 'On random machines', content: <Experiments /> },
        { id: 'pruning', label: 'Pruning of partial UIOs', content: <PruningTrials /> },
      ]}
    />
  );
}
