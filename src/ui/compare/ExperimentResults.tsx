import { useRef, useState, type ReactNode } from 'react';
import { measurementsOf, type TrialResult } from '../../core/compare/experiment';
import type { Measures } from '../../core/compare/measures';
import { declarationOf } from '../../core/generate/plan';
import { MEASURE_NAMES } from '../../explain/compare';
import { csvLine } from '../../formats/table/csv';
import { download } from '../shared/browser/download';
import { optionsOf, Select } from '../shared/controls/Select';
import { Chart, type Series } from './Chart';
import { useExperiment, type Experiment } from './experiment-store';

const MEASURES = Object.keys(MEASURE_NAMES) as (keyof Measures)[];
const nameOf = (method: string): string => declarationOf(method).name;

function csvOf(results: readonly TrialResult[]): string {
  const inOrder = results.toSorted(
    (one, other) =>
      one.states - other.states || one.extra - other.extra || one.machine - other.machine,
  );
  const rows = inOrder.flatMap(({ states, extra, machine, measures }) =>
    Object.entries(measures).map(([method, values]) =>
      [states, extra, machine, method, ...MEASURES.map((measure) => values?.[measure] ?? '')].map(
        String,
      ),
    ),
  );
  return [['states', 'extra', 'machine', 'method', ...MEASURES], ...rows]
    .map((row) => csvLine(row))
    .join('');
}

function seriesOf(
  { design, results, measure, baseline }: Experiment,
  methods: readonly string[],
  extra: number,
): Series[] {
  // With one method there is room to show every bound at once.
  const lines =
    methods.length === 1
      ? design.extras.map((one) => ({ method: methods[0], extra: one }))
      : methods.map((method) => ({ method, extra }));
  return lines.map((line): Series => ({
    name: `${nameOf(line.method)}, ${line.extra} extra`,
    samples: design.states.map((states) =>
      measurementsOf(
        results.filter((one) => one.states === states && one.extra === line.extra),
        line.method,
        measure,
        baseline,
      ),
    ),
  }));
}

export function ExperimentResults(): ReactNode {
  const experiment = useExperiment();
  const { design, results, measure, baseline } = experiment;
  const [isBoxes, setBoxes] = useState(false);
  const [wantedExtra, setExtra] = useState(0);
  const picture = useRef<SVGSVGElement>(null);
  const methods = design.methods.filter(
    (method) => method !== baseline || design.methods.length === 1,
  );
  const extra = design.extras.find((one) => one === wantedExtra) ?? design.extras[0];
  const series = seriesOf(experiment, methods, extra);
  const refused = results.filter(({ measures }) =>
    Object.values(measures).includes(undefined),
  ).length;
  return (
    <>
      <div className="row small">
        <Select
          aria-label="Measure"
          value={measure}
          options={optionsOf(MEASURE_NAMES)}
          onChange={(one) => useExperiment.setState({ measure: one })}
        />
        <Select
          aria-label="Relative to"
          value={baseline ?? ''}
          options={['', ...design.methods].map((one) => [
            one,
            one ? `over ${nameOf(one)}’s` : 'as it is',
          ])}
          onChange={(one) => useExperiment.setState({ baseline: one || undefined })}
        />
        {methods.length > 1 && (
          <Select
            aria-label="Bound"
            value={extra}
            options={design.extras.map((one) => [one, `${one} extra`])}
            onChange={setExtra}
          />
        )}
        <button aria-pressed={isBoxes} onClick={() => setBoxes(!isBoxes)}>
          Box plots
        </button>
        <span className="grow" />
        <button
          onClick={() =>
            picture.current &&
            download('experiment', 'svg', new XMLSerializer().serializeToString(picture.current))
          }
        >
          Save SVG
        </button>
        <button onClick={() => download('experiment', 'csv', csvOf(results))}>Save CSV</button>
      </div>
      <Chart
        ref={picture}
        {...{ series, isBoxes }}
        states={design.states}
        title={`${MEASURE_NAMES[measure]}${baseline ? ` over ${nameOf(baseline)}’s` : ''}: ${isBoxes ? 'range, quartiles and median' : 'mean'}`}
      />
      {refused > 0 && (
        <p className="small muted">
          In {refused} of the trials a suite was too large to build, and is left out.
        </p>
      )}
    </>
  );
}
