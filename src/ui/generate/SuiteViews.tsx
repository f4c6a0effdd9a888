import { useMemo, type ReactNode } from 'react';
import { NONE } from '../../core/collections';
import type { Suite } from '../../core/generate/generate';
import type { CompiledMachine } from '../../core/machine/compile';
import { withChoices } from '../../core/nfsm/possibilities';
import { wordOf } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import { litBy } from '../../explain/construction/strip';
import { counterAt } from '../../explain/counting/walkthrough';
import type { Step } from '../../explain/step';
import { counted } from '../../explain/text';
import { Vocabulary } from '../../explain/vocabulary';
import type { Generated } from '../../workers/jobs/generate';
import { TabbedView, type Tab } from '../shared/controls/TabbedView';
import { lazyComponent } from '../shared/lazy-component';
import { Stepper } from '../stepper/Stepper';
import { useShownPlace } from '../stores/place';
import { TreeView, type TreeViewProps } from '../tree/TreeView';
import { TestTools } from './TestTools';
import {
  goToStep,
  selectNode,
  stepThroughTest,
  usePlayback,
  type SuiteTab,
} from './playback-store';
import { studyTab } from './studies/tabs';
import { TestList } from './TestList';
import { useMoment, type Moment } from './use-moment';
import { useProved } from './use-proved';
import { useStepSpotlight, type Pointer } from './use-step-spotlight';

const BuildingBlocks = lazyComponent(() => import('./BuildingBlocks'), 'BuildingBlocks');
const ScriptView = lazyComponent(() => import('./ScriptView'), 'ScriptView');

const NUMBERS = { at: String, legend: 'numbered as they are added' };

/** Without `machine` the suite is stale, and points at nothing in the graph. */
export function SuiteViews({
  result,
  machine,
}: {
  result: Generated;
  machine?: CompiledMachine;
}): ReactNode {
  const { suite } = result;
  const { tab, selectedNode, stretch, test } = usePlayback();
  const moment = useMoment(result);
  const { step, mode } = moment;
  useShownPlace({ step: mode === 'resting' ? undefined : moment.index, test: test?.index });
  const isProved = useProved(result, step);
  const pointer = useMemo((): Pointer => {
    const { mealy, names } = suite.specification;
    if (stretch) return { lit: litBy(new Vocabulary(mealy, names, suite.tree), stretch.legs) };
    if (selectedNode === undefined) return step;
    return { trace: { word: wordOf(suite.tree, selectedNode), stressFrom: 0 } };
  }, [suite, selectedNode, stretch, step]);
  useStepSpotlight(
    tab === 'study' && studyTab(suite).length > 0 ? undefined : machine,
    suite,
    step,
    pointer,
  );

  const tree = (
    <TreeView
      specification={suite.specification}
      tree={suite.tree}
      nodeCount={step.size.nodes}
      trace={pointer.trace}
      marked={selectedNode === undefined ? step.marked : [selectedNode]}
      isProved={isProved}
      notes={suite.verified && mode === 'construction' ? NUMBERS : countersOf(suite, step)}
      selected={selectedNode}
      onSelect={selectNode}
      nodeActions={
        selectedNode !== undefined && <StepThroughButton result={result} node={selectedNode} />
      }
    />
  );
  const tabs: Tab<SuiteTab>[] = [
    { id: 'tree', label: 'Tree', content: tree },
    ...scriptTab(suite, step),
    { id: 'tests', label: 'Tests', content: <TestList result={result} /> },
    {
      id: 'blocks',
      label: 'Building blocks',
      content: <BuildingBlocks result={result} />,
    },
    ...studyTab(suite),
  ];
  const current = tabs.some(({ id }) => id === tab) ? tab : 'tree';
  return (
    <>
      <TabbedView
        label="Views of the suite"
        current={current}
        onChange={(id) => usePlayback.setState({ tab: id })}
        tabs={tabs}
      />
      {current !== 'study' && (
        <Stepper
          {...moment}
          onStep={goToStep}
          invitation={mode === 'resting' ? 'Press Start to watch it being built.' : undefined}
          tools={
            mode === 'test' ? (
              <TestTools result={result} />
            ) : (
              <StepperTools moment={moment} suite={suite} />
            )
          }
        />
      )}
    </>
  );
}

function countersOf({ counting, specification }: Suite, { notes }: Step): TreeViewProps['notes'] {
  if (!counting) return undefined;
  const parts = [
    counting.threshold.length > 0 &&
      '2/3: a branch may stop (■) at its third counted visit, and this is the second',
    withChoices(specification) && 'a|b: either is possible',
  ];
  return {
    at: (node) => (notes ? notes.get(node) : counterAt(counting, node)),
    legend: parts.filter(Boolean).join(' · '),
  };
}

function scriptTab(suite: Suite, step: Step): Tab<SuiteTab>[] {
  const { script, tour } = suite;
  if (!script) return [];
  const content = <ScriptView {...{ suite, script, step }} />;
  return [{ id: 'script', label: tour ? 'Tour' : 'Parts', content }];
}

function StepThroughButton({ result, node }: { result: Generated; node: TreeNode }): ReactNode {
  const { firstChild } = result.suite.tree;
  const open = (): void => {
    let leaf = node;
    while (firstChild[leaf] !== NONE) leaf = firstChild[leaf];
    stepThroughTest(result.tests.indexOf(leaf));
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
