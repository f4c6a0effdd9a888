import { create } from 'zustand';
import type { Point, StateId, TransitionId } from '../../core/machine/model';
import type { Layout } from '../../formats/document/document';
import { stateNames, useDocument } from '../stores/document';

/** A field in which something is being typed, in place. */
export type Prompt =
  /** `gesture` joins the naming of a new state to its making, in the history. */
  | { readonly kind: 'name'; readonly state: StateId; readonly gesture?: string }
  | {
      readonly kind: 'label';
      readonly from: StateId;
      readonly to: StateId;
      readonly ids: readonly TransitionId[];
    };

/** Choosing where transitions lead: those of `ids`, or a new one if there are none. */
export interface Aim {
  readonly from: StateId;
  readonly target: StateId;
  readonly ids: readonly TransitionId[];
}

/** An edit of the graph that is under way. None of this is in the document yet. */
interface Editor {
  readonly prompt?: Prompt;
  readonly aim?: Aim;
  /** The layout while a state or an edge is being dragged. */
  readonly draft?: Layout;
  /** On the screen: the line or the box that is being dragged out. */
  readonly band?: { readonly shape: 'line' | 'box'; readonly from: Point; readonly to: Point };
  /** The state whose rim the pointer is on, or at which a dragged line points. */
  readonly hovered?: StateId;
  /** Where a context menu was opened, in the graph's coordinates. */
  readonly pointedAt?: Point;
  readonly snaps: boolean;
  /** Whether dragging the background selects instead of panning. */
  readonly boxSelects: boolean;
}

export const useEditor = create<Editor>(() => ({ snaps: true, boxSelects: false }));

export function resetEditor(): void {
  useEditor.setState(({ snaps, boxSelects }) => ({ snaps, boxSelects }), true);
}

/** Gives the keys back to the graph, unless a field has just opened on it. */
export function focusGraph(): void {
  if (!useEditor.getState().prompt)
    document.querySelector<HTMLElement>('.editing-surface')?.focus();
}

// An undo or a deletion can take away a state that an edit under way is about.
useDocument.subscribe(({ history }) => {
  const { aim, prompt } = useEditor.getState();
  const states = [
    aim?.from,
    aim?.target,
    ...(prompt?.kind === 'label' ? [prompt.from, prompt.to] : [prompt?.state]),
  ];
  const isGone = (id?: StateId): boolean =>
    id !== undefined && !stateNames(history.present.machine).has(id);
  if (states.some(isGone)) useEditor.setState({ aim: undefined, prompt: undefined });
});
