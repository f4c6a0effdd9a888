import { extent, mean, nice, quantile, ticks } from 'd3-array';
import type { ReactNode, Ref } from 'react';

export interface Series {
  readonly name: string;
  /** For each size, the values of its machines. */
  readonly samples: readonly (readonly number[])[];
}

interface ChartProps {
  readonly ref: Ref<SVGSVGElement>;
  readonly title: string;
  readonly states: readonly number[];
  readonly series: readonly Series[];
  readonly isBoxes: boolean;
}

const [WIDTH, HEIGHT, TICKS] = [760, 340, 5];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, WIDTH - 170, 30, HEIGHT - 44];

// All is in attributes, in colours for both themes and for paper, so that the element can be saved as it is.
const COLOURS = [
  '#6366f1',
  '#d97706',
  '#059669',
  '#e11d48',
  '#0891b2',
  '#a855f7',
  '#65a30d',
  '#78716c',
  '#db2777',
  '#2563eb',
];
const MARKS = ['●', '■', '▲', '◆', '▼', '✚', '★', '✖', '◐', '○'];

/** Curves stand at their number of states; boxes stand evenly. */
export function Chart({ ref, title, states, series, isBoxes }: ChartProps): ReactNode {
  const [least = 0, most = 1] = extent(
    series.flatMap(({ samples }) =>
      samples.flatMap((sample) => (isBoxes ? sample : (mean(sample) ?? []))),
    ),
  );
  const [low, high] = nice(least, most > least ? most : least + 1, TICKS);
  const y = (value: number): number => BOTTOM - ((value - low) / (high - low)) * (BOTTOM - TOP);
  const band = (RIGHT - LEFT) / states.length;
  const span = states[states.length - 1] - states[0];
  const x = (index: number): number =>
    isBoxes || span === 0
      ? LEFT + band * (index + 0.5)
      : LEFT + 20 + ((states[index] - states[0]) / span) * (RIGHT - LEFT - 40);
  const boxWidth = (0.8 * band) / series.length;
  return (
    <svg
      ref={ref}
      className="chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={title}
      fontFamily="Inter Variable, sans-serif"
      fontSize={13}
      fill="currentColor"
    >
      <text x={LEFT} y={14} fontWeight={600}>
        {title}
      </text>
      {ticks(low, high, TICKS).map((tick) => (
        <g key={tick}>
          <line
            x1={LEFT}
            x2={RIGHT}
            y1={y(tick)}
            y2={y(tick)}
            stroke="currentColor"
            opacity={0.15}
          />
          <text x={LEFT - 8} y={y(tick) + 4} textAnchor="end">
            {tick.toLocaleString('en')}
          </text>
        </g>
      ))}
      {states.map((count, index) => (
        <text key={count} x={x(index)} y={BOTTOM + 18} textAnchor="middle">
          {count}
        </text>
      ))}
      <text x={(LEFT + RIGHT) / 2} y={HEIGHT - 6} textAnchor="middle">
        States
      </text>
      {series.map(({ name, samples }, number) => {
        const filled = [...samples.entries()].filter(([, sample]) => sample.length > 0);
        const points = filled.map(([index, sample]) => [x(index), y(mean(sample) ?? 0)]);
        return (
          <g key={name} className="series" color={COLOURS[number]} fill="currentColor">
            {isBoxes ? (
              filled.map(([index, sample]) => (
                <Box
                  key={index}
                  {...{ sample, y }}
                  left={x(index) + boxWidth * (number - series.length / 2)}
                  width={boxWidth - 2}
                />
              ))
            ) : (
              <polyline
                points={points.join(' ')}
                fill="none"
                stroke="currentColor"
                strokeWidth={2}
              />
            )}
            {!isBoxes &&
              points.map(([left, top]) => (
                <text key={left} x={left} y={top + 4.5} textAnchor="middle">
                  {MARKS[number]}
                </text>
              ))}
            <text x={RIGHT + 14} y={TOP + 10 + 22 * number} fontWeight={600}>
              {isBoxes ? `${number + 1}.` : MARKS[number]} {name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

function Box({
  sample,
  left,
  width,
  y,
}: {
  sample: readonly number[];
  left: number;
  width: number;
  y: (value: number) => number;
}): ReactNode {
  const [lowest, lower, median, upper, highest] = [0, 0.25, 0.5, 0.75, 1].map((share) =>
    y(quantile(sample, share) ?? 0),
  );
  const middle = left + width / 2;
  return (
    <g stroke="currentColor" strokeWidth={1.5}>
      <path
        d={`M${middle},${lowest}V${lower}M${middle},${upper}V${highest}M${left},${median}h${width}`}
      />
      <rect x={left} y={upper} width={width} height={lower - upper} fillOpacity={0.25} />
    </g>
  );
}
