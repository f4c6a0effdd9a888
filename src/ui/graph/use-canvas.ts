import { useCallback, useEffect, useState, type RefCallback } from 'react';
import { usePalette } from '../shared/palette';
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
