import { useMemo, type ReactNode } from 'react';
import { AUTO } from '../../core/generate/catalogue';
import type { Suite } from '../../core/generate/generate';
import { methodDespite, type Lack } from '../../core/generate/lacks';
import type { SizeEstimate } from '../../core/generate/method';
import { numberOf } from '../../core/generate/options';
import { declarationOf, type Refusal } from '../../core/generate/plan';
import { EFFORT_OPTION, shortest, USUAL_EFFORT } from '../../core/generate/shortest/shortest';
import type { Names } from '../../core/machine/compile';
import { explainGuarantee, explainRefusal, isForAuto, remarksOn } from '../../explain/generation';
import { counted, figure, roughly } from '../../explain/text';
import type { Generated, GenerateProgress } from '../../workers/jobs/generate';
import { BaselineChoices } from '../baseline/BaselineChoices';
import { checkGenerated } from '../check/check-store';
import { suiteExports } from '../export/menus';
import { changeSeparators } from '../identify/choices';
import { Remedies } from '../remedies/Remedies';
import { Banner } from '../shared/controls/Banner';
import { Menu } from '../shared/controls/Menu';
import { Prose } from '../shared/prose/Prose';
import { changeSettings, useSettings } from '../stores/document';
import { crashMessage } from '../stores/notices';
import { useBuilt } from '../stores/product';
import { spotlightOnWitness, useShine } from '../stores/spotlight';
import { useCompiledMachine } from '../stores/tested';
import { useView } from '../stores/view';
import { SystemSuites } from '../system/SystemSuites';
import {
  cancelGenerating,
  startGenerating,
  stopSearching,
  type GenerationStatus,
} from './generation-store';
import { changeMethod, changeOption, goToIdentifying } from './method-actions';

/** The guarantee of the suite, or why there is no suite yet. */
export function GenerationBanner({
  status,
  result,
}: {
  status: GenerationStatus;
  result?: Generated;
}): ReactNode {
  const [machine, settings] = [useCompiledMachine(), useSettings()];
  const start = (label: string): ReactNode => (
    <button onClick={() => void startGenerating(machine, settings, Infinity)}>{label}</button>
  );
  switch (status.kind) {
    case 'working':
      return <Working progress={status.progress} />;
    case 'ready':
      return result && <Guarantee result={result} />;
    case 'refused':
      return <Refused refusal={status.refusal} />;
    case 'needs-consent':
      return (
        <Banner tone="warning" actions={start('Generate it')}>
          This suite is large: {describe(status.estimate)}. Building it takes a while, and much
          memory.
        </Banner>
      );
    case 'cancelled':
      return (
        <Banner tone="info" actions={start('Generate')}>
          Cancelled.
        </Banner>
      );
    case 'crashed':
      return (
        <Banner tone="error" actions={start('Try again')}>
          {crashMessage(status.message)}
        </Banner>
      );
  }
}

function describe({ length }: SizeEstimate): string {
  return `${roughly(length)} inputs and resets, by estimate`;
}

function Working({ progress }: { progress?: GenerateProgress }): ReactNode {
  const found = progress?.found;
  const actions = (
    <>
      <progress aria-label="Progress" value={progress?.fraction} />
      {found ? (
        <button title="Keep the best so far" onClick={() => stopSearching(found)}>
          Stop
        </button>
      ) : (
        <button onClick={cancelGenerating}>Cancel</button>
      )}
    </>
  );
  return (
    <Banner tone="info" actions={actions}>
      {doing(progress)}
    </Banner>
  );
}

function doing(progress?: GenerateProgress): string {
  if (!progress) return 'Estimating the size of the suite…';
  const { length, firstLength = length } = progress;
  if (length !== undefined)
    return `Searching. Length ${figure(length)}${length === firstLength ? '' : `, down from ${figure(firstLength ?? length)}`}…`;
  return progress.estimate
    ? `Generating ${describe(progress.estimate)}…`
    : `Growing the tree, which is at ${Math.floor(100 * progress.fraction)}% of the limit…`;
}

const CHECK_LABELS: Partial<Record<Suite['guarantee'], string>> = {
  complete: 'See the proof',
  changes: 'Check it',
  unproven: 'Check it',
};

