import type { ReactNode } from 'react';
import { range } from '../../../core/collections';

export interface Curve {
  readonly name: string;
  /** A percentage for each level; undefined where no mutant was faulty. */
  readonly points: readonly (number | undefined)[];
}

const [WIDTH, HEIGHT] = [640, 210];
const MARGIN = { left: 48, right: 140, top: 12, bottom: 36 };
const TICKS = 4;
/** Marks and dashes tell the curves apart, as well as colours. */
const MARKS = ['●', '■', '▲', '◆'];

export function CoveragePlot({ curves }: { curves: readonly Curve[] }): ReactNode {
  const levels = curves[0].points.length;
  const lowest = Math.min(...curves.flatMap(({ points }) => points.map((point) => point ?? 100)));
  const floor = Math.min(80, 20 * Math.floor(lowest / 20));
  const [right, bottom] = [WIDTH - MARGIN.right, HEIGHT - MARGIN.bottom];
  const x = (level: number): number =>
    MARGIN.left + ((level + 0.3) / (levels - 0.4)) * (right - MARGIN.left);
  const y = (percent: number): number =>
    bottom - ((percent - floor) / (100 - floor)) * (bottom - MARGIN.top);
  return (
    <svg
      className="coverage-plot"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="Share of faulty mutants found, against the level. The table below has the figures."
    >
      {range(TICKS + 1)
        .map((tick) => floor + (tick * (100 - floor)) / TICKS)
        .map((percent) => (
          <g key={percent}>
            <line className="rule" x1={MARGIN.left} x2={right} y1={y(percent)} y2={y(percent)} />
            <text x={MARGIN.left - 6} y={y(percent)} textAnchor="end">
              {percent}%
            </text>
          </g>
        ))}
      {range(levels).map((level) => (
        <text key={level} x={x(level)} y={bottom + 18} textAnchor="middle">
          Level {level}
        </text>
      ))}
      {curves.map(({ name, points }, index) => {
        const placed = points.flatMap((point, level) =>
          point === undefined ? [] : [[x(level), y(point)]],
        );
        const row = MARGIN.top + 10 + 22 * index;
        return (
          <g key={name} className={`curve curve-${index}`}>
            <polyline points={placed.join(' ')} />
            <polyline points={`${right + 12},${row} ${right + 40},${row}`} />
            {[...placed, [right + 26, row]].map(([left, top]) => (
              <text key={left} className="point" x={left} y={top} textAnchor="middle">
                {MARKS[index]}
              </text>
            ))}
            <text x={right + 46} y={row}>
              {name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
