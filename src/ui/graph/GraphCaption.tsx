import type { ReactNode } from 'react';
import type { StateId } from '../../core/machine/model';
import { counted, listOf, say, stateNamed, type Fragment, type Text } from '../../explain/text';
import { Prose } from '../shared/Prose';
import { useMachine } from '../stores/document';
import { useSpotlight } from '../stores/spotlight';
import { canDrawWhole, type PlacedDrawing } from './use-drawing';

/** Says what the drawing leaves out, and what its marks mean. */
export function GraphCaption({
  placed: { drawing, centre },
}: {
  placed: PlacedDrawing;
}): ReactNode {
  const machine = useMachine();
  const showsPending = useSpotlight(({ isPending }) => isPending !== undefined);
  const state = (id: StateId): Fragment =>
    stateNamed(machine.states.find((s) => s.id === id)?.name ?? '');
  const sentences: (Text | false)[] = [
    !canDrawWhole(machine) && say`Too large to draw whole.`,
    centre !== undefined &&
      say`Showing ${state(centre)} and its neighbours; click one to go there.`,
    drawing.omitted > 0 && say`${counted(drawing.omitted, 'more neighbour')} did not fit.`,
    showsPending && say`Dashed edges are not yet verified.`,
    drawing.dense && say`↻ counts self-loops. Zoom in for the inputs; +n counts further ones.`,
    drawing.sinks.length > 0 &&
      say`Edges into the sink ${listOf(drawing.sinks.map(state))} are hidden.`,
    centre === undefined && !showsPending && say`Click a state or an edge for its transitions.`,
  ];
  return (
    <p className="graph-caption muted">
      <Prose text={sentences.flatMap((sentence) => (sentence ? [...sentence, ' '] : []))} />
    </p>
  );
}
