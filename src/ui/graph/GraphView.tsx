import type { EventObjectEdge, EventObjectNode } from 'cytoscape';
import { useEffect, useRef, type ReactNode } from 'react';
import { usePalette } from '../shared/palette';
import { useMachine } from '../stores/document';
import { clearSelection, select, useSelection } from '../stores/selection';
import { useSpotlight } from '../stores/spotlight';
import { elementsOf, type EdgeData, type StateData } from './elements';
import { GraphCanvas } from './graph-canvas';
import { useGraph } from './graph-store';
import './graph.css';
import { GraphCaption } from './GraphCaption';
import { lightingOf } from './lighting';
import { SelectionDetails } from './SelectionDetails';
import { useDrawing, type PlacedDrawing } from './use-drawing';

export function GraphView(): ReactNode {
  const placed = useDrawing();
  return (
    <>
      <div className="stage grow">
        <Canvas placed={placed} />
        {!placed && <p className="stage-message muted">Laying out the graph…</p>}
      </div>
      {placed && <GraphCaption placed={placed} />}
      <SelectionDetails />
    </>
  );
}

function Canvas({ placed }: { placed?: PlacedDrawing }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const canvas = useGraph((graph) => graph.canvas);
  const [machine, palette, selection, spotlight] = [
    useMachine(),
    usePalette(),
    useSelection(),
    useSpotlight(),
  ];

  useEffect(() => {
    const created = new GraphCanvas(container.current as HTMLElement);
    selectOnTap(created);
    useGraph.setState({ canvas: created });
    return () => {
      useGraph.setState({ canvas: undefined, focused: false });
      created.destroy();
    };
  }, []);
  useEffect(() => live(canvas)?.setPalette(palette), [canvas, palette]);
  useEffect(
    () => live(canvas)?.show(placed ? elementsOf(placed.drawing, placed.layout) : []),
    [canvas, placed],
  );
  useEffect(() => {
    if (!placed) return;
    live(canvas)?.light(lightingOf(placed.drawing, machine, selection, spotlight));
    live(canvas)?.follow();
  }, [canvas, placed, machine, selection, spotlight]);

  // Cytoscape sets its own position on the container, so that needs a wrapper to fill the stage.
  return (
    <div className="fill" role="img" aria-label="The machine as a graph" aria-busy={!placed}>
      <div ref={container} className="graph-canvas" />
    </div>
  );
}

/** On the first render after another document is opened, the store still holds the old canvas. */
function live(canvas: GraphCanvas | undefined): GraphCanvas | undefined {
  return canvas?.cy.destroyed() ? undefined : canvas;
}

function selectOnTap({ cy }: GraphCanvas): void {
  cy.on('tap', ({ target }) => target === cy && clearSelection());
  cy.on('tap', 'node.state', ({ target }: EventObjectNode) => {
    select({ states: [(target.data() as StateData).state] });
  });
  cy.on('tap', 'edge.transition', ({ target }: EventObjectEdge) => {
    select({ transitions: (target.data() as EdgeData).edge.transitions.map(({ id }) => id) });
  });
}
