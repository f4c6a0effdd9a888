import { useMemo, type ReactNode } from 'react';
import type { Verdict } from '../../core/check/check';
import { explainReduction, explainVerdict, VERDICT_TITLES } from '../../explain/check/verdict';
import { counted } from '../../explain/text';
import type { Checked } from '../../workers/check-jobs';
import { coreRunner } from '../../workers/runners';
import { type Declined } from '../../workers/suite-source';
import { Remedies } from '../analyse/Remedies';
import { Banner } from '../shared/Banner';
import { JobBanner, LongerButton } from '../shared/JobBanner';
import { Prose } from '../shared/Prose';
import { TabbedView } from '../shared/TabbedView';
import { useLongJob, valueOf, type LongJob, type Running } from '../shared/use-long-job';
import { useCompiledMachine, useSettings } from '../stores/document';
import { SpotlightPaused } from '../stores/spotlight';
import { GENERATED, useSuiteText } from '../stores/suites';
import { showView, useCheckView, useChosenSuite } from './check-store';
import './check.css';
import { CheckControls } from './CheckControls';
import { CoverageView } from './CoverageView';
import { PassingView } from './PassingView';
import { ProofView } from './ProofView';
import { RefutationView } from './RefutationView';
import { SelectView } from './SelectView';
import { SuiteEditor } from './SuiteEditor';

const runner = coreRunner();
const TONES = { complete: 'good', incomplete: 'error', unknown: 'warning' } as const;
const MARKS = { complete: '✓', incomplete: '✗', unknown: '?' } as const;

type Result = Checked | Declined;

export function CheckPanel(): ReactNode {
  const [machine, settings, suite] = [useCompiledMachine(), useSettings(), useChosenSuite()];
  const text = useSuiteText(suite);
  const isEditing = useCheckView((view) => view.isEditing);
  const task = useMemo((): LongJob<Result> => {
    const source = suite === GENERATED ? settings : { text, extra: settings.extra };
    return (api, seconds, report) => api.check(machine, source, seconds, report);
  }, [machine, settings, suite, text]);
  const job = useLongJob(runner, task);
  const result = valueOf(job);
  const shown = job.outcome && !result ? undefined : job.latest;
  const checked = shown && 'verdict' in shown ? shown : undefined;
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
      {checked && (
        <div className={`suite-views stack grow ${result ? '' : 'stale'}`} inert={!result}>
          <SpotlightPaused value={!result}>
            <Views checked={checked} suite={suite} />
          </SpotlightPaused>
        </div>
      )}
    </div>
  );
}

function VerdictBanner({ result, job }: { result: Result; job: Running<Result> }): ReactNode {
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
  const { problem, verdict, errors, absorbed } = result;
  const kind = verdict.verdict;
  const actions = {
    complete: isProofHidden && <button onClick={() => showView('evidence')}>See the proof</button>,
    incomplete: null,
    unknown: <LongerButton job={job} />,
  }[kind];
  return (
    <Banner tone={TONES[kind]} actions={actions}>
      <h2>
        {MARKS[kind]} {VERDICT_TITLES[kind]}
      </h2>
      <Prose
        text={[
          ...explainVerdict(problem, verdict),
          ' ',
          ...(explainReduction(machine, problem) ?? []),
        ]}
      />
      {absorbed > 0 &&
        ` Not counted: ${counted(absorbed, 'test')} that another one already contains.`}
      {errors.length > 0 &&
        ` This leaves out ${counted(errors.length, 'test')} with an error, the first on line ${errors[0].line}.`}
    </Banner>
  );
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
      key={keyOf(checked)}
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
          content: <CoverageView checked={checked} suite={suite} />,
        },
      ]}
    />
  );
}
