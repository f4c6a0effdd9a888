import type { ReactNode } from 'react';
import { GeneratePanel } from '../generate/GeneratePanel';
import { lazyComponent } from '../shared/lazy-component';
import { TabbedView } from '../shared/TabbedView';
import { useDocument } from '../stores/document';
import { useView } from '../stores/view';

const AnalysePanel = lazyComponent(() => import('../analyse/AnalysePanel'), 'AnalysePanel');
const CheckPanel = lazyComponent(() => import('../check/CheckPanel'), 'CheckPanel');
const RunPanel = lazyComponent(() => import('../run/RunPanel'), 'RunPanel');
const DiagnosePanel = lazyComponent(() => import('../diagnose/DiagnosePanel'), 'DiagnosePanel');

export function WorkPane(): ReactNode {
  const documentId = useDocument(({ id }) => id);
  return (
    <TabbedView
      label="Work"
      current={useView(({ workTab }) => workTab)}
      onChange={(workTab) => useView.setState({ workTab })}
      tabs={[
        { id: 'analyse', label: 'Analyse', content: <AnalysePanel key={documentId} /> },
        { id: 'generate', label: 'Generate', content: <GeneratePanel /> },
        { id: 'check', label: 'Check', content: <CheckPanel key={documentId} /> },
        { id: 'run', label: 'Run', content: <RunPanel key={documentId} /> },
        { id: 'diagnose', label: 'Diagnose', content: <DiagnosePanel key={documentId} /> },
      ]}
    />
  );
}
