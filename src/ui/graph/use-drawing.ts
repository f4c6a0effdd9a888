import { useEffect, useMemo, useState } from 'react';
import type { Machine, StateId } from '../../core/machine/model';
import type { GraphLayout } from '../../formats/picture/graph-layout';
import { memoised } from '../shared/memoised';
import { setLayout, useDocument, useMachine } from '../stores/document';
import { useSelection, type Selection } from '../stores/selection';
import { useSpotlight, type Spotlight } from '../stores/spotlight';
import { arrange } from './arrange';
import { drawNeighbourhood, drawWhole, fitsInOneDrawing, type Drawing } from './drawing';
import { useGraph } from './graph-store';

export interface PlacedDrawing {
  readonly drawing: Drawing;
  readonly layout: GraphLayout;
  /** Set if only this state's neighbourhood is drawn. */
  readonly centre?: StateId;
}

export const canDrawWhole = memoised(fitsInOneDrawing);

/** The drawing to show, once it has a layout. A neighbourhood stays until the next one has one. */
export function useDrawing(): PlacedDrawing | undefined {
  const machine = useMachine();
  const centre = useCentre(machine);
  const whole = useWhole(machine, centre === undefined);
  const neighbourhood = useNeighbourhood(machine, centre);
  return centre === undefined ? whole : neighbourhood;
}

function useWhole(machine: Machine, isWanted: boolean): PlacedDrawing | undefined {
  const layout = useDocument((open) => open.layout);
  const drawing = useMemo(() => (isWanted ? drawWhole(machine) : undefined), [machine, isWanted]);
  const isPlaced = drawing?.states.every(({ id }) => layout.positions.has(id));
  useEffect(() => {
    return drawing && !isPlaced ? whenArranged(drawing, setLayout) : undefined;
  }, [drawing, isPlaced]);
  return useMemo(
    () => (drawing && isPlaced ? { drawing, layout } : undefined),
    [drawing, isPlaced, layout],
  );
}

function useNeighbourhood(
  machine: Machine,
  centre: StateId | undefined,
): PlacedDrawing | undefined {
  const [placed, setPlaced] = useState<PlacedDrawing>();
  useEffect(() => {
    if (centre === undefined) return undefined;
    const drawing = drawNeighbourhood(machine, centre);
    return whenArranged(drawing, (layout) => setPlaced({ drawing, layout, centre }));
  }, [machine, centre]);
  return placed;
}

/** Returns the function that gives up on the layout. */
function whenArranged(drawing: Drawing, accept: (layout: GraphLayout) => void): () => void {
  const wanted = new AbortController();
  void arrange(drawing, wanted.signal).then((layout) => layout && accept(layout));
  return () => wanted.abort();
}

/** The state last selected or pointed at, if a neighbourhood is to be drawn. */
function useCentre(machine: Machine): StateId | undefined {
  const focused = useGraph((graph) => graph.focused);
  const pointedAt = stateOfInterest(machine, useSelection(), useSpotlight());
  const [last, setLast] = useState(pointedAt);
  if (pointedAt !== undefined && pointedAt !== last) setLast(pointedAt);
  if (!focused && canDrawWhole(machine)) return undefined;
  return pointedAt ?? last ?? machine.initial ?? undefined;
}

function stateOfInterest(
  machine: Machine,
  selection: Selection,
  spotlight: Spotlight,
): StateId | undefined {
  if (selection.states.length + selection.transitions.length > 0) return selection.states[0];
  const lastStressed = spotlight.stressed?.at(-1);
  if (lastStressed !== undefined) return machine.transitions[lastStressed]?.from;
  return spotlight.states && machine.states[spotlight.states[0]]?.id;
}
