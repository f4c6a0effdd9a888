import { create } from 'zustand';
import type { GraphCanvas } from './graph-canvas';

interface GraphState {
  /** Whether the user has asked to see one state and its neighbours alone. */
  readonly focused: boolean;
  /** The canvas that is showing, for the tools that act on it. */
  readonly canvas?: GraphCanvas;
}

export const useGraph = create<GraphState>(() => ({ focused: false }));
