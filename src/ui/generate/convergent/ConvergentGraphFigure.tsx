import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { groupBy, range } from '../../../core/collections';
import type { Suite } from '../../../core/generate/generate';
import { nextState, type Transition } from '../../../core/machine/mealy';
import type { Point } from '../../../core/machine/model';
import { colourVariables, useColourOf } from '../../shared/canvas/palette';
import { abbreviate, longest, shortened } from '../../shared/prose/labels';
import type { Picture, PicturedClass } from './convergent-picture';

interface FigureProps {
  readonly suite: Suite;
  readonly picture: Picture;
  /** The picture just before this step's fold, from which the classes glide to their new places. */
  readonly before?: Picture;
  readonly current: Transition;
  readonly pending: readonly Transition[];
}

const ROW = 46;
const RADIUS = 15;
const CHARACTER = 7;
const INPUT_CHARACTERS = 14;

/** Anchors in a column, joined by the verified transitions; the other classes hang to their right. */
export function ConvergentGraphFigure(props: FigureProps): ReactNode {
  const { suite, picture, before, current } = props;
  const { tree, specification } = suite;
  const inputs = specification.names.inputs.map((input) => shortened(input, INPUT_CHARACTERS));
  const states = useMemo(() => abbreviate(specification.names.states), [specification]);
  const colourOf = useColourOf();
  const column = longest(inputs) * CHARACTER + 2 * RADIUS + 30;
  const classes = [...picture.classes.values()];
  const anchorCount = classes.filter((item) => item.column === 0).length;
  // With few rows the anchors are spread out, so that the edges between them have room.
  const rowOf = ({ rowCount }: Picture): number =>
    Math.max(ROW, (anchorCount * 2 * ROW) / rowCount);
  const at = (item: PicturedClass, within = picture): Point => ({
    x: item.column * column,
    y: item.row * rowOf(within),
  });
  const colour = ({ node }: PicturedClass): CSSProperties =>
    colourVariables(colourOf(specification.names.states[tree.state[node]]));

  const left = column + 20;
  const width = left + Math.max(2, ...classes.map((item) => item.column)) * column + 50;
  const height = (picture.rowCount - 1) * rowOf(picture) + 110;
  return (
    <svg
      className="grow"
      viewBox={`${-left} -65 ${width} ${height}`}
      style={{ maxWidth: width * 1.15 }}
      role="img"
      aria-label="The convergent graph at this step"
    >
      <marker
        id="arrowhead"
        viewBox="0 0 10 10"
        refX="9"
        refY="5"
        markerWidth="9"
        markerHeight="9"
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path d="M0 0 10 5 0 10z" />
      </marker>
      {verifiedEdges(props, inputs).map(({ from, to, label, isCurrent }) => (
        <AnchorEdge
          key={`${from.node} ${to.node}`}
          from={at(from)}
          to={at(to)}
          {...{ label, isCurrent }}
        />
      ))}
      {classes.map((item) => {
        const parent = item.parent === undefined ? undefined : picture.classes.get(item.parent);
        const input = tree.input[item.node];
        const isCurrent =
          item.column === 1 &&
          input === current.input &&
          tree.state[tree.parent[item.node]] === current.state;
        return (
          parent && (
            <Branch
              key={item.node}
              from={at(parent)}
              to={at(item)}
              label={inputs[input]}
              isCurrent={isCurrent}
            />
          )
        );
      })}
      {classes.map((item) => (
        <ClassNode
          key={item.node}
          item={item}
          at={at(item)}
          name={states[tree.state[item.node]]}
          style={colour(item)}
        />
      ))}
      {before &&
        [...before.classes.values()].map((item) => {
          const into = picture.classes.get(picture.classOf[item.node]);
          if (!into || item.column === 0) return null;
          const [from, to] = [at(item, before), at(into)];
          const start = { ...colour(item), '--from': `${from.x - to.x}px ${from.y - to.y}px` };
          return (
            <circle
              key={`${item.node} ${picture.classCount}`}
              className="folding"
              cx={to.x}
              cy={to.y}
              r={RADIUS}
              style={start}
            />
          );
        })}
    </svg>
  );
}

