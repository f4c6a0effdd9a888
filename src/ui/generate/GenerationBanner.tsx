import { Suspense, type ReactNode } from 'react';
import { AUTO } from '../../core/generate/catalogue';
import type { Suite } from '../../core/generate/generate';
import type { SizeEstimate } from '../../core/generate/method';
import { numberOf } from '../../core/generate/options';
import { EFFORT_OPTION, shortest, USUAL_EFFORT } from '../../core/generate/shortest/shortest';
import { explainGuarantee, remarksOn } from '../../explain/generation';
import { figure, roughly } from '../../explain/text';
import type { Generated, GenerateProgress } from '../../workers/jobs/generate';
import { checkGenerated } from '../check/check-store';
import { suiteExports } from '../export/menus';
import { Banner } from '../shared/controls/Banner';
import { Menu } from '../shared/controls/Menu';
import { ProgressBanner } from '../shared/jobs/JobBanner';
import { lazyComponent } from '../shared/lazy-component';
import { Prose, Sentences } from '../shared/prose/Prose';
import { useSettings } from '../stores/document';
import { crashMessage } from '../stores/notices';
import { useBuilt } from '../stores/product';
import { useCompiledMachine } from '../stores/tested';
import { openDialog } from '../stores/view';
import {
  cancelGenerating,
  startGenerating,
  stopSearching,
  type GenerationStatus,
} from './generation-store';
import { changeMethod, changeOption } from './method-actions';

const RefusalBanner = lazyComponent(() => import('./RefusalBanner'), 'RefusalBanner');
const SystemSuites = lazyComponent(() => import('../system/SystemSuites'), 'SystemSuites');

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
      return (
        <Suspense>
          <RefusalBanner refusal={status.refusal} />
        </Suspense>
      );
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
  const stop = found && (
    <button title="Keep the best so far" onClick={() => stopSearching(found)}>
      Stop
    </button>
  );
  return (
    <ProgressBanner fraction={progress?.fraction} onCancel={cancelGenerating} stop={stop}>
      {doing(progress)}
    </ProgressBanner>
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
              items={[
                ...suiteExports({ ...suite, generationMs: result.generationMs }),
                { label: 'Run it in CI…', run: () => openDialog('ci') },
              ]}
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
            <Sentences texts={remarks} />
          </p>
        )}
      </Banner>
      <Suspense>{system && !suite.retest && <SystemSuites {...{ system, suite }} />}</Suspense>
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
    <button onClick={() => changeOption(EFFORT_OPTION.id, String(more))}>Keep searching</button>
  );
}
