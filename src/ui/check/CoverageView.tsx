import { useMemo, type ReactNode } from 'react';
import { definedCells, transitionAt } from '../../core/machine/mealy';
import { explainCoverage } from '../../explain/check/measures';
import type { Checked } from '../../workers/jobs/check';
import { Prose } from '../shared/prose/Prose';
import { useShine } from '../stores/spotlight';
import { dashing } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';

export function CoverageView({ checked: { problem, coverage } }: { checked: Checked }): ReactNode {
  const machine = useCompiledMachine();
  useShine(
    useMemo(() => {
      const { mealy, representative } = problem.specification;
      const untaken = definedCells(mealy)
        .filter((cell) => coverage.uses[cell] === 0)
        .map((cell) => transitionAt(mealy, cell));
      const states = representative.filter((_, state) => coverage.visits[state] === 0);
      const caption = 'No test takes the dashed edges, or reaches a state with a halo.';
      return { ...dashing(machine, problem.specification, untaken, caption), states };
    }, [machine, problem, coverage]),
  );
  return (
    <p className="narration">
      <Prose text={explainCoverage(coverage)} />
    </p>
  );
}
