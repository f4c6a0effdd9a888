import type { ReactNode } from 'react';
import type { ReductionChecked } from '../../workers/jobs/check';
import { TabbedView } from '../shared/controls/TabbedView';
import { TestsTree } from '../tree/TestsTree';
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
        <TestsTree {...problem} />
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
