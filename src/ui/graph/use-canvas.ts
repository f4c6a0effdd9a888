import { useCallback, useEffect, useReducer, useState, type RefCallback } from 'react';
import { usePalette } from '../shared/canvas/palette';
import { GraphCanvas } from './graph-canvas';

/** A canvas in the colours of the theme, and the ref for the element that is to hold it. */
export function useCanvas(): [GraphCanvas | undefined, RefCallback<HTMLElement>] {
  const [canvas, setCanvas] = useState<GraphCanvas>();
  const palette = usePalette();
  const container = useCallback((element: HTMLElement) => {
    const created = new GraphCanvas(element);
    setCanvas(created);
    return () => created.destroy();
  }, []);
  useEffect(() => canvas?.setPalette(palette), [canvas, palette]);
  return [canvas, container];
}

/** Renders the calling component whenever the graph is drawn, so that it can follow the states. */
export function useRedrawWith({ cy }: GraphCanvas): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    cy.on('render', redraw);
    return () => void cy.off('render', redraw);
  }, [cy]);
}
