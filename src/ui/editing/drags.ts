import type { Point, StateId } from '../../core/machine/model';
import { distance } from '../../core/machine/points';
import type { Content } from '../../formats/document/document';
import { nodeId } from '../graph/elements';
import type { GraphCanvas } from '../graph/graph-canvas';
import { useGraph } from '../graph/graph-store';
import { hitAt, type Hit } from '../graph/hit-test';
import { bearingOf } from '../graph/sides';
import type { Drag, Gestures } from '../shared/canvas/gestures';
import { currentContent, edit } from '../stores/document';
import { useSelection } from '../stores/selection';
import * as act from './actions';
import { withBend, withMoved } from './content';
import { useEditor, type Aim } from './editor-store';

const CURSORS: Record<Hit['kind'], string> = {
  state: 'move',
  rim: 'crosshair',
  edge: 'pointer',
  tip: 'crosshair',
  background: '',
};

/** What pointing, tapping and dragging mean on the graph. */
export function graphGestures(canvas: GraphCanvas, surface: HTMLElement): Gestures {
  const { camera } = canvas;
  return {
    pan: (dx, dy) => camera.pan(dx, dy),
    zoom: (factor, at) => camera.zoom(factor, at),
    tap: (at, { shiftKey }) => tap(hitAt(canvas, at), shiftKey),
    doubleTap(at) {
      if (useEditor.getState().prompt) return;
      if (hitAt(canvas, at).kind === 'background') act.addStateAt(camera.toModel(at));
      else act.editSelected();
    },
    hover(at) {
      const hit = hitAt(canvas, at);
      const hovered = hit.kind === 'rim' ? hit.state : undefined;
      surface.style.cursor = CURSORS[hit.kind];
      if (hovered !== useEditor.getState().hovered) useEditor.setState({ hovered });
    },
    grab(at, { shiftKey }) {
      camera.hold();
      useEditor.setState({ aim: undefined });
      return grab(canvas, at, shiftKey || useEditor.getState().boxSelects);
    },
  };
}

export function tap(hit: Hit, extend = false): void {
  const { aim } = useEditor.getState();
  const selection = useSelection.getState();
  useGraph.getState().canvas?.camera.hold();
  useEditor.setState({ aim: undefined, pointedAt: undefined });
  if ('state' in hit && aim) return act.connect({ ...aim, target: hit.state });
  const states = 'state' in hit ? [hit.state] : [];
  const transitions =
    ('key' in hit && act.drawnEdge(hit.key)?.transitions.map(({ id }) => id)) || [];
  if (!extend) return act.pick({ states, transitions });
  act.pick({
    states: toggled(selection.states, states),
    transitions: toggled(selection.transitions, transitions),
  });
}

function toggled(selected: readonly number[], ids: readonly number[]): number[] {
  const isOn = ids.every((id) => selected.includes(id));
  return isOn ? selected.filter((id) => !ids.includes(id)) : [...new Set([...selected, ...ids])];
}

function grab(canvas: GraphCanvas, at: Point, boxSelects: boolean): Drag | undefined {
  const hit = hitAt(canvas, at);
  switch (hit.kind) {
    case 'rim':
      return aiming(canvas, { from: hit.state, ids: [] });
    case 'tip': {
      const transitions = act.selectedOnOneEdge();
      return transitions.length > 0
        ? aiming(canvas, { from: transitions[0].from, ids: transitions.map(({ id }) => id) })
        : undefined;
    }
    case 'state':
      return act.isArrangeable() ? moving(canvas, hit.state, at) : undefined;
    case 'edge':
      // In a dense drawing there is an edge nearly everywhere, and a drag is meant to pan.
      if (!boxSelects && canBend(hit.key)) return bending(canvas, hit.key);
      return boxSelects ? boxing(canvas, at) : undefined;
    case 'background':
      return boxSelects ? boxing(canvas, at) : undefined;
  }
}

function canBend(key: string): boolean {
  const isSelected = act
    .drawnEdge(key)
    ?.transitions.some(({ id }) => useSelection.getState().transitions.includes(id));
  return act.isArrangeable() && (isSelected === true || !useGraph.getState().placed?.drawing.dense);
}

function endBand(): void {
  useEditor.setState({ band: undefined, hovered: undefined });
}

function aiming(canvas: GraphCanvas, aim: Omit<Aim, 'target'>): Drag {
  const from = canvas.cy.getElementById(nodeId(aim.from)).renderedPosition();
  const stateAt = (at: Point): StateId | undefined => {
    const hit = hitAt(canvas, at);
    if (hit.kind === 'tip') return act.drawnEdge(hit.key)?.to;
    return 'state' in hit ? hit.state : undefined;
  };
  return {
    move: (to) => useEditor.setState({ band: { shape: 'line', from, to }, hovered: stateAt(to) }),
    drop(at) {
      endBand();
      const target = stateAt(at);
      if (target !== undefined) act.connect({ ...aim, target });
    },
    cancel: endBand,
  };
}

function boxing(canvas: GraphCanvas, from: Point): Drag {
  return {
    move: (to) => useEditor.setState({ band: { shape: 'box', from, to } }),
    drop(to) {
      endBand();
      const [one, other] = [from, to].map((corner) => canvas.camera.toModel(corner));
      const isInside = ({ x, y }: Point): boolean =>
        (x - one.x) * (x - other.x) <= 0 && (y - one.y) * (y - other.y) <= 0;
      const positions = [...(useGraph.getState().placed?.layout.positions ?? [])];
      act.pick({ states: positions.filter(([, place]) => isInside(place)).map(([id]) => id) });
    },
    cancel: endBand,
  };
}

/** Shows a change of layout while it is dragged, and makes it one edit when it is dropped. */
function drafting({ camera }: GraphCanvas, change: (content: Content, at: Point) => Content): Drag {
  const cancel = (): void => useEditor.setState({ draft: undefined });
  return {
    move: (at) =>
      useEditor.setState({ draft: change(currentContent(), camera.toModel(at)).layout }),
    drop(at) {
      edit((content) => change(content, camera.toModel(at)));
      cancel();
    },
    cancel,
  };
}

function moving(canvas: GraphCanvas, held: StateId, grabbedAt: Point): Drag {
  if (!useSelection.getState().states.includes(held)) act.pick({ states: [held] });
  const { states } = useSelection.getState();
  const start = canvas.camera.toModel(grabbedAt);
  return drafting(canvas, (content, at) => {
    const { positions } = content.layout;
    const origin = positions.get(held) ?? start;
    const goal = act.onGrid({ x: origin.x + at.x - start.x, y: origin.y + at.y - start.y });
    const shifted = ({ x, y }: Point): Point => ({
      x: x + goal.x - origin.x,
      y: y + goal.y - origin.y,
    });
    const moves = [...positions].filter(([id]) => states.includes(id));
    return withMoved(content, new Map(moves.map(([id, place]) => [id, shifted(place)])));
  });
}

/** Within this, a bent edge snaps straight. */
const NEARLY_STRAIGHT = 16;

function bending(canvas: GraphCanvas, key: string): Drag {
  const edge = canvas.cy.getElementById(key);
  const [from, to] = [edge.source().position(), edge.target().position()];
  return drafting(canvas, (content, at) => {
    if (edge.isLoop()) return withBend(content, key, bearingOf(from, at));
    const offset =
      ((at.y - from.y) * (to.x - from.x) - (at.x - from.x) * (to.y - from.y)) /
      (distance(from, to) || 1);
    // A curve reaches half as far as its control point.
    return withBend(content, key, Math.abs(2 * offset) < NEARLY_STRAIGHT ? 0 : 2 * offset);
  });
}
