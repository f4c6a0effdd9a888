import type { ReactNode } from 'react';
import { explainReductionVerdict, explainRetestVerdict } from '../../explain/check/reduction';
import { explainReduction, explainVerdict, VERDICT_TITLES } from '../../explain/check/verdict';
import { counted, type Text } from '../../explain/text';
import type { Checked, CheckResult, ReductionChecked } from '../../workers/jobs/check';
import { DeclinedBanner } from '../remedies/DeclinedBanner';
import { Banner } from '../shared/controls/Banner';
import { LongerButton } from '../shared/jobs/JobBanner';
import type { Running } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { useCompiledMachine } from '../stores/tested';
import { showView, useCheckView } from './check-store';
import { ClassificationBanner } from './ClassificationView';
import { VERDICT_TONES } from './verdict-tones';

const MARKS = { complete: '✓', incomplete: '✗', unknown: '?' } as const;

export function VerdictBanner({
  result,
  job,
}: {
  result: CheckResult;
  job: Running<CheckResult>;
}): ReactNode {
  const machine = useCompiledMachine();
  const isProofHidden = useCheckView(({ tab, isEditing }) => tab !== 'evidence' || isEditing);
  if ('reason' in result) return <DeclinedBanner {...result} />;
  if ('classification' in result) return <ClassificationBanner classified={result} job={job} />;
  const { problem, errors, absorbed } = result;
  const kind = ('reduction' in result ? result.reduction : result.verdict).verdict;
  const explanation = explanationOf(result);
  const actions = {
    complete: isProofHidden && 'verdict' in result && (
      <button onClick={() => showView('evidence')}>See the proof</button>
    ),
    incomplete: null,
    unknown: <LongerButton job={job} />,
  }[kind];
  return (
    <Banner tone={VERDICT_TONES[kind]} actions={actions}>
      <h2>
        {MARKS[kind]} {VERDICT_TITLES[kind]}
      </h2>
      <Prose text={[...explanation, ' ', ...(explainReduction(machine, problem) ?? [])]} />
      {absorbed > 0 &&
        ` Not counted: ${counted(absorbed, 'test')} that another one already contains.`}
      {errors.length > 0 &&
        ` This leaves out ${counted(errors.length, 'test')} with an error, the first on line ${errors[0].line}.`}
    </Banner>
  );
}

function explanationOf(result: Checked | ReductionChecked): Text {
  if ('verdict' in result) return explainVerdict(result.problem, result.verdict);
  const { problem, retest, reduction } = result;
  return retest
    ? explainRetestVerdict(problem, retest)
    : explainReductionVerdict(problem, reduction);
}
