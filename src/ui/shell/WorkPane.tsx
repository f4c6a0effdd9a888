import type { ReactNode } from 'react';
import { GeneratePanel } from '../generate/GeneratePanel';
import { TabbedView } from '../shared/controls/TabbedView';
import { lazyComponent } from '../shared/lazy-component';
import { useDocument } from '../stores/document';
import { useView } from '../stores/view';
import { ProductGate } from '../system/ProductGate';

const AnalysePanel = lazyComponent(() => import('../analyse/AnalysePanel'), 'AnalysePanel');
const CheckPanel = lazyComponent(() => import('../check/CheckPanel'), 'CheckPanel');
const RunPanel = lazyComponent(() => import('../run/RunPanel'), 'RunPanel');
const DiagnosePanel = lazyComponent(() => import('../diagnose/DiagnosePanel'), 'DiagnosePanel');
const ComparePanel = lazyComponent(() => import('../compare/ComparePanel'), 'ComparePanel');

const gated = (panel: ReactNode): ReactNode => <ProductGate>{panel}</ProductGate>;

export function WorkPane(): ReactNode {
  const documentId = useDocument(({ id }) => id);
  return (
    <TabbedView
      label="Work"
      current={useView(({ workTab }) => workTab)}
      onChange={(workTab) => useView.setState({ workTab })}
      tabs={[
        { id: 'analyse', label: 'Analyse', content: gated(<AnalysePanel key={documentId} />) },
        { id: 'generate', label: 'Generate', content: gated(<GeneratePanel />) },
        { id: 'check', label: 'Check', content: gated(<CheckPanel key={documentId} />) },
        { id: 'run', label: 'Run', content: gated(<RunPanel key={documentId} />) },
        { id: 'diagnose', label: 'Diagnose', content: gated(<DiagnosePanel key={documentId} />) },
        { id: 'compare', label: 'Compare', content: gated(<ComparePanel key={documentId} />) },
      ]}
    />
  );
}
