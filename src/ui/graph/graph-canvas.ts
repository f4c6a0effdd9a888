import cytoscape, {
  type Core,
  type EdgeCollection,
  type EdgeSingular,
  type ElementDefinition,
} from 'cytoscape';
import type { Point } from '../../core/machine/model';
import { distance } from '../../core/machine/points';
import type { Palette } from '../shared/canvas/palette';
import { clamp } from '../shared/clamp';
import { MOST_STATE_MAGNIFICATION } from './drawing';
import { clearOf } from './edge-geometry';
import { nodeId, type EdgeData } from './elements';
import { GraphCamera, READABLE_ZOOM } from './graph-camera';
import type { Lighting, Look } from './lighting';
import { stylesheet, type Magnification } from './stylesheet';

const MAGNIFICATION_STEP = 1.4;
const RESTYLE_DELAY_MS = 120;

/** The cytoscape view of a drawing. It only draws: gestures are handled above it. */
export class GraphCanvas {
  readonly cy: Core;
  readonly camera: GraphCamera;
  private readonly resizing: ResizeObserver;
  private palette?: Palette;
  private magnification: Magnification = { states: 1, lit: 1 };
  private restyling?: ReturnType<typeof setTimeout>;
  /** By id, what each element was last given. Cytoscape is slow, so it is told only what changes. */
  private definitions = new Map<string, { readonly json: string; readonly classes: string }>();
  private readonly looks = new Map<string, string>();

  constructor(container: HTMLElement) {
    this.cy = cytoscape({
      container,
      minZoom: 0.02,
      maxZoom: 3,
      autoungrabify: true,
      autounselectify: true,
    });
    this.camera = new GraphCamera(this.cy, (zoom) => this.magnifyFor(zoom));
    this.cy.on('zoom', () => {
      clearTimeout(this.restyling);
      this.restyling = setTimeout(() => this.magnifyFor(this.cy.zoom()), RESTYLE_DELAY_MS);
    });
    this.resizing = new ResizeObserver(() => {
      this.cy.resize();
      this.camera.resized();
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

  show(elements: readonly ElementDefinition[]): void {
    const { cy, definitions: before } = this;
    const idOf = ({ data }: ElementDefinition): string => data.id ?? '';
    this.definitions = new Map(
      elements.map((e) => [idOf(e), { json: JSON.stringify(e), classes: String(e.classes) }]),
    );
    const changed = elements.filter(
      (e) => before.get(idOf(e))?.json !== this.definitions.get(idOf(e))?.json,
    );
    cy.batch(() => {
      for (const id of before.keys()) {
        if (!this.definitions.has(id)) cy.getElementById(id).remove();
      }
      cy.add(changed.filter((element) => !before.has(idOf(element))));
      for (const element of changed) {
        this.looks.delete(idOf(element));
        const shown = cy.getElementById(idOf(element)).data(element.data);
        if (element.position) shown.position(element.position);
      }
    });
    const ids = new Set(changed.map(idOf));
    const touched = cy.elements().filter((element) => ids.has(element.id()));
    this.placeLabels(touched.union(touched.nodes().connectedEdges()).edges('.transition'));
  }

  light({ states, edges }: Lighting): void {
    const changed = new Set<string>();
    const apply = (id: string, look: Look): void => {
      const element = this.cy.getElementById(id);
      const json = JSON.stringify(look);
      if (element.empty() || this.looks.get(id) === json) return;
      this.looks.set(id, json);
      changed.add(id);
      element.classes([this.definitions.get(id)?.classes, ...look.classes].join(' '));
      if (element.isEdge())
        element.data('label', look.label ?? (element.data() as EdgeData).plainLabel);
    };
    this.cy.batch(() => {
      states.forEach((look, state) => apply(nodeId(state), look));
      edges.forEach((look, key) => apply(key, look));
    });
    this.placeLabels(this.cy.edges().filter((edge) => changed.has(edge.id())));
  }

  private magnifyFor(zoom: number): void {
    // Restyling is slow, so magnification goes in steps.
    const steps = Math.round(Math.log(READABLE_ZOOM / zoom) / Math.log(MAGNIFICATION_STEP));
    const lit = MAGNIFICATION_STEP ** Math.max(0, steps);
    if (lit === this.magnification.lit) return;
    this.magnification = { lit, states: clamp(lit * 0.85, 1, MOST_STATE_MAGNIFICATION) };
    this.restyle();
  }

  private restyle(): void {
    if (!this.palette) return;
    this.cy.style(stylesheet(this.palette, this.magnification));
    this.placeLabels(this.cy.edges('.transition').not('.faded'));
  }

  /** Cytoscape centres a label on its edge, and knows where that is only once it has the curve. */
  private placeLabels(edges: EdgeCollection): void {
    const margins = edges.map((edge) => ({ edge, margin: this.labelMargin(edge) }));
    this.cy.batch(() => {
      for (const { edge, margin } of margins) {
        const old = edge.scratch('_margin') as Point | undefined;
        if (old && distance(old, margin) < 1) continue;
        edge
          .style({ 'text-margin-x': margin.x, 'text-margin-y': margin.y })
          .scratch('_margin', margin);
      }
    });
  }

  private labelMargin(edge: EdgeSingular): Point {
    const { label, labelAt, labelSide } = edge.data() as EdgeData;
    const middle = labelAt && edge.visible() ? edge.midpoint() : undefined;
    if (labelAt && middle && Number.isFinite(middle.x))
      return { x: labelAt.x - middle.x, y: labelAt.y - middle.y };
    const scale = edge.hasClass('stressed') ? this.magnification.lit : 1;
    const { x, y } = clearOf(label, labelSide);
    return { x: x * scale, y: y * scale };
  }
}
