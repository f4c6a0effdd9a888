import { useMemo, type ReactNode } from 'react';
import type { Verdict } from '../../core/check/check';
import { explainReductionVerdict, explainRetestVerdict } from '../../explain/check/reduction';
import { explainReduction, explainVerdict, VERDICT_TITLES } from '../../explain/check/verdict';
import { counted, type Text } from '../../explain/text';
import type { Checked, CheckResult, ReductionChecked } from '../../workers/jobs/check';
import type { Declined } from '../../workers/jobs/suite-source';
import { coreRunner } from '../../workers/runners';
import { Remedies } from '../remedies/Remedies';
import { ReuseView } from '../reuse/ReuseView';
import { Banner } from '../shared/controls/Banner';
import { TabbedView } from '../shared/controls/TabbedView';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob, type Running } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { currentRevision } from '../stores/baseline';
import { boundOf, requestOf } from '../stores/bound';
import { useSettings } from '../stores/document';
import { SpotlightPaused } from '../stores/spotlight';
import { GENERATED, useSuiteText } from '../stores/suites';
import { useCompiledMachine } from '../stores/tested';
import { showView, useCheckView, useChosenSuite, useTrustsRest } from './check-store';
import './check.css';
import { CheckControls } from './CheckControls';
import { ClassificationBanner, ClassificationViews } from './ClassificationView';
import { CoverageView } from './CoverageView';
import { PassingView } from './PassingView';
import { ProofView } from './ProofView';
import { ReductionViews } from './ReductionViews';
import { RefutationView } from './RefutationView';
import { ScoreView } from './ScoreView';
import { SelectView } from './SelectView';
import { SuiteEditor } from './SuiteEditor';

const runner = coreRunner();
const TONES = { complete: 'good', incomplete: 'error', unknown: 'warning' } as const;
const MARKS = { complete: '✓', incomplete: '✗', unknown: '?' } as const;

export function CheckPanel(): ReactNode {
  const [machine, settings, suite] = [useCompiledMachine(), useSettings(), useChosenSuite()];
  const text = useSuiteText(suite);
  const isEditing = useCheckView((view) => view.isEditing);
  const trustsRest = useTrustsRest();
  const task = useMemo((): LongJob<CheckResult> => {
    const bound = trustsRest ? { extra: 0 } : boundOf(machine, settings);
    const source = suite === GENERATED ? requestOf(machine, settings) : { text, ...bound };
    const revision = trustsRest ? currentRevision() : undefined;
    return (api, seconds, report) => api.check(machine, source, seconds, report, revision);
  }, [machine, settings, suite, text, trustsRest]);
  const job = useLongJob(runner, task);
  const result = valueOf(job);
  const shown = job.outcome && !result ? undefined : job.latest;
  const checked = shown && 'problem' in shown ? shown : undefined;
  return (
    <div className="check-panel stack scroll grow">
      <div className="work-head stack">
        <CheckControls suite={suite} checked={result && checked} isEditing={isEditing} />
        {isEditing && suite !== GENERATED && (
          <SuiteEditor key={suite} suite={suite} errors={(result && checked?.errors) ?? []} />
        )}
        <div className="verdict">
          {result ? (
            <VerdictBanner result={result} job={job} />
          ) : (
            <JobBanner job={job} doing="Checking…" />
          )}
        </div>
      </div>
      {shown && !('reason' in shown) && (
        <div className={`suite-views stack grow ${result ? '' : 'stale'}`} inert={!result}>
          <SpotlightPaused value={!result}>
            <Evidence key={keyOf(shown)} result={shown} suite={suite} />
          </SpotlightPaused>
        </div>
      )}
    </div>
  );
}

function VerdictBanner({
  result,
  job,
}: {
  result: CheckResult;
  job: Running<CheckResult>;
}): ReactNode {
  const machine = useCompiledMachine();
  const isProofHidden = useCheckView(({ tab, isEditing }) => tab !== 'evidence' || isEditing);
  if ('reason' in result) {
    return (
      <Banner tone="warning">
        <Prose text={result.reason} />
        {result.unmet && <Remedies {...result.unmet} />}
      </Banner>
    );
  }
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
    <Banner tone={TONES[kind]} actions={actions}>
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

const EVIDENCE: Record<Verdict['verdict'], string> = {
  complete: 'Proof',
  incomplete: 'Faulty machine',
  unknown: 'Proof so far',
};

const serials = new WeakMap<object, number>();
let serial = 0;

/** A key that starts the views afresh for each result. */
function keyOf(result: object): number {
  if (!serials.has(result)) serials.set(result, ++serial);
  return serials.get(result) ?? 0;
}

function Evidence({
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
  return (
    <TabbedView
      label="Views of the verdict"
      current={useCheckView(({ tab }) => tab)}
      onChange={showView}
      tabs={[
        { id: 'evidence', label: EVIDENCE[verdict.verdict], content: evidence },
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
