import type { EdgeSingular, NodeSingular, StylesheetJson } from 'cytoscape';
import { LABEL_FONT_SIZE } from '../../formats/picture/graph-layout';
import type { Palette } from '../shared/canvas/palette';
import { MONO_FONT, SANS_FONT } from '../shared/prose/labels';
import type { EdgeData, StateData } from './elements';

/** Zoomed far out, names and lines grow against the zoom so that they can still be read. */
export interface Magnification {
  readonly states: number;
  readonly lit: number;
}

/** Smaller labels are only clutter, in screen pixels. */
const SMALLEST_LABEL = 4;
const LOOP_SIZE = 52;

const stateOf = (node: NodeSingular): StateData => node.data() as StateData;
const edgeOf = (edge: EdgeSingular): EdgeData => edge.data() as EdgeData;

export function stylesheet(palette: Palette, magnify: Magnification): StylesheetJson {
  return [
    ...stateStyles(palette, magnify),
    ...edgeStyles(palette, magnify),
    ...lightStyles(palette, magnify),
    ...changeStyles(palette, magnify),
  ];
}

function stateSize(scale: number): object {
  return {
    width: (node: NodeSingular) => stateOf(node).width * scale,
    height: (node: NodeSingular) => stateOf(node).height * Math.max(1, scale * 0.7),
    'font-size': 14 * scale,
    'corner-radius': `${21 * Math.max(1, scale * 0.7)}px`,
  };
}

function stateStyles(palette: Palette, { states: scale }: Magnification): StylesheetJson {
  return [
    {
      selector: 'node.start',
      style: {
        width: 1,
        height: 1,
        'background-opacity': 0,
        events: 'no',
        label: 'data(component)',
        color: palette.muted,
        'font-family': SANS_FONT,
        'font-size': 15 * scale,
        'font-weight': 700,
        'text-halign': (node: NodeSingular) => node.data('across') as 'left',
        'text-valign': (node: NodeSingular) => node.data('down') as 'top',
      },
    },
    {
      selector: 'node.state',
      style: {
        ...stateSize(scale),
        shape: 'round-rectangle',
        label: 'data(label)',
        color: palette.text,
        'background-color': (node: NodeSingular) => palette.state(stateOf(node).state).fill,
        'border-color': (node: NodeSingular) => palette.state(stateOf(node).state).stroke,
        'border-width': 2,
        'font-family': SANS_FONT,
        'font-weight': 600,
        'text-valign': 'center',
        'overlay-opacity': 0,
      },
    },
  ];
}

function edgeStyles(palette: Palette, { states: scale, lit }: Magnification): StylesheetJson {
  const sideways = (edge: EdgeSingular): number => Math.abs(edgeOf(edge).labelSide.x) ** 4;
  return [
    {
      selector: 'edge',
      style: {
        width: Math.max(1.5, lit * 0.8),
        'curve-style': 'straight',
        'line-color': palette.line,
        'target-arrow-color': palette.line,
        'target-arrow-shape': 'triangle',
        'arrow-scale': 1.1 * Math.sqrt(scale),
        'overlay-opacity': 0,
      },
    },
    {
      selector: 'edge.transition',
      style: {
        label: 'data(label)',
        color: palette.text,
        'font-family': MONO_FONT,
        'font-size': LABEL_FONT_SIZE,
        'line-height': 1.2,
        'text-opacity': (LABEL_FONT_SIZE * 0.8) / lit < SMALLEST_LABEL ? 0 : 1,
        'text-wrap': 'wrap',
        'text-max-width': '10000px',
        'text-background-color': palette.surface,
        'text-background-opacity': 0.9,
        'text-background-padding': '1px',
        'text-events': 'yes',
      },
    },
    {
      selector: 'edge.curved',
      style: {
        'curve-style': 'unbundled-bezier',
        'edge-distances': 'node-position',
        'control-point-weights': (edge: EdgeSingular) => edgeOf(edge).weights,
        'control-point-distances': (edge: EdgeSingular) => edgeOf(edge).distances,
      },
    },
    {
      selector: 'edge.loop',
      style: {
        'curve-style': 'bezier',
        'loop-direction': (edge: EdgeSingular) => `${edgeOf(edge).bearing}deg`,
        // A state is wider than it is tall, so a loop at its side must be narrower and reach further.
        'loop-sweep': (edge: EdgeSingular) => `${50 - 24 * sideways(edge)}deg`,
        'control-point-step-size': (edge: EdgeSingular) => {
          const { width, height } = stateOf(edge.source());
          return (LOOP_SIZE + ((width - height) / 2.8) * sideways(edge) ** 0.5) * scale;
        },
      },
    },
    { selector: 'edge.tucked', style: { display: 'none' } },
  ];
}

