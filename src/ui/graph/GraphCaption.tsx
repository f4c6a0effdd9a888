import type { ReactNode } from 'react';
import type { StateId } from '../../core/machine/model';
import { counted, listOf, say, stateNamed, type Fragment, type Text } from '../../explain/text';
import { useEditor } from '../editing/editor-store';
import { Sentences } from '../shared/prose/Prose';
import { stateNames, useMachine } from '../stores/document';
import { useSpotlight } from '../stores/spotlight';
import type { PlacedDrawing } from './graph-store';
import { canDrawWhole } from './use-drawing';

/** Says what to do next, what the drawing leaves out, and what its marks mean. */
export function GraphCaption({ placed }: { placed?: PlacedDrawing }): ReactNode {
  const machine = useMachine();
  const caption = useSpotlight((spotlight) => spotlight.caption);
  const aim = useEditor((editor) => editor.aim);
  const isLabelling = useEditor(({ prompt }) => prompt?.kind === 'label');
  const state = (id: StateId): Fragment => stateNamed(stateNames(machine).get(id) ?? '');

  function sentences(): (Text | false)[] {
    if (aim)
      return [
        say`From ${state(aim.from)} to ${state(aim.target)}: click a state, or use the arrow keys and Enter.`,
      ];
    if (isLabelling)
      return [
        say`Type the input, a slash and the output. Tab completes; Shift+Enter adds a transition.`,
      ];
    if (!placed) return [];
    const { drawing, centre } = placed;
    return [
      !canDrawWhole(machine) && say`Too large to draw whole.`,
      centre !== undefined &&
        say`Showing ${state(centre)} and its neighbours; click one to go there.`,
      centre !== undefined && canDrawWhole(machine) && say`Turn Focus off to see all states.`,
      drawing.omitted > 0 && say`${counted(drawing.omitted, 'more neighbour')} did not fit.`,
      caption !== undefined && [caption],
      drawing.dense &&
        say`↻ counts self-loops, +n further inputs. Click a state for its transitions.`,
      drawing.sinks.length > 0 &&
        say`Edges into the sink ${listOf(drawing.sinks.map(state))} are hidden.`,
      centre === undefined &&
        !caption &&
        !drawing.dense &&
        say`Double-click to add a state · drag from its rim to connect`,
    ];
  }
  return (
    <p className="graph-caption muted" role="status">
      <Sentences texts={sentences().filter((sentence) => sentence !== false)} />
    </p>
  );
}
