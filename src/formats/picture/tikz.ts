import type { Point } from '../../core/machine/model';
import { notesOf } from '../shared/notes';
import { figureOf, rounded } from './figure';
import { LABEL_FONT_SIZE } from './graph-layout';
import type { Picture } from './picture';

/** Gives labels of 9 pt. */
const POINTS_PER_PIXEL = 9 / LABEL_FONT_SIZE;
/** TeX has no length above 16,383 pt. */
const LONGEST_SIDE = 8000;

/** One `tikzpicture` that needs no TikZ library. */
export function writeTikz(picture: Picture): string {
  const { nodes, arrows, texts, bounds } = figureOf(picture);
  const scale = Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(bounds.width, bounds.height));
  const at = ({ x, y }: Point): string =>
    `(${rounded((x - bounds.x) * scale)},${rounded((bounds.y + bounds.height - y) * scale)})`;
  const length = (pixels: number): string => `${rounded(pixels * scale)}pt`;
  const commands = [
    ...arrows.flatMap(({ start, curves, head }) => [
      `\\draw ${at(start)}${curves.map(([a, b, end]) => ` .. controls ${at(a)} and ${at(b)} .. ${at(end)}`).join('')};`,
      `\\fill ${head.map(at).join(' -- ')} -- cycle;`,
    ]),
    ...nodes.map(({ centre, width, height, fill }) => {
      const size = `minimum width=${length(width)}, minimum height=${length(height)}`;
      const corners = `rounded corners=${length(Math.min(width, height) / 2 - 0.1)}`;
      return `\\node[draw, fill=${colour(fill)}, ${corners}, ${size}] at ${at(centre)} {};`;
    }),
    ...texts.map(
      ({ centre, text, isOnEdge }) =>
        `\\node${isOnEdge ? '[edge label]' : ''} at ${at(centre)} {${texText(text)}};`,
    ),
  ];
  const font = length(LABEL_FONT_SIZE);
  return `% Needs \\usepackage{tikz}. To fit the page: \\resizebox{\\linewidth}{!}{\\input{this file}}
\\begin{tikzpicture}[x=1pt, y=1pt, line width=0.6pt, inner sep=0.5pt,
  font=\\ttfamily\\fontsize{${font}}{${font}}\\selectfont,
  edge label/.style={fill=white, fill opacity=0.85, text opacity=1}]
${commands.map((command) => `  ${command}\n`).join('')}\\end{tikzpicture}%
`;
}

export function tikzLosses({ nodes, edges }: Picture): string[] {
  return notesOf(
    [...nodes, ...edges].some(({ label }) => /[\u0180-\uffff]/.test(label)) &&
      'Some names are not in Latin letters. Compile with LuaLaTeX or XeLaTeX, and choose a font ' +
        'that has them with \\setmonofont.',
  );
}

/** The typewriter font has every ASCII character at its own code. Braces stop ligatures. */
function texText(text: string): string {
  return text.replace(
    /[\\{}$&#^_%~"`<>|]|([-,'])(?=\1)/g,
    (character) => `\\symbol{${character.charCodeAt(0)}}{}`,
  );
}

function colour(fill = ''): string {
  if (!/^#[\da-f]{6}$/i.test(fill)) return 'white';
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(fill.slice(at, at + 2), 16));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}