function Guarantee({ result }: { result: Generated }): ReactNode {
  const { suite } = result;
  const remarks = remarksOn(useCompiledMachine(), suite, result.best);
  const system = useBuilt()?.system;
  return (
    <>
      <Banner
        tone={
          ['complete', 'changes', 'local-faults'].includes(suite.guarantee) ? 'good' : 'warning'
        }
        actions={
          <span className="row suite-actions">
            <ShorterButton suite={suite} />
            <Menu
              label="Export suite"
              items={suiteExports({ ...suite, generationMs: result.generationMs })}
            />
          </span>
        }
      >
        <Prose text={explainGuarantee(suite)} />{' '}
        <button className="link" onClick={checkGenerated}>
          {CHECK_LABELS[suite.guarantee] ?? 'Check what slips through'}
        </button>
        {remarks.length > 0 && (
          <p className="small">
            <Prose text={remarks.flatMap((remark) => [...remark, ' '])} />
          </p>
        )}
      </Banner>
      {system && !suite.retest && <SystemSuites {...{ system, suite }} />}
    </>
  );
}

const MORE_EFFORT = 3;
const MOST_EFFORT = 999;

function ShorterButton({ suite }: { suite: Suite }): ReactNode {
  const { method, options } = useSettings();
  const effort = numberOf(EFFORT_OPTION, options) ?? USUAL_EFFORT;
  if (method === AUTO && !suite.counting)
    return <button onClick={() => changeMethod({ method: shortest.id })}>Make it shorter</button>;
  if (
    !suite.search ||
    effort >= MOST_EFFORT ||
    suite.size.tests + suite.size.inputs === suite.search.lowerBound
  )
    return null;
  const more = Math.min(MOST_EFFORT, Math.max(USUAL_EFFORT, MORE_EFFORT * effort));
  return (
    <button onClick={() => changeOption(EFFORT_OPTION.id, String(more))}>Search for longer</button>
  );
}

function Refused({ refusal }: { refusal: Refusal }): ReactNode {
  const machine = useCompiledMachine();
  const method = useSettings().method;
  useShine(
    useMemo(
      () =>
        refusal.kind === 'precondition' ? spotlightOnWitness(machine, refusal.witness) : undefined,
      [machine, refusal],
    ),
  );
  return (
    <Banner tone={refusal.kind === 'empty' ? 'info' : 'warning'}>
      <Prose text={explainRefusal(machine, method, refusal)} />
      {refusal.kind === 'precondition' && (
        <Remedies property={refusal.property} witness={refusal.witness} />
      )}
      <WaysOut refusal={refusal} />
    </Banner>
  );
}

function WaysOut({ refusal }: { refusal: Refusal }): ReactNode {
  const use = (method: string): ReactNode => (
    <button onClick={() => changeMethod({ method })}>Use {declarationOf(method).name}</button>
  );
  const allow = (mostStates: number): ReactNode => (
    <div className="remedy">
      <button onClick={() => changeSettings({ mostStates })}>
        Allow {counted(mostStates, 'state')}
      </button>
    </div>
  );
  switch (refusal.kind) {
    case 'precondition':
      return (
        isForAuto(refusal) && (
          <div className="remedy">
            <button onClick={() => changeMethod({ method: AUTO })}>Use Auto</button>
          </div>
        )
      );
    case 'no-baseline':
      return (
        <div className="remedy">
          <BaselineChoices />
        </div>
      );
    case 'nothing-conforms':
      return allow(Math.max(1, refusal.needed.length));
    case 'no-system':
      return (
        <div className="remedy">
          <button onClick={() => useView.setState({ machineTab: 'components' })}>
            Add a component
          </button>
        </div>
      );
    case 'over-budget':
      return (
        refusal.maxStates > refusal.least &&
        allow(Math.floor((refusal.least + refusal.maxStates) / 2))
      );
    case 'bad-separator':
      return (
        <div className="remedy">
          <button onClick={() => changeSeparators([])}>Remove your sequences</button>
        </div>
      );
    case 'no-extra-states':
      return (
        <div className="remedy">
          <button onClick={() => changeSettings({ extra: 0 })}>Allow no extra states</button>
          {use('uiov')}
        </div>
      );
    case 'lacking':
      return (
        <div className="remedy">
          {use(methodDespite(refusal.lack))}
          <button onClick={() => showSearch(refusal.lack, refusal.specification.names)}>
            See the search
          </button>
        </div>
      );
    case 'bad-choice':
      return (
        <div className="remedy">
          <button onClick={() => goToIdentifying('choose', refusal.error.sequences[0].state)}>
            Review your sequences
          </button>
        </div>
      );
    default:
      return null;
  }
}

function showSearch(lack: Lack, names: Names): void {
  if (lack.kind === 'distinguishing') goToIdentifying('preset');
  else goToIdentifying('uio', names.states[lack.state]);
}
