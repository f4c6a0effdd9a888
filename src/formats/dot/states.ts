import { groupBy } from '../../core/collections';
import { errorAt, excerpt, ReadError } from '../read-error';
import type { DotEdge, DotGraph, DotNode } from './parser';
import { unescape, visibleText } from './strings';

const MARKER_SHAPES = ['point', 'none', 'plain', 'plaintext'];

export function attributeText(owner: DotNode | DotEdge, name: string): string | undefined {
  const token = owner.attributes.get(name);
  return token && visibleText(token, 'id' in owner ? unescape(owner.id) : '').trim();
}

/** The nodes that only carry the start arrow. Real states are entered, or have labelled edges. */
export function startMarkers({ nodes, edges }: DotGraph): Set<DotNode> {
  const entered = new Set(edges.map(({ to }) => to));
  const leaving = groupBy(
    edges.filter(({ from }) => !entered.has(from)),
    ({ from }) => from,
  );
  const isMarker = (node: DotNode): boolean => {
    if (node.id.startsWith('__start')) return true;
    const arrows = leaving.get(node) ?? [];
    if (arrows.length === 0) return isInvisible(node);
    const shapeless = MARKER_SHAPES.includes(shapeOf(node)) || attributeText(node, 'label') === '';
    const isBare = (edge: DotEdge): boolean =>
      !attributeText(edge, 'label')?.includes('/') && !edge.attributes.has('input');
    const isNamedSo = shapeless && /^(start|init(ial)?|reset|entry)$/i.test(node.id);
    if (isInvisible(node) || isNamedSo) return arrows.every(isBare);
    return shapeless && arrows.every((edge) => isBare(edge) && !attributeText(edge, 'label'));
  };
  return new Set(nodes.filter((node) => !entered.has(node) && isMarker(node)));
}

function isInvisible(node: DotNode): boolean {
  const isBlank = MARKER_SHAPES.includes(shapeOf(node)) && attributeText(node, 'label') === '';
  return isBlank || shapeOf(node) === 'point' || /invis/i.test(attributeText(node, 'style') ?? '');
}

function shapeOf(node: DotNode): string {
  return attributeText(node, 'shape')?.toLowerCase() ?? '';
}

/** The start arrow's target, else a lone double circle, else the first state mentioned. */
export function initialState(
  text: string,
  states: readonly DotNode[],
  startArrows: readonly DotEdge[],
): { node: DotNode; guessedFrom?: string } {
  if (states.length === 0) throw new ReadError('the graph has no states');
  if (startArrows.length > 0) {
    const node = startArrows[0].to;
    const second = startArrows.find(({ to }) => to !== node);
    if (!second) return { node };
    const both = `${excerpt(node.id)} and ${excerpt(second.to.id)}`;
    throw errorAt(text, second.offset, `start arrows point at both ${both}; keep one of them`);
  }
  const doubleCircles = states.filter((node) => shapeOf(node) === 'doublecircle');
  return doubleCircles.length === 1
    ? { node: doubleCircles[0], guessedFrom: 'the only double circle' }
    : { node: states[0], guessedFrom: 'the first state mentioned' };
}
