import { decodeHTMLStrict } from 'entities/decode';

/** Where Mermaid's and PlantUML's state diagrams differ. */
export interface Dialect {
  readonly name: string;
  readonly opening: RegExp;
  /** Text that says nothing about the machine, and may span lines. */
  readonly comments: RegExp;
  /** The first and last lines of blocks that say nothing about the machine. */
  readonly blocks: readonly (readonly [RegExp, RegExp])[];
  /** Single lines of that kind. */
  readonly decoration: RegExp;
  /** Whether `id : text` gives the state's visible name. */
  readonly descriptionNames: boolean;
  readonly lineBreak: RegExp;
  unescape(text: string): string;
}

export const MERMAID: Dialect = {
  name: 'Mermaid',
  opening: /^[ \t]*stateDiagram(-v2)?[ \t;]*(%%.*)?$/im,
  comments: /%%\{[^]*?\}%%|%%.*/g,
  blocks: [
    [/^note\s+(left|right)\s+of\s+[^:]*$/i, /^end\s*note$/i],
    [/^accDescr\s*\{[^}]*$/i, /\}$/],
  ],
  decoration:
    /^((direction|classDef|class|style|click|note|hide|scale|title)\s|acc(Title|Descr)\b)/i,
  descriptionNames: true,
  lineBreak: /<br\s*\/?>|\\n/gi,
  unescape: (text) =>
    text.replace(/#(\w+);/g, (whole, code: string) => {
      if (/^\d+$/.test(code)) return character(Number(code));
      const decoded = decodeHTMLStrict(`&${code};`);
      return decoded === `&${code};` ? whole : decoded;
    }),
};

export const PLANTUML: Dialect = {
  name: 'PlantUML',
  opening: /^[ \t]*@startuml\b.*$/im,
  comments: /^[ \t]*'.*|\/'[^]*?(?:'\/|$(?!\n))/gm,
  blocks: [
    [/^note\s+(?!")[^:]*$/i, /^end\s*note$/i],
    [/^skinparam\b.*\{$/i, /^\}$/],
    [/^<style>$/i, /<\/style>$/i],
    [/^(legend\b[\w ]*|title|header|footer)$/i, /^end\s*(legend|title|header|footer)$/i],
  ],
  decoration:
    /^((skinparam|hide|show|title|scale|note|caption|header|footer)\s|!(theme|pragma)\b|(left to right|top to bottom) direction$)/i,
  descriptionNames: false,
  lineBreak: /\\[nlr]/g,
  unescape: (text) =>
    text.replace(/<U\+([\da-f]{4,6})>/gi, (_, code: string) => character(parseInt(code, 16))),
};

function character(code: number): string {
  return code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
}
