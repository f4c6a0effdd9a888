import { useMemo, type ReactNode } from 'react';
import { NONE } from '../../core/collections';
import type { Suite } from '../../core/generate/generate';
import type { CompiledMachine } from '../../core/machine/compile';
import { wordOf } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import { counted } from '../../explain/text';
import type { Generated } from '../../workers/generate-job';
import { TabbedView } from '../shared/TabbedView';
import { Stepper } from '../stepper/Stepper';
import { useShownPlace } from '../stores/place';
import { dashing, spotlightOnTrace, useShine } from '../stores/spotlight';
import { TreeView } from '../tree/TreeView';
import { BuildingBlocks } from './BuildingBlocks';
import { goToStep, leaveTest, selectNode, stepThroughTest, usePlayback } from './playback-store';
import { TestList } from './TestList';
import { useMoment, type Moment } from './use-moment';
import { useProved } from './use-proved';

/** Without `machine` the suite is stale, and points at nothing in the graph. */
export function SuiteViews({
  result,
  machine,
}: {
  result: Generated;
  machine?: CompiledMachine;
}): ReactNode {
  const { suite } = result;
  const { tab, selectedNode, test } = usePlayback();
  const moment = useMoment(result);
  const { step, mode } = moment;
  useShownPlace({ step: mode === 'resting' ? undefined : moment.index, test: test?.index });
  const isProved = useProved(result, step);
  const trace = useMemo(
    () =>
      selectedNode === undefined
        ? step.trace
        : { word: wordOf(suite.tree, selectedNode), stressFrom: 0 },
    [suite, selectedNode, step],
  );
  useShine(
    useMemo(
      () =>
        machine && {
          ...(trace && spotlightOnTrace(machine, trace)),
          ...dashing(
            machine,
            suite.specification,
            suite.verified?.slice(step.verified ?? Infinity) ?? [],
          ),
        },
      [machine, suite, step, trace],
    ),
  );

  const tree = (
    <TreeView
      specification={suite.specification}
      tree={suite.tree}
      nodeCount={step.size.nodes}
      trace={trace}
      marked={selectedNode === undefined ? step.marked : [selectedNode]}
      isProved={isProved}
      selected={selectedNode}
      onSelect={selectNode}
      nodeActions={
        selectedNode !== undefined && <StepThroughButton result={result} node={selectedNode} />
      }
    />
  );
  return (
    <>
      <TabbedView
        label="Views of the suite"
        current={tab}
        onChange={(id) => usePlayback.setState({ tab: id })}

        tabs={[
          { id: 'tree', label: 'Tree', content: tree },
          { id: 'tests', label: 'Tests', content: <TestList result={result} /> },
          { id: 'blocks', label: 'Building blocks', content: <BuildingBlocks result={result} /> },
        ]}
      />
      <Stepper
        {...moment}
        onStep={goToStep}
        invitation={mode === 'resting' ? 'Press Start to watch it being built.' : undefined}
        tools={<StepperTools moment={moment} suite={suite} />}
      />
    </>
  );
}

function StepThroughButton({ result, node }: { result: Generated; node: TreeNode }): ReactNode {
  const { firstChild } = result.suite.tree;
  const open = (): void => {
    let leaf = node;
    while (firstChild[leaf] !== NONE) leaf = firstChild[leaf];
    stepThroughTest(result.leaves.indexOf(leaf));
  };
  return (
    <button onClick={open}>Step through {firstChild[node] === NONE ? 'this' : 'a'} test</button>
  );
}

function StepperTools({
  moment: { mode, step },
  suite,
}: {
  moment: Moment;
  suite: Suite;
}): ReactNode {
  const showsGraph = usePlayback((playback) => playback.showsConvergentGraph);
  if (mode === 'test') return <button onClick={leaveTest}>Leave this test</button>;
  if (mode === 'resting') return null;
  return (
    <>
      {suite.verified && !showsGraph && (
        <button
          className="quiet"
          onClick={() => usePlayback.setState({ showsConvergentGraph: true })}
        >
          Show the convergent graph
        </button>
      )}
      <span className="muted">
        So far {counted(step.size.tests, 'test')}, {counted(step.size.inputs, 'input')}
      </span>
    </>
  );
}
