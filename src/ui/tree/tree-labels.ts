import { outputInto } from '../../core/suite/paths';
import type { Specification } from '../../core/suite/specification';
import type { Tree, TreeNode } from '../../core/suite/tree';
import { abbreviate, longest, MONO_ADVANCE, shortened } from '../shared/prose/labels';

export const EDGE_FONT_SIZE = 12;
export const NODE_RADIUS = 16;
/** The part of an edge that is a curve, before its label begins. */
export const CURVE_WIDTH = 22;
const ONE_LINE_CHARACTERS = 16;
const SYMBOL_CHARACTERS = 18;

/** The words on a tree, and the room that they need. */
export interface TreeLabels {
  readonly states: readonly string[];
  readonly nodeHalfWidth: number;
  readonly column: number;
  /** One line, "input / output", if the symbols are short; else the input above the output. */
  edge(node: TreeNode): readonly string[];
}

export function treeLabels({ mealy, names }: Specification, tree: Tree): TreeLabels {
  const states = abbreviate(names.states);
  const [inputs, outputs] = [names.inputs, names.outputs].map((symbols) =>
    symbols.map((symbol) => shortened(symbol, SYMBOL_CHARACTERS)),
  );
  const oneLine = longest(inputs) + ' / '.length + longest(outputs);
  const fitsOneLine = oneLine <= ONE_LINE_CHARACTERS;
  const characters = fitsOneLine ? oneLine : Math.max(longest(inputs), longest(outputs));
  const nodeHalfWidth = Math.max(NODE_RADIUS, longest(states) * 3.7 + 6);
  return {
    states,
    nodeHalfWidth,
    column: characters * EDGE_FONT_SIZE * MONO_ADVANCE + 2 * nodeHalfWidth + CURVE_WIDTH + 4,
    edge(node) {
      const input = tree.input[node];
      const parts = [inputs[input], outputs[outputInto(mealy, tree, node)]];
      return fitsOneLine ? [parts.join(' / ')] : parts;
    },
  };
}
