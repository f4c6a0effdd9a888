import type { ReactNode } from 'react';
import { IdentifyPanel } from '../identify/IdentifyPanel';
import { NondeterminismPanel } from '../nondeterminism/NondeterminismPanel';
import { PairsPanel } from '../nondeterminism/PairsPanel';
import { TabbedView } from '../shared/controls/TabbedView';
import { useTested } from '../stores/tested';
import { useView } from '../stores/view';
import './analyse.css';
import { CompareMachines } from './CompareMachines';
import { Minimising } from './Minimising';
import { PropertyList } from './PropertyList';
import { SeparateStates } from './SeparateStates';
import { Simulator } from './Simulator';

export function AnalysePanel(): ReactNode {
  const current = useView(({ analyseTab }) => analyseTab);
  if (useTested().states.length === 0)
    return <p className="loading muted">There is nothing to analyse yet: add a state.</p>;
  return (
    <TabbedView
      label="Analyses"
      current={current}
      onChange={(analyseTab) => useView.setState({ analyseTab })}
      tabs={[
        { id: 'properties', label: 'Properties', content: <PropertyList /> },
        { id: 'simulate', label: 'Simulate', content: <Simulator /> },
        { id: 'separate', label: 'Separate states', content: <SeparateStates /> },
        { id: 'identify', label: 'Identify states', content: <IdentifyPanel /> },
        { id: 'pairs', label: 'Pairs', content: <PairsPanel /> },
        { id: 'choices', label: 'Nondeterminism', content: <NondeterminismPanel /> },
        { id: 'minimise', label: 'Minimise', content: <Minimising /> },
        { id: 'compare', label: 'Compare machines', content: <CompareMachines /> },
      ]}
    />
  );
}
