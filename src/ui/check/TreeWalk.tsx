import { useMemo, useState, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import type { Transition } from '../../core/machine/mealy';
import { wordOf } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import type { Step, Walkthrough } from '../../explain/step';
import { Stepper } from '../stepper/Stepper';
import { useSteps } from '../stepper/use-steps';
import { clearSelection } from '../stores/selection';
import { useShine } from '../stores/spotlight';
import { dashing, spotlightOnTrace } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';
import { TreeView, type TreeViewProps } from '../tree/TreeView';

interface TreeWalkProps {
  readonly problem: Problem;
  readonly walkthrough: Walkthrough;
  /** Which nodes are drawn solid at a step, and what that means. */
  readonly solidAt?: (step: Step, index: number) => (node: TreeNode) => boolean;
  readonly legend?: TreeViewProps['legend'];
  readonly pendingAt?: (step: Step) => readonly Transition[];
}

/** A walkthrough over a finished tree: the tree, the stepper, and the light on the machine. */
export function TreeWalk({
  problem,
  walkthrough,
  solidAt,
  legend,
  pendingAt,
}: TreeWalkProps): ReactNode {
  const { tree, specification } = problem;
  const machine = useCompiledMachine();
  const steps = useSteps(walkthrough);
  const { index, step } = steps;
  const [selected, setSelected] = useState<TreeNode>();
  const trace = useMemo(
    () => (selected === undefined ? step.trace : { word: wordOf(tree, selected), stressFrom: 0 }),
    [tree, selected, step],
  );
  useShine(
    useMemo(
      () => ({
        ...(trace && spotlightOnTrace(machine, trace)),
        ...dashing(machine, specification, pendingAt?.(step) ?? []),
      }),
      [machine, specification, trace, pendingAt, step],
    ),
  );
  const goTo = (next: number): void => {
    clearSelection();
    setSelected(undefined);
    steps.onStep(next);
  };
  return (
    <>
      <TreeView
        {...{ tree, specification, trace, selected, legend }}
        nodeCount={tree.size}
        marked={selected === undefined ? step.marked : [selected]}
        isProved={solidAt?.(step, index)}
        onSelect={setSelected}
      />
      <Stepper {...steps} onStep={goTo} />
    </>
  );
}
