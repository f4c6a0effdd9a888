import type { Point } from '../../core/machine/model';

export interface Gestures {
  pan(dx: number, dy: number): void;
  zoom(factor: number, at: Point): void;
  tap(at: Point): void;
  doubleTap(at: Point): void;
  hover(at: Point): void;
}

const TAP_SLOP = 5;
const LINE_PIXELS = 30;
const ZOOM_PER_PIXEL = 0.01;
const MOST_WHEEL_PIXELS = 40;

/** Drag or scroll to pan, pinch or Ctrl-scroll to zoom; by mouse, trackpad or touch. */
export function listenForGestures(
  element: HTMLElement,
  gestures: Gestures,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, Point>();
  let travelled = 0;
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => element.addEventListener(name, listener, { signal, passive: false });

  on('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId);
    if (pointers.size === 0) travelled = 0;
    pointers.set(event.pointerId, pointOf(event));
  });
  on('pointermove', (event) => {
    const [before, now] = [pointers.get(event.pointerId), pointOf(event)];
    if (!before) return gestures.hover(now);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, now);
    travelled += distance(before, now);
    if (other) gestures.zoom(distance(now, other) / (distance(before, other) || 1), other);
    else if (travelled > TAP_SLOP) gestures.pan(now.x - before.x, now.y - before.y);
  });
  on('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && travelled <= TAP_SLOP) gestures.tap(pointOf(event));
  });
  on('pointercancel', (event) => pointers.delete(event.pointerId));
  on('dblclick', (event) => gestures.doubleTap(pointOf(event)));
  on('wheel', (event) => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    if (!event.ctrlKey && !event.metaKey) return gestures.pan(-dx, -dy);
    const pixels = Math.sign(dy) * Math.min(Math.abs(dy), MOST_WHEEL_PIXELS);
    gestures.zoom(Math.exp(-pixels * ZOOM_PER_PIXEL), pointOf(event));
  });
}

function pointOf({ offsetX, offsetY }: MouseEvent): Point {
  return { x: offsetX, y: offsetY };
}

export function distance(first: Point, second: Point): number {
  return Math.hypot(first.x - second.x, first.y - second.y);
}
