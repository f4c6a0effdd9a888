import { useMemo, type ReactNode } from 'react';
import type { SizeEstimate } from '../../core/generate/method';
import type { Refusal } from '../../core/generate/plan';
import { explainGuarantee, explainMinimisation, explainRefusal } from '../../explain/generation';
import { roughly } from '../../explain/text';
import type { Generated, GenerateProgress } from '../../workers/generate-job';
import { Remedies } from '../analyse/Remedies';
import { seeProofOfGenerated } from '../check/check-store';
import { suiteExports } from '../export/menus';
import { Banner } from '../shared/Banner';
import { Menu } from '../shared/Menu';
import { Prose } from '../shared/Prose';
import { useCompiledMachine, useSettings } from '../stores/document';
import { crashMessage } from '../stores/notices';
import { spotlightOnWitness, useShine } from '../stores/spotlight';
import { cancelGenerating, startGenerating, type GenerationStatus } from './generation-store';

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
  const actions = (
    <>
      <progress aria-label="Progress" value={progress?.fraction} />
      <button onClick={cancelGenerating}>Cancel</button>
    </>
  );
  return (
    <Banner tone="info" actions={actions}>
      {progress
        ? `Generating ${describe(progress.estimate)}…`
        : 'Estimating the size of the suite…'}
    </Banner>
  );
}

function Guarantee({ result }: { result: Generated }): ReactNode {
  const { suite } = result;
  const minimisation = explainMinimisation(useCompiledMachine(), suite);
  return (
    <Banner
      tone="good"
      actions={
        <Menu
          label="Export suite"
          items={suiteExports({ ...suite, generationMs: result.generationMs })}
        />
      }
    >
      <Prose text={[...explainGuarantee(suite), ' ', ...(minimisation ?? [])]} />
      <button className="link" onClick={seeProofOfGenerated}>
        See the proof
      </button>
    </Banner>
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
    </Banner>
  );
}
