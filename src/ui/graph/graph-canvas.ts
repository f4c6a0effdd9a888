import cytoscape, {
  type Collection,
  type Core,
  type EdgeCollection,
  type EdgeSingular,
  type ElementDefinition,
} from 'cytoscape';
import { clamp } from '../shared/clamp';
import { glideMs } from '../shared/motion';
import type { Palette } from '../shared/palette';
import { clearOf } from './edge-geometry';
import { MOST_STATE_MAGNIFICATION } from './drawing';
import { nodeId, type EdgeData } from './elements';
import type { Lighting, Look } from './lighting';
import { stylesheet, type Magnification } from './stylesheet';

const PADDING = 28;
const LARGEST_FIT = 1.1;
/** Below this zoom, text needs magnifying to be read. */
const READABLE_ZOOM = 0.8;
/** Down to this zoom, magnified states can still be read. */
const OVERVIEW_ZOOM = 0.3;
const RESTYLE_DELAY_MS = 80;
const LIGHT_CLASSES = 'lit faded near path stressed pending';

/** The cytoscape view of a drawing: it shows what it is given and keeps that in sight. */
export class GraphCanvas {
  readonly cy: Core;
  private readonly resizing: ResizeObserver;
  private palette?: Palette;
  private magnification: Magnification = { states: 1, lit: 1 };
  private restyling?: ReturnType<typeof setTimeout>;
  /** Until the user pans or zooms, the view follows the pane's size. */
  private framed?: Collection;

  constructor(container: HTMLElement) {
    this.cy = cytoscape({
      container,
      minZoom: 0.02,
      maxZoom: 3,
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.cy.on('dragpan scrollzoom pinchzoom', () => (this.framed = undefined));
    this.cy.on('zoom', () => {
      clearTimeout(this.restyling);
      this.restyling = setTimeout(() => this.magnifyFor(this.cy.zoom()), RESTYLE_DELAY_MS);
    });
    this.resizing = new ResizeObserver(() => {
      this.cy.resize();
      if (this.framed) this.frame(this.framed, 0);
    });
    this.resizing.observe(container);
  }

  destroy(): void {
    clearTimeout(this.restyling);
    this.resizing.disconnect();
    this.cy.destroy();
  }

  setPalette(palette: Palette): void {
    this.palette = palette;
    this.restyle();
  }

  show(elements: ElementDefinition[]): void {
    this.cy.elements().remove();
    this.cy.add(elements);
    this.placeLabels(this.cy.edges('.transition'));
    this.frame(this.cy.elements(), 0);
  }

  light({ states, edges }: Lighting): void {
    const apply = (id: string, { classes, label }: Look): void => {
      const element = this.cy.getElementById(id);
      const wanted = classes.join(' ');
      if (element.empty()) return;
      if (element.scratch('_light') !== wanted) {
        element.removeClass(LIGHT_CLASSES).addClass(wanted).scratch('_light', wanted);
      }
      if (!element.isEdge()) return;
      const data = element.data() as EdgeData;
      if (data.label !== (label ?? data.edge.label))
        element.data('label', label ?? data.edge.label);
    };
    this.cy.batch(() => {
      states.forEach((look, state) => apply(nodeId(state), look));
      edges.forEach((look, key) => apply(key, look));
    });
    this.placeLabels(this.cy.edges('.loop, .stressed, .path, .near'));
  }

  fit(): void {
    this.frame(this.cy.elements(), glideMs());
  }

  /** Closes in on what is lit, unless the whole graph can be read as it is. */
  follow(): void {
    const edges = this.cy.edges('.stressed, .near');
    const lit = edges.union(edges.connectedNodes()).union(this.cy.nodes('.lit'));
    const isReadableWhole = this.zoomToFit(this.cy.elements()) > READABLE_ZOOM * 0.7;
    if (isReadableWhole || lit.empty()) {
      if (this.framed) this.fit();
      return;
    }
    const withPath = lit.union(this.cy.edges('.path').connectedNodes());
    this.frame(this.zoomToFit(withPath) > OVERVIEW_ZOOM ? withPath : lit, glideMs(), READABLE_ZOOM);
  }

  private zoomToFit(elements: Collection): number {
    const { w, h } = elements.boundingBox();
    return Math.min((this.cy.width() - 2 * PADDING) / w, (this.cy.height() - 2 * PADDING) / h);
  }

  private frame(elements: Collection, duration: number, mostZoom = LARGEST_FIT): void {
    this.framed = elements;
    if (elements.empty() || this.cy.width() === 0) return;
    // Magnifying changes the sizes that the zoom was worked out from, hence a second round.
    let zoom = 1;
    for (let round = 0; round < 2; round++) {
      zoom = clamp(this.zoomToFit(elements), this.cy.minZoom(), mostZoom);
      this.magnifyFor(zoom);
    }
    const { x1, x2, y1, y2 } = elements.boundingBox();
    const pan = {
      x: (this.cy.width() - zoom * (x1 + x2)) / 2,
      y: (this.cy.height() - zoom * (y1 + y2)) / 2,
    };
    this.cy.stop(true);
    if (duration === 0) this.cy.viewport({ zoom, pan });
    else this.cy.animate({ zoom, pan }, { duration, easing: 'ease-out' });
  }

  private magnifyFor(zoom: number): void {
    const lit = Math.max(1, Math.round((4 * READABLE_ZOOM) / zoom) / 4);
    if (lit === this.magnification.lit) return;
    this.magnification = { lit, states: clamp(lit * 0.85, 1, MOST_STATE_MAGNIFICATION) };
    this.restyle();
  }

  private restyle(): void {
    if (!this.palette) return;
    this.cy.style(stylesheet(this.palette, this.magnification));
    this.placeLabels(this.cy.edges('.transition'));
  }

  /** Cytoscape centres a label on its edge, and knows where that is only once it has the curve. */
  private placeLabels(edges: EdgeCollection): void {
    const margins = edges.map((edge) => ({ edge, margin: this.labelMargin(edge) }));
    this.cy.batch(() => {
      for (const { edge, margin } of margins) {
        edge.style({ 'text-margin-x': margin.x, 'text-margin-y': margin.y });
      }
    });
  }

  private labelMargin(edge: EdgeSingular): { x: number; y: number } {
    const { label, labelAt, labelSide } = edge.data() as EdgeData;
    const middle = edge.visible() ? edge.midpoint() : undefined;
    if (labelAt && middle && Number.isFinite(middle.x)) {
      return { x: labelAt.x - middle.x, y: labelAt.y - middle.y };
    }
    const scale = edge.hasClass('stressed') ? this.magnification.lit : 1;
    const { x, y } = clearOf(label, labelSide);
    return { x: x * scale, y: y * scale };
  }
}