interface VerifiedEdge {
  readonly from: PicturedClass;
  readonly to: PicturedClass;
  readonly label: string;
  readonly isCurrent: boolean;
}

function verifiedEdges(
  { suite, picture, before, current, pending }: FigureProps,
  inputs: string[],
): VerifiedEdge[] {
  const { mealy } = suite.specification;
  const anchors = [...picture.classes.values()].filter(({ column }) => column === 0);
  return anchors.flatMap((from) => {
    const state = suite.tree.state[from.node];
    const open = new Set(
      pending.filter((transition) => transition.state === state).map(({ input }) => input),
    );
    const verified = range(mealy.inputCount).filter((input) => !open.has(input));
    const byTarget = groupBy(verified, (input) => nextState(mealy, state, input));
    return anchors.flatMap((to) => {
      const merged = byTarget.get(suite.tree.state[to.node]);
      if (!merged) return [];
      const isCurrent =
        before !== undefined && state === current.state && merged.includes(current.input);
      const more = merged.length > 1 ? ` +${merged.length - 1}` : '';
      return { from, to, isCurrent, label: inputs[isCurrent ? current.input : merged[0]] + more };
    });
  });
}

interface EdgeProps {
  readonly from: Point;
  readonly to: Point;
  readonly label: string;
  readonly isCurrent: boolean;
}

/** Loops go on top, edges to the anchor below run straight down, and the others arc to the left. */
function AnchorEdge({ from, to, label, isCurrent }: EdgeProps): ReactNode {
  const span = to.y - from.y;
  const reach = 16 + Math.abs(span) * (span > 0 ? 0.16 : 0.42);
  const [start, end] = [from.y + Math.sign(span) * 7, to.y - Math.sign(span) * 7];
  const path =
    span === 0
      ? `M-7 ${from.y - RADIUS + 2} c -12 -30 26 -30 14 0`
      : `M-13 ${start} C ${-13 - reach} ${start} ${-13 - reach} ${end} -14 ${end}`;
  const place =
    span === 0
      ? { x: 12, y: from.y - 40, textAnchor: 'end' as const }
      : span > 0
        ? { x: -10 - reach * 0.75, y: from.y + span / 2 - 8, textAnchor: 'start' as const }
        : { x: -18 - reach * 0.75, y: from.y + span / 2 + 8, textAnchor: 'end' as const };
  return (
    <g className={`edge ${isCurrent ? 'current' : ''}`}>
      <path d={path} markerEnd="url(#arrowhead)" />
      <text {...place}>{label}</text>
    </g>
  );
}

function Branch({ from, to, label, isCurrent }: EdgeProps): ReactNode {
  const start = from.x + RADIUS;
  return (
    <g className={`edge hanging ${isCurrent ? 'current' : ''}`}>
      <path
        d={`M${start} ${from.y} C ${start + 16} ${from.y} ${start + 4} ${to.y} ${start + 22} ${to.y} H ${to.x - RADIUS}`}
      />
      <text x={to.x - RADIUS - 4} y={to.y - 6} textAnchor="end">
        {label}
      </text>
    </g>
  );
}

function ClassNode(props: {
  item: PicturedClass;
  at: Point;
  name: string;
  style: CSSProperties;
}): ReactNode {
  const { item, at, name, style } = props;
  const half = Math.max(RADIUS, name.length * 3.7 + 5);
  return (
    <g
      className={`class ${item.column === 0 ? 'anchor' : ''}`}
      transform={`translate(${at.x} ${at.y})`}
      style={style}
    >
      <rect x={-half} y={-RADIUS} width={2 * half} height={2 * RADIUS} rx={RADIUS} />
      <text y={4}>{name}</text>
      <text className="note" y={RADIUS + 12}>
        {item.members > 1 && `×${item.members}`}
      </text>
      <text className="note omitted" x={half + 3} y={4}>
        {item.omitted > 0 && item.column > 0 && '…'}
      </text>
    </g>
  );
}