function lightStyles(palette: Palette, { lit: scale }: Magnification): StylesheetJson {
  const inAccent = { 'line-color': palette.accent, 'target-arrow-color': palette.accent };
  const onTop = { display: 'element', opacity: 1, 'z-index': 10 } as const;
  return [
    {
      selector: 'edge.pending',
      style: { 'line-style': 'dashed', 'line-dash-pattern': [5 * scale, 5 * scale] },
    },
    { selector: 'node.faded', style: { opacity: 0.35 } },
    // A pale colour and no label draw several times faster than a see-through edge.
    {
      selector: 'edge.faded',
      style: {
        label: '',
        'line-color': palette.border,
        'target-arrow-shape': 'none',
        'line-style': 'solid',
      },
    },
    { selector: 'edge.near', style: { ...onTop, width: 2 * scale, 'text-opacity': 1 } },
    { selector: 'edge.path', style: { ...onTop, ...inAccent, width: 1.6 * scale } },
    {
      selector: 'edge.stressed',
      style: {
        ...onTop,
        ...inAccent,
        width: 3 * scale,
        color: palette.accent,
        'font-size': LABEL_FONT_SIZE * scale,
        'text-opacity': 1,
        'text-background-opacity': 1,
        'z-index': 20,
      },
    },
    { selector: 'edge.choice', style: { ...onTop, width: 2.2 * scale } },
    ...Object.entries({
      distinguishable: palette.accent,
      indistinguishable: palette.error,
      internal: palette.good,
      added: palette.good,
      changed: palette.warning,
    }).map(([kind, color]) => ({
      selector: `edge.${kind}`,
      style: { 'line-color': color, 'target-arrow-color': color, color },
    })),
    {
      selector: 'edge.faulty',
      style: {
        'line-color': palette.error,
        'target-arrow-color': palette.error,
        color: palette.error,
      },
    },
    {
      selector: 'node.faulty',
      style: { 'background-color': palette.errorFill, 'border-color': palette.error },
    },
    {
      selector: 'node.selected',
      style: { ...onTop, 'border-color': palette.accent, 'border-width': 3.5 * scale },
    },
    {
      selector: 'node.lit',
      style: {
        ...onTop,

        'outline-color': palette.accent,
        'outline-opacity': 0.3,
        'outline-width': 6 * scale,
      },
    },
  ];
}

function changeStyles(palette: Palette, { states: scale }: Magnification): StylesheetJson {
  const ghost = { label: 'data(label)', color: palette.error, events: 'no' } as const;
  return [
    {
      selector: 'node.added',
      style: { 'border-style': 'double', 'border-width': 7 * scale, 'border-color': palette.good },
    },
    {
      selector: 'node.ghost',
      style: {
        ...ghost,
        shape: 'round-rectangle',
        width: 100 * scale,
        height: 44,
        'background-opacity': 0,
        'border-width': 2,
        'border-style': 'dashed',
        'border-color': palette.error,
        'font-family': SANS_FONT,
        'font-size': 14 * scale,
        'text-valign': 'center',
      },
    },
    {
      selector: 'edge.ghost',
      style: {
        ...ghost,
        'curve-style': 'unbundled-bezier',
        'control-point-distances': 110,
        'loop-direction': '135deg',
        'line-style': 'dashed',
        'line-color': palette.error,
        'target-arrow-color': palette.error,
        'font-family': MONO_FONT,
        'font-size': LABEL_FONT_SIZE,
        'text-wrap': 'wrap',
        'text-background-color': palette.surface,
        'text-background-opacity': 0.9,
      },
    },
  ];
}
