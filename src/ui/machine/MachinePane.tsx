import type { ReactNode } from 'react';
import { BaselineBar } from '../baseline/BaselineBar';
import { HistoryButtons } from '../editing/HistoryButtons';
import { ErrorBoundary } from '../shared/controls/ErrorBoundary';
import { TabbedView } from '../shared/controls/TabbedView';
import { lazyComponent } from '../shared/lazy-component';
import { useDocument } from '../stores/document';
import { openDialog, useView } from '../stores/view';
import './machine.css';
import { StatusLine } from './StatusLine';

// The rest of the page need not wait for cytoscape, which is a third of it.
const GraphView = lazyComponent(() => import('../graph/GraphView'), 'GraphView');
const TextView = lazyComponent(() => import('../text/TextView'), 'TextView');
const TableView = lazyComponent(() => import('../table/TableView'), 'TableView');
const ComponentsView = lazyComponent(() => import('../system/ComponentsView'), 'ComponentsView');

/** `companion` is a view that the work on the right wants to have beside the machine. */
export function MachinePane({ companion }: { companion: ReactNode }): ReactNode {
  const documentId = useDocument(({ id }) => id);
  return (
    <>
      <TabbedView
        label="Views of the machine"
        current={useView(({ machineTab }) => machineTab)}
        onChange={(machineTab) => useView.setState({ machineTab })}
        tabs={[
          { id: 'graph', label: 'Graph', content: <GraphView key={documentId} /> },
          { id: 'text', label: 'Text', content: <TextView key={documentId} /> },
          { id: 'table', label: 'Table', content: <TableView key={documentId} /> },
          { id: 'components', label: 'Components', content: <ComponentsView key={documentId} /> },
        ]}
        tools={
          <>
            <button
              className="quiet"
              title="Show and test what has changed"
              onClick={() => openDialog('baseline')}
            >
              Baseline
            </button>
            <HistoryButtons />
          </>
        }
      />
      <ErrorBoundary>{companion}</ErrorBoundary>
      <ErrorBoundary>
        <BaselineBar />
      </ErrorBoundary>
      <ErrorBoundary>
        <StatusLine />
      </ErrorBoundary>
    </>
  );
}
