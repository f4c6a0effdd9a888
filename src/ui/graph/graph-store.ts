import { create } from 'zustand';
import type { StateId } from '../../core/machine/model';
import type { Layout } from '../../formats/document/document';
import type { Drawing } from './drawing';
import type { GraphCanvas } from './graph-canvas';

export interface PlacedDrawing {
  readonly drawing: Drawing;
  readonly layout: Layout;
  /** Set if only this state's neighbourhood is drawn. Its layout is then not the document's. */
  readonly centre?: StateId;
}

interface GraphState {
  /** Whether the user wants one state and its neighbours alone; absent until they have said. */
  readonly focused?: boolean;
  /** The canvas that is showing and what is on it, for the tools that act on them. */
  readonly canvas?: GraphCanvas;
  readonly placed?: PlacedDrawing;
}

export const useGraph = create<GraphState>(() => ({}));
