import type { ReactNode } from 'react';
import type { Verdict } from '../../core/check/check';
import type { Checked, CheckResult } from '../../workers/jobs/check';
import type { Declined } from '../../workers/jobs/declined';
import { ReuseView } from '../reuse/ReuseView';
import { TabbedView, type Tab } from '../shared/controls/TabbedView';
import { TwoTests } from './TwoTests';
import { showView, useCheckView, type CheckTab } from './check-store';
import { ClassificationViews } from './ClassificationView';
import { CoverageView } from './CoverageView';
import { PassingView } from './PassingView';
import { ProofView, ProofSoFar } from './ProofView';
import { ReductionViews } from './ReductionViews';
import { RefutationView } from './RefutationView';
import { ScoreView } from './ScoreView';
import { SelectView } from './SelectView';

const EVIDENCE: Record<Verdict['verdict'], string> = {
  complete: 'Proof',
  incomplete: 'Faulty machine',
  unknown: 'Proof so far',
};

export function Evidence({
  result,
  suite,
}: {
  result: Exclude<CheckResult, Declined>;
  suite: string;
}): ReactNode {
  if ('classification' in result) return <ClassificationViews classified={result} />;
  return 'reduction' in result ? (
    <ReductionViews checked={result} suite={suite} />
  ) : (
    <Views checked={result} suite={suite} />
  );
}

function Views({ checked, suite }: { checked: Checked; suite: string }): ReactNode {
  const { problem, verdict } = checked;
  const evidence =
    verdict.verdict === 'incomplete' ? (
      <RefutationView {...{ problem, suite }} witness={verdict.witness} />
    ) : (
      <ProofView {...{ problem, verdict, suite }} />
    );
  const soFar: Tab<CheckTab>[] =
    verdict.verdict === 'incomplete'
      ? [{ id: 'so-far', label: EVIDENCE.unknown, content: <ProofSoFar problem={problem} /> }]
      : [];
  const tab = useCheckView((view) => view.tab);
  return (
    <TabbedView
      label="Views of the verdict"
      current={tab === 'so-far' && soFar.length === 0 ? 'evidence' : tab}
      onChange={showView}
      tabs={[
        { id: 'evidence', label: EVIDENCE[verdict.verdict], content: evidence },
        ...soFar,
        { id: 'pair', label: 'Two tests', content: <TwoTests problem={problem} /> },
        {
          id: 'passing',
          label: 'All machines that pass',
          content: <PassingView problem={problem} />,
        },
        {
          id: 'select',
          label: 'Select',
          content: (
            <SelectView
              problem={problem}
              isComplete={verdict.verdict === 'complete'}
              suite={suite}
            />
          ),
        },
        {
          id: 'score',
          label: 'Coverage and mutants',
          content: (
            <ScoreView problem={problem} suite={suite}>
              <CoverageView checked={checked} />
            </ScoreView>
          ),
        },
        { id: 'reuse', label: 'Reuse', content: <ReuseView {...{ problem, suite }} /> },
      ]}
    />
  );
}
