import type { Point } from '../../../core/machine/model';
import { distance } from '../../../core/machine/points';

/** A drag that something has taken hold of, in place of panning. */
export interface Drag {
  move(at: Point): void;
  drop(at: Point): void;
  cancel(): void;
}

export interface Gestures {
  pan(dx: number, dy: number): void;
  zoom(factor: number, at: Point): void;
  tap(at: Point, event: PointerEvent): void;
  doubleTap(at: Point): void;
  hover(at: Point): void;
  /** Called with the point where a drag began. If it gives nothing, the drag pans. */
  grab?(at: Point, event: PointerEvent): Drag | undefined;
}

const TAP_SLOP = 6;
const DOUBLE_TAP = { milliseconds: 450, distance: 16 };
const LINE_PIXELS = 30;
const ZOOM_PER_PIXEL = 0.01;
const MOST_WHEEL_PIXELS = 40;
const SECONDARY_BUTTON = 2;
const MIDDLE_BUTTON_HELD = 4;

/** Drag or scroll to pan, pinch or Ctrl-scroll to zoom; by mouse, trackpad or touch. */
export function listenForGestures(
  element: HTMLElement,
  gestures: Gestures,
  signal: AbortSignal,
): void {
  const tracker = new PointerTracker(element, gestures);
  const options = { signal, passive: false };
  element.addEventListener('pointerdown', (event) => tracker.down(event), options);
  element.addEventListener('pointermove', (event) => tracker.move(event), options);
  element.addEventListener('pointerup', (event) => tracker.up(event), options);
  element.addEventListener('pointercancel', () => tracker.abandon(), options);
  element.addEventListener('wheel', (event) => tracker.wheel(event), options);
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && tracker.abandon(), {
    signal,
  });
}

export function pointWithin(
  element: Element,
  { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>,
): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

class PointerTracker {
  private readonly pointers = new Map<number, Point>();
  private isTap = false;
  private drag?: Drag;
  private lastTap?: { at: Point; time: number };

  constructor(
    private readonly element: HTMLElement,
    private readonly gestures: Gestures,
  ) {}

  down(event: PointerEvent): void {
    if (event.button === SECONDARY_BUTTON) return;
    this.element.setPointerCapture(event.pointerId);
    this.isTap = this.pointers.size === 0;
    // A second finger means a pinch, whatever the first one had begun.
    this.drag?.cancel();
    this.drag = undefined;
    this.pointers.set(event.pointerId, pointWithin(this.element, event));
  }

  move(event: PointerEvent): void {
    const [before, now] = [this.pointers.get(event.pointerId), pointWithin(this.element, event)];
    if (!before) return this.gestures.hover(now);
    if (this.isTap && distance(before, now) <= TAP_SLOP) return;
    if (this.isTap)
      this.drag =
        event.buttons === MIDDLE_BUTTON_HELD ? undefined : this.gestures.grab?.(before, event);
    this.isTap = false;
    this.pointers.set(event.pointerId, now);

    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (this.drag) this.drag.move(now);
    else if (other)
      this.gestures.zoom(distance(now, other) / (distance(before, other) || 1), other);
    else this.gestures.pan(now.x - before.x, now.y - before.y);
  }

  up(event: PointerEvent): void {
    if (!this.pointers.delete(event.pointerId)) return;
    const at = pointWithin(this.element, event);
    this.drag?.drop(at);
    this.drag = undefined;
    if (!this.isTap) return;
    const last = this.lastTap;
    const isDouble =
      last &&
      event.timeStamp - last.time < DOUBLE_TAP.milliseconds &&
      distance(last.at, at) < DOUBLE_TAP.distance;
    this.lastTap = isDouble ? undefined : { at, time: event.timeStamp };
    if (isDouble) this.gestures.doubleTap(at);
    else this.gestures.tap(at, event);
  }

  abandon(): void {
    this.drag?.cancel();
    this.drag = undefined;
    this.pointers.clear();
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    if (!event.ctrlKey && !event.metaKey) return this.gestures.pan(-dx, -dy);
    const pixels = Math.sign(dy) * Math.min(Math.abs(dy), MOST_WHEEL_PIXELS);
    this.gestures.zoom(Math.exp(-pixels * ZOOM_PER_PIXEL), pointWithin(this.element, event));
  }
}
