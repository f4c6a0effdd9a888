import type { ReactNode } from 'react';
import type { DiagnosisStep, DiagnosisWalkthrough } from '../../explain/diagnose/walkthrough';
import { counted, figure } from '../../explain/text';

interface SuspectTrailProps {
  readonly walkthrough: DiagnosisWalkthrough;
  readonly current?: number;
  readonly onStep: (index: number) => void;
}

const TALLEST = 26;

function suspectsAt({ suspicion: { machines, cells } }: DiagnosisStep): {
  count: number;
  unit: string;
} {
  return machines === undefined
    ? { count: cells.length, unit: 'transition' }
    : { count: machines, unit: 'machine' };
}

/** How the suspects fall away: a bar for each step at which their number changes. */
export function SuspectTrail({
  walkthrough: { steps },
  current,
  onStep,
}: SuspectTrailProps): ReactNode {
  const all = steps.map((step, index) => ({
    ...suspectsAt(step),
    index,
    isOpen: step.suspicion.cells.length > 0,
  }));
  const begun = all.slice(
    Math.max(
      0,
      all.findIndex(({ isOpen }) => isOpen),
    ),
  );
  const bars = begun.filter(
    ({ count, unit }, at) =>
      count !== begun[at - 1]?.count || (count > 0 && unit !== begun[at - 1].unit),
  );
  if (!begun[0].isOpen) return null;
  const most = Math.max(...bars.map(({ count }) => count));
  const here = current === undefined ? undefined : bars.findLast(({ index }) => index <= current);
  return (
    <div className="suspect-trail" role="group" aria-label="Suspects, step by step">
      <span className="muted">Suspects</span>
      {bars.map((bar) => (
        <button
          key={bar.index}
          className={bar.unit}
          aria-current={bar === here}
          title={`Step ${bar.index + 1}: ${counted(bar.count, bar.unit)}`}
          onClick={() => onStep(bar.index)}
        >
          <i style={{ height: 1 + (TALLEST * Math.log1p(bar.count)) / Math.log1p(most) }} />
          {figure(bar.count)}
        </button>
      ))}
      {bars.some(({ unit }) => unit === 'transition') && (
        <span className="muted">Hollow bars count transitions, and solid ones machines.</span>
      )}
    </div>
  );
}
