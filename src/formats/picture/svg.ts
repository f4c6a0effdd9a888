import type { Point } from '../../core/machine/model';
import { xmlText } from '../shared/markup';
import { figureOf, rounded, type Arrow, type Caption } from './figure';
import { LABEL_FONT_SIZE } from './graph-layout';
import { textSize, type Picture, type PictureNode } from './picture';

const FONT = "'JetBrains Mono', 'DejaVu Sans Mono', Menlo, Consolas, monospace";
const INK = '#333333';
/** From the middle of a line down to its baseline. Office programs ignore `dominant-baseline`. */
const BASELINE = LABEL_FONT_SIZE * 0.35;

/** Plain shapes and text, with no style sheet or marker, which editors and slides all keep. */
export function writeSvg(picture: Picture): string {
  const { nodes, arrows, texts, bounds } = figureOf(picture);
  const { x, y, width, height } = bounds;
  const elements = [
    `<rect ${box(x, y, width, height)} fill="#ffffff"/>`,
    ...arrows.map(arrowElement),
    ...texts.filter(({ isOnEdge }) => isOnEdge).map(groundElement),
    ...nodes.map(nodeElement),
    ...texts.map(textElement),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${rounded(x)} ${rounded(y)} ${width} ${height}" font-family="${FONT}" font-size="${LABEL_FONT_SIZE}" text-anchor="middle">
${elements.map((element) => `  ${element}\n`).join('')}</svg>
`;
}

function arrowElement({ start, curves, head }: Arrow): string {
  const path = `M${pair(start)}${curves.map((curve) => ` C${curve.map(pair).join(' ')}`).join('')}`;
  const line = `<path d="${path}" fill="none" stroke="${INK}" stroke-width="1.2"/>`;
  return `${line}<polygon points="${head.map(pair).join(' ')}" fill="${INK}"/>`;
}

function nodeElement({ centre, width, height, fill = '#ffffff' }: PictureNode): string {
  const shape = box(centre.x - width / 2, centre.y - height / 2, width, height);
  const radius = rounded(Math.min(width, height) / 2);
  return `<rect ${shape} rx="${radius}" fill="${xmlText(fill)}" stroke="${INK}" stroke-width="1.2"/>`;
}

function groundElement({ centre, text }: Caption): string {
  const { width, height } = textSize(text);
  const shape = box(centre.x - width / 2, centre.y - height / 2, width, height);
  return `<rect ${shape} fill="#ffffff" fill-opacity="0.85"/>`;
}

function textElement({ centre, text }: Caption): string {
  return `<text x="${rounded(centre.x)}" y="${rounded(centre.y + BASELINE)}">${xmlText(text)}</text>`;
}

function box(x: number, y: number, width: number, height: number): string {
  return Object.entries({ x, y, width, height })
    .map(([name, value]) => `${name}="${rounded(value)}"`)
    .join(' ');
}

function pair({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`;
}
