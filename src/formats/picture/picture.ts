import type { Point } from '../../core/machine/model';
import { LABEL_FONT_SIZE } from './graph-layout';

/** A graph or a tree as it is laid out, in pixels, with y pointing down. */
export interface Picture {
  readonly nodes: readonly PictureNode[];
  readonly edges: readonly PictureEdge[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A box with fully rounded ends, which is a circle if it is square. */
export interface PictureNode extends Size {
  readonly centre: Point;
  readonly label: string;
  /** As #rrggbb, and light enough for black text. */
  readonly fill?: string;
  readonly isInitial?: boolean;
}

export interface PictureEdge {
  /** Indices into the nodes. */
  readonly from: number;
  readonly to: number;
  /** May have several lines. */
  readonly label: string;
  /** Control points between the ends, as in a `Route`. */
  readonly points?: readonly Point[];
  /** Without points: how far the one control point lies to the right of the straight line. */
  readonly bend?: number;
  /** The label's centre. By default it is beside the middle of the edge. */
  readonly labelAt?: Point;
}

/** A picture that would be too large to use. The message names the way round. */
export class PictureLimitError extends Error {}

export const LINE_HEIGHT = LABEL_FONT_SIZE * 1.2;
const ADVANCE = LABEL_FONT_SIZE * 0.6;
const WIDE = /[\u2e80-\ud7a3\uff00-\uff60\u{1f000}-\u{3ffff}]/gu;

export function columnsOf(text: string): number {
  const widths = text.split('\n').map((line) => [...line.replace(WIDE, 'xx')].length);
  return widths.reduce((widest, width) => Math.max(widest, width));
}

export function textSize(text: string): Size {
  return { width: columnsOf(text) * ADVANCE, height: text.split('\n').length * LINE_HEIGHT };
}

export function nodeSize(label: string, least: number): Size {
  const { width, height } = textSize(label);
  return { width: Math.max(least, width + least / 2), height: Math.max(least, height + 8) };
}

/** No output is shown as a dash. */
export function transitionLabel(input: string, output: string): string {
  return `${input} / ${output || '-'}`;
}
