import type { ReactNode } from 'react';
import { GraphTools } from '../graph/GraphTools';
import { GraphView } from '../graph/GraphView';
import { ErrorBoundary } from '../shared/ErrorBoundary';
import { TabbedView } from '../shared/TabbedView';
import { useDocument } from '../stores/document';
import './machine.css';
import { StatusLine } from './StatusLine';

/** `companion` is a view that the work on the right wants to have beside the machine. */
export function MachinePane({ companion }: { companion: ReactNode }): ReactNode {
  const documentId = useDocument(({ id }) => id);
  return (
    <>
      <TabbedView
        label="Views of the machine"
        current="graph"
        onChange={() => undefined}
        tabs={[{ id: 'graph', label: 'Graph', content: <GraphView key={documentId} /> }]}
        tools={<GraphTools />}
      />
      <ErrorBoundary>{companion}</ErrorBoundary>
      <StatusLine />
    </>
  );
}
