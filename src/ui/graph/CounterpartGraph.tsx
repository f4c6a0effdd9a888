import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { NO_LAYOUT, type Layout } from '../../formats/document/document';
import { graphvizRunner } from '../../workers/runners';
import { layoutFor } from '../editing/placing';
import { listenForGestures } from '../shared/canvas/gestures';
import { useContent } from '../stores/document';
import { arrange } from './arrange';
import type { Counterpart } from './counterpart';
import './counterpart.css';
import { markedDifferences } from './difference-marks';
import { drawNeighbourhood, drawWhole, type Drawing } from './drawing';
import { elementsOf } from './elements';
import type { GraphCanvas } from './graph-canvas';
import type { PlacedDrawing } from './graph-store';
import { useCanvas } from './use-canvas';
import { canDrawWhole } from './use-drawing';

const runner = graphvizRunner();
const SMALL_MACHINE = 12;
/** Beyond this, a second whole graph is slow to draw and too small to read. */
const CLOSE_UP_FROM = 30;

interface CounterpartGraphProps {
  readonly counterpart: Counterpart;
  /** The transitions of a run so far, by their place in the machine. They are lit. */
  readonly taken?: readonly number[];
}

/** A machine that is to be compared with the open one: in the same layout, with its differences marked. */
export function CounterpartGraph({ counterpart, taken }: CounterpartGraphProps): ReactNode {
  const isLarge =
    counterpart.machine.states.length > CLOSE_UP_FROM && counterpart.differing.size > 0;
  const [isCloseUp = isLarge && !taken, setCloseUp] = useState<boolean>();
  const placed = usePlaced(counterpart, isCloseUp);
  const [canvas, container] = useCanvas();
  useEffect(() => {
    if (!canvas || !placed) return;
    canvas.show(elementsOf(placed.drawing, placed.layout));
    canvas.camera.fit(0);
  }, [canvas, placed]);
  useEffect(() => {
    if (!canvas || !placed) return;
    canvas.light(markedDifferences(placed.drawing, counterpart, taken));
    if (placed.drawing.dense) canvas.camera.follow();
  }, [canvas, placed, counterpart, taken]);
  return (
    <div className="stage grow witness-graph" aria-busy={!placed}>
      <div className="fill">
        <div ref={container} className="graph-canvas" />
      </div>
      {canvas && <PanAndZoom canvas={canvas} />}
      <span className="witness-tools tools small">
        {counterpart.isRelated && counterpart.machine.states.length > SMALL_MACHINE && (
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
    const isLendable =
      counterpart.machine.states.some(({ id }) => layout.positions.has(id)) &&
      canDrawWhole(open) &&
      counterpart.isRelated;
    if (isCloseUp || !isLendable) return undefined;
    // The extra state may tip the machine over into dense labels, which the open one does not have.
    const drawing = drawWhole(counterpart.machine, drawWhole(open).dense);
    return { drawing, layout: layoutFor(counterpart.machine, layout) };
  }, [counterpart, isCloseUp, layout, open]);

  const [own, setOwn] = useState<{ of: Counterpart; placed: PlacedDrawing }>();
  useEffect(() => {
    if (borrowed) return undefined;
    const { machine, centre } = counterpart;
    const drawing =
      machine.states.length <= SMALL_MACHINE || (!counterpart.isRelated && canDrawWhole(machine))
        ? drawWhole(machine)
        : drawNeighbourhood(machine, centre);
    const wanted = new AbortController();
    void arrange(drawing, wanted.signal, runner).then(
      (made) =>
        made &&
        setOwn({
          of: counterpart,
          placed: { drawing, layout: drawing.states.length === 2 ? sideBySide(drawing) : made },
        }),
    );
    return () => wanted.abort();
  }, [borrowed, counterpart]);
  return borrowed ?? (own?.of === counterpart ? own.placed : undefined);
}

/** Graphviz leaves two states so little room that the edges between them fall together. */
function sideBySide({ states: [left, right] }: Drawing): Layout {
  const x = (left.width + right.width) / 2 + 200;
  return {
    ...NO_LAYOUT,
    positions: new Map([
      [left.id, { x: 0, y: 0 }],
      [right.id, { x, y: 0 }],
    ]),
  };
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
