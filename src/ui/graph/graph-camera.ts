import type { Collection, Core } from 'cytoscape';
import type { Point } from '../../core/machine/model';
import { glideMs } from '../shared/canvas/motion';
import { clamp } from '../shared/clamp';
import { magnification } from '../stores/view';

const PADDING = 28;
const LARGEST_FIT = 1.1;
/** Below this zoom, text needs magnifying to be read. */
export const READABLE_ZOOM = 0.8;
/** Down to this zoom, magnified states can still be read. */
const OVERVIEW_ZOOM = 0.3;

/** What part of the graph is in view. */
export class GraphCamera {
  /** Until the user takes over, the view keeps these elements framed as the pane changes size. */
  private framed?: Collection;

  /** `prepare` is told the zoom that is about to be, since that changes the size of the elements. */
  constructor(
    private readonly cy: Core,
    private readonly prepare: (zoom: number) => void,
  ) {}

  /** Leaves the view where it is, as the user expects while they edit. */
  hold(): void {
    this.framed = undefined;
  }

  resized(): void {
    if (this.framed) return this.frame(this.framed, 0);
    // A panel that opens for the selection must not cover it.
    const box = this.cy.nodes('.selected').renderedBoundingBox();
    const hidden = box.y2 + PADDING - this.cy.height();
    if (box.h > 0 && hidden > 0 && hidden < box.y1) this.cy.panBy({ x: 0, y: -hidden });
  }

  pan(x: number, y: number): void {
    this.hold();
    this.cy.stop(true).panBy({ x, y });
  }

  zoom(factor: number, at: Point = { x: this.cy.width() / 2, y: this.cy.height() / 2 }): void {
    this.hold();
    this.cy.stop(true).zoom({ level: this.cy.zoom() * factor, renderedPosition: at });
  }

  fit(duration = glideMs()): void {
    this.frame(this.cy.elements(), duration);
  }

  /** Closes in on what is lit, unless the whole graph can be read as it is. */
  follow(): void {
    const edges = this.cy.edges('.stressed, .near');
    const lit = edges.union(edges.connectedNodes()).union(this.cy.nodes('.lit, .selected'));
    if (lit.empty()) return;
    if (this.zoomToFit(this.cy.elements()) > READABLE_ZOOM * 0.7) return this.reveal(lit);
    const withPath = lit.union(this.cy.edges('.path').connectedNodes());
    this.frame(
      this.zoomToFit(withPath) > OVERVIEW_ZOOM ? withPath : lit,
      glideMs(),
      READABLE_ZOOM * magnification(),
    );
  }

  /** Moves the view only if some of the elements are out of it. */
  reveal(elements: Collection, duration = glideMs()): void {
    if (elements.empty()) return;
    const { x1, y1, x2, y2 } = elements.renderedBoundingBox();
    if (x1 >= 0 && y1 >= 0 && x2 <= this.cy.width() && y2 <= this.cy.height()) return;
    const isSmall = this.zoomToFit(this.cy.elements()) > OVERVIEW_ZOOM;
    this.frame(isSmall ? this.cy.elements() : elements, duration, this.cy.zoom());
    this.hold();
  }

  toModel({ x, y }: Point): Point {
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()];
    return { x: (x - pan.x) / zoom, y: (y - pan.y) / zoom };
  }

  toScreen({ x, y }: Point): Point {
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()];
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  private zoomToFit(elements: Collection): number {
    const { w, h } = elements.boundingBox();
    return Math.min((this.cy.width() - 2 * PADDING) / w, (this.cy.height() - 2 * PADDING) / h);
  }

  private frame(
    elements: Collection,
    duration: number,
    mostZoom = LARGEST_FIT * magnification(),
  ): void {
    const { cy } = this;
    this.framed = elements;
    if (cy.width() === 0) return;
    let zoom = 1;
    // Magnifying changes the sizes that the zoom was worked out from, hence a second round.
    for (let round = 0; round < 2 && elements.nonempty(); round++) {
      zoom = clamp(this.zoomToFit(elements), cy.minZoom(), mostZoom);
      this.prepare(zoom);
    }
    const { x1, x2, y1, y2 } = elements.boundingBox();
    const pan = { x: (cy.width() - zoom * (x1 + x2)) / 2, y: (cy.height() - zoom * (y1 + y2)) / 2 };
    cy.stop(true);
    if (duration === 0) cy.viewport({ zoom, pan });
    else cy.animate({ zoom, pan }, { duration, easing: 'ease-out' });
  }
}
