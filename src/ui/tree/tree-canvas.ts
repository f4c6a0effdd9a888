import type { Point } from '../../core/machine/model';
import { distance } from '../../core/machine/points';
import { ROOT, type TreeNode } from '../../core/suite/tree';
import { listenForGestures } from '../shared/canvas/gestures';
import { glideMs } from '../shared/canvas/motion';
import { magnification } from '../stores/view';
import * as geometry from './geometry';
import type { Camera, PlacedNode, Size, Stage } from './geometry';
import { Painter, type Appearance } from './paint';

export interface TreeScene extends Omit<Stage, keyof Size> {
  readonly appearance: Appearance;
  /** The node to keep in view. */
  readonly followed?: TreeNode;
  readonly onSelect: (node: TreeNode | undefined) => void;
  readonly onToggle: (node: TreeNode) => void;
}

/** A tree is shown whole only if it can be read that way. */
const READABLE_ZOOM = 0.72;
const USUAL_ZOOM = 0.85;
const REACH = 20;

/** Draws the part of a tree that is in view, and moves the camera over it. */
export class TreeCanvas {
  private readonly listening = new AbortController();
  private readonly resizing = new ResizeObserver(() => this.resize());
  private scene?: TreeScene;
  private size: Size = { width: 0, height: 0 };
  private camera?: Camera;
  private glide?: { from: Camera; start: number };
  /** Once the user has zoomed, following only pans. */
  private isZoomChosen = false;
  private placed: readonly PlacedNode[] = [];
  private frame = 0;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.resizing.observe(canvas);
    listenForGestures(
      canvas,
      {
        pan: (dx, dy) => this.pan(dx, dy),
        zoom: (factor, at) => this.zoom(factor, at),
        tap: (at) => this.scene?.onSelect(this.nodeAt(at)),
        doubleTap: (at) => this.toggleAt(at),
        hover: (at) => (canvas.style.cursor = this.nodeAt(at) === undefined ? '' : 'pointer'),
      },
      this.listening.signal,
    );
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
    this.resizing.disconnect();
    this.listening.abort();
  }

  show(scene: TreeScene): void {
    const before = this.scene;
    this.scene = scene;
    if (before?.tree !== scene.tree) {
      this.camera = undefined;
      this.isZoomChosen = false;
    }
    const hasMoved = before?.followed !== scene.followed || before?.layout !== scene.layout;
    if (!this.camera || (hasMoved && scene.followed !== undefined)) this.follow();
    else this.move((_, camera) => camera);
  }

  fit(): void {
    this.isZoomChosen = true;
    this.move((stage) => geometry.fitted(stage));
  }

  pan(dx: number, dy: number): void {
    this.move((_, { x, y, zoom }) => ({ x: x + dx, y: y + dy, zoom }));
  }

  zoom(factor: number, at: Point = { x: geometry.MARGIN, y: this.size.height / 2 }): void {
    this.isZoomChosen = true;
    this.move((stage, camera) => geometry.zoomedAt(stage, camera, factor, at.x, at.y));
  }

  private get stage(): Stage | undefined {
    return this.scene && this.size.width > 0 ? { ...this.scene, ...this.size } : undefined;
  }

  private follow(): void {
    const { stage, camera: from } = this;
    if (!stage) return;
    const wholeZoom = geometry.zoomToFit(stage, magnification());
    const fitsWhole = wholeZoom >= READABLE_ZOOM * magnification();
    const zoom = from && this.isZoomChosen ? from.zoom : USUAL_ZOOM * magnification();
    const followed = this.scene?.followed;
    if (fitsWhole && !this.isZoomChosen) this.camera = geometry.fitted(stage, wholeZoom);
    else this.camera = geometry.showing(stage, { x: 0, y: 0, ...from, zoom }, followed ?? ROOT);
    // Gliding over thousands of rows would only flicker.
    const isNear = from && Math.abs(from.y - this.camera.y) < 2 * stage.height;
    this.glide = isNear ? { from, start: performance.now() } : undefined;
    this.requestPaint();
  }

  private move(change: (stage: Stage, camera: Camera) => Camera): void {
    const { stage, camera } = this;
    if (!stage || !camera) return;
    this.camera = geometry.confined(stage, change(stage, camera));
    this.requestPaint();
  }

  private resize(): void {
    this.size = { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
    this.canvas.width = this.size.width * devicePixelRatio;
    this.canvas.height = this.size.height * devicePixelRatio;
    if (!this.isZoomChosen || this.scene?.followed !== undefined) this.follow();
    this.paint();
  }

  private nodeAt(point: Point): TreeNode | undefined {
    const near = this.placed.filter((item) => distance(item, point) < REACH);
    return near.sort((a, b) => distance(a, point) - distance(b, point)).at(0)?.node;
  }

  private toggleAt(point: Point): void {
    const node = this.nodeAt(point);
    if (node !== undefined) this.scene?.onToggle(node);
  }

  private requestPaint(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.paint());
  }

  private paint(): void {
    const { stage, scene } = this;
    const camera = this.camera && this.cameraNow(this.camera);
    const pen = this.canvas.getContext('2d');
    if (!stage || !scene || !camera || !pen) return;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, stage.width, stage.height);
    this.placed = geometry.nodesInView(stage, camera);
    new Painter(pen, stage, scene.appearance, camera).paint(this.placed);
    if (this.glide) this.requestPaint();
  }

  private cameraNow(to: Camera): Camera {
    const elapsed = performance.now() - (this.glide?.start ?? 0);
    if (elapsed >= glideMs()) this.glide = undefined;
    if (!this.glide) return to;
    const { from } = this.glide;
    const left = (1 - elapsed / glideMs()) ** 2;
    const between = (key: keyof Camera): number => to[key] + (from[key] - to[key]) * left;
    return { x: between('x'), y: between('y'), zoom: between('zoom') };
  }
}
