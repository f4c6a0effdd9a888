import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Aligned } from '../../core/check/witness';
import { graphvizRunner } from '../../workers/runners';
import { layoutFor } from '../editing/placing';
import { arrange } from '../graph/arrange';
import { drawNeighbourhood, drawWhole } from '../graph/drawing';
import { elementsOf } from '../graph/elements';
import type { GraphCanvas } from '../graph/graph-canvas';
import type { PlacedDrawing } from '../graph/graph-store';
import { useCanvas } from '../graph/use-canvas';
import { canDrawWhole } from '../graph/use-drawing';
import { listenForGestures } from '../shared/gestures';
import { useContent } from '../stores/document';
import { counterpartOf, markedDifferences, type Counterpart } from './witness-drawing';

const runner = graphvizRunner();
const SMALL_MACHINE = 12;

/** A machine that is to be compared with the open one: in the same layout, with its differences marked. */
export function WitnessGraph({ machine }: { machine: Aligned }): ReactNode {
  const open = useContent().machine;
  const counterpart = useMemo(() => counterpartOf(machine, open), [machine, open]);
  const [isCloseUp, setCloseUp] = useState(false);
  const placed = usePlaced(counterpart, isCloseUp);
  const [canvas, container] = useCanvas();
  useEffect(() => {
    if (!canvas || !placed) return;
    canvas.show(elementsOf(placed.drawing, placed.layout));
    canvas.light(markedDifferences(placed.drawing, counterpart));
    canvas.camera.fit(0);
    if (placed.drawing.dense) canvas.camera.follow();
  }, [canvas, placed, counterpart]);
  return (
    <div className="stage grow witness-graph" aria-busy={!placed}>
      <div className="fill">
        <div ref={container} className="graph-canvas" />
      </div>
      {canvas && <PanAndZoom canvas={canvas} />}
      <span className="witness-tools tools small">
        {open.states.length > SMALL_MACHINE && (
          <button
            className="quiet"
            title="Only the place of the fault"
            aria-pressed={isCloseUp}
            onClick={() => setCloseUp(!isCloseUp)}
          >
            Close-up
          </button>
        )}
        <button
          className="quiet"
          aria-label="Fit the other machine"
          onClick={() => canvas?.camera.fit()}
        >
          Fit
        </button>
      </span>
    </div>
  );
}

/** If the open machine has no layout to borrow, this one, or the place of its fault, gets its own. */
function usePlaced(counterpart: Counterpart, isCloseUp: boolean): PlacedDrawing | undefined {
  const { layout, machine: open } = useContent();
  const borrowed = useMemo(() => {
    if (isCloseUp || layout.positions.size === 0 || !canDrawWhole(open)) return undefined;
    // The extra state may tip the machine over into dense labels, which the open one does not have.
    const drawing = drawWhole(counterpart.machine, drawWhole(open).dense);
    return { drawing, layout: layoutFor(counterpart.machine, layout) };
  }, [counterpart, isCloseUp, layout, open]);

  const [own, setOwn] = useState<{ of: Counterpart; placed: PlacedDrawing }>();
  useEffect(() => {
    if (borrowed) return undefined;
    const { machine, centre } = counterpart;
    const drawing =
      machine.states.length <= SMALL_MACHINE
        ? drawWhole(machine)
        : drawNeighbourhood(machine, centre);
    const wanted = new AbortController();
    void arrange(drawing, wanted.signal, runner).then(
      (made) => made && setOwn({ of: counterpart, placed: { drawing, layout: made } }),
    );
    return () => wanted.abort();
  }, [borrowed, counterpart]);
  return borrowed ?? (own?.of === counterpart ? own.placed : undefined);
}

function PanAndZoom({ canvas: { camera } }: { canvas: GraphCanvas }): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    listenForGestures(
      surface.current as HTMLElement,
      {
        pan: (dx, dy) => camera.pan(dx, dy),
        zoom: (factor, at) => camera.zoom(factor, at),
        doubleTap: () => camera.fit(),
        tap: () => undefined,
        hover: () => undefined,
      },
      listening.signal,
    );
    return () => listening.abort();
  }, [camera]);
  return (
    <div
      ref={surface}
      className="fill witness-surface"
      role="img"
      aria-label="The other machine as a graph, with its differences marked"
    />
  );
}
