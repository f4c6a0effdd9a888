import { useMemo, useState, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import { wordOf } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import type { ReductionChecked } from '../../workers/check-jobs';
import { TabbedView } from '../shared/TabbedView';
import { useCompiledMachine } from '../stores/tested';

import { spotlightOnTrace, useShine } from '../stores/spotlight';
import { TreeView } from '../tree/TreeView';
import { showView, useCheckView } from './check-store';
import { CountingProof } from './CountingProof';
import { ScoreView } from './ScoreView';
import { SpecimenView } from './SpecimenView';

export function ReductionViews({
  checked: { problem, reduction },
  suite,
}: {
  checked: ReductionChecked;
  suite: string;
}): ReactNode {
  const evidence =
    reduction.verdict === 'incomplete' ? (
      <SpecimenView specimen={reduction.specimen} suite={suite} />
    ) : (
      <>
        {reduction.verdict === 'complete' && reduction.by === 'counting' && (
          <CountingProof suite={suite} />
        )}
        <Tests problem={problem} />
      </>
    );
  return (
    <TabbedView
      label="Views of the verdict"
      current={useCheckView(({ tab }) => (tab === 'score' ? tab : 'evidence'))}
      onChange={showView}
      tabs={[
        {
          id: 'evidence',
          label: reduction.verdict === 'incomplete' ? 'Faulty machine' : 'The tests',
          content: evidence,
        },
        { id: 'score', label: 'Mutants', content: <ScoreView problem={problem} suite={suite} /> },
      ]}
    />
  );
}

function Tests({ problem: { specification, tree } }: { problem: Problem }): ReactNode {
  const machine = useCompiledMachine();
  const [selected, setSelected] = useState<TreeNode>();
  const trace = useMemo(
    () => (selected === undefined ? undefined : { word: wordOf(tree, selected), stressFrom: 0 }),
    [tree, selected],
  );
  useShine(useMemo(() => trace && spotlightOnTrace(machine, trace), [machine, trace]));
  return (
    <TreeView
      {...{ specification, tree, trace, selected }}
      nodeCount={tree.size}
      onSelect={setSelected}
    />
  );
}
