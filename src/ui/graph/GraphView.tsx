import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { EditingSurface } from '../editing/EditingSurface';
import { resetEditor, useEditor } from '../editing/editor-store';
import { useChanges } from '../stores/baseline';
import { useMachine } from '../stores/document';
import { isEmpty, useSelection } from '../stores/selection';
import { useSpotlight } from '../stores/spotlight';
import { ghostsOf, withChangeMarks } from './change-marks';
import { elementsOf } from './elements';
import type { GraphCanvas } from './graph-canvas';
import { useGraph, type PlacedDrawing } from './graph-store';
import './graph.css';
import { GraphCaption } from './GraphCaption';
import { GraphTools } from './GraphTools';
import { lightingOf } from './lighting';
import { MessageToken } from './MessageToken';
import { SelectionDetails } from './SelectionDetails';
import { StateBadges } from './StateBadges';
import { Tokens } from './Tokens';
import { useCanvas } from './use-canvas';
import { useDrawing } from './use-drawing';

export function GraphView(): ReactNode {
  const [canvas, container] = useCanvas();
  const placed = useDrawing();
  const tokens = useSpotlight((spotlight) => spotlight.tokens);
  const badges = useSpotlight((spotlight) => spotlight.badges);
  const message = useSpotlight((spotlight) => spotlight.message);
  useShowing(canvas, placed);
  useEffect(() => useGraph.setState({ canvas, placed }), [canvas, placed]);
  useEffect(
    () => () => {
      useGraph.setState({}, true);
      resetEditor();
    },
    [],
  );
  return (
    <>
      <GraphTools />
      <div className="stage grow" aria-busy={!placed}>
        {/* Cytoscape sets its own position on its container, so that needs a wrapper to fill the stage. */}
        <div className="fill">
          <div ref={container} className="graph-canvas" />
        </div>
        {canvas && tokens && <Tokens canvas={canvas} tokens={tokens} />}
        {canvas && badges && <StateBadges canvas={canvas} badges={badges} />}
        {canvas && message && <MessageToken canvas={canvas} message={message} />}
        {canvas && <EditingSurface canvas={canvas} />}
        {!placed && <p className="stage-message muted">Laying out the graph…</p>}
        {placed?.drawing.states.length === 0 && (
          <p className="stage-message muted">Double-click here to add the first state.</p>
        )}
      </div>
      <SelectionDetails />
      <GraphCaption placed={placed} />
    </>
  );
}

/** Keeps the canvas in step with the drawing and with what is lit, and the camera with both. */
function useShowing(canvas: GraphCanvas | undefined, placed: PlacedDrawing | undefined): void {
  const [machine, selection, spotlight] = [useMachine(), useSelection(), useSpotlight()];
  const draft = useEditor((editor) => editor.draft);
  const changes = useChanges();
  const elements = useMemo(() => {
    if (!placed) return [];
    const ghosts =
      changes && placed.centre === undefined
        ? ghostsOf(placed.drawing, placed.layout, changes)
        : [];
    return [...elementsOf(placed.drawing, draft ?? placed.layout), ...ghosts];
  }, [placed, draft, changes]);
  useEffect(() => canvas?.show(elements), [canvas, elements]);
  useEffect(() => {
    if (!placed) return;
    const lighting = lightingOf(placed.drawing, machine, selection, spotlight);
    canvas?.light(changes ? withChangeMarks(lighting, placed.drawing, machine, changes) : lighting);
  }, [canvas, elements, placed, machine, selection, spotlight, changes]);

  // An edit leaves the view alone. A layout that is new as a whole is framed.
  const shown = useRef<PlacedDrawing>(undefined);
  useEffect(() => {
    if (!canvas) return;
    const [before, now] = [shown.current, placed];
    const isRearranged =
      now?.layout.isAutomatic && now.layout !== before?.layout && now.drawing.states.length > 0;
    if (!before || before.centre !== now?.centre || isRearranged) canvas.camera.fit(0);
    else if (now !== before) canvas.camera.hold();
    shown.current = placed;
  }, [canvas, placed]);

  const isReady = placed !== undefined;
  useEffect(() => {
    if (isReady && !isEmpty(selection) && selection.madeIn !== 'graph') canvas?.camera.follow();
  }, [canvas, isReady, selection]);
  useEffect(() => {
    if (isReady && spotlight.follows && isEmpty(useSelection.getState())) canvas?.camera.follow();
  }, [canvas, isReady, spotlight]);
}
